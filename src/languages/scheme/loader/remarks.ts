/** What the front end has found, once all is expanded: opaque code, and the findings that need only names. */
import { nearName } from "../../../data/near-name.js";
import { obtain } from "../../../data/tables.js";
import { type Expression, type OpaqueCode, type Remark, walk } from "../../../ir/core.js";
import type { Source } from "../../../ir/source.js";
import { type Home, resolve } from "../expander/bindings.js";
import { BadSyntax, DialectSyntax } from "../expander/shapes.js";
import { identifiersIn, LibrarySource } from "../expander/syntax.js";
import { dialectArities } from "./dialect-arities.js";
import { duplicateDefinitions } from "./duplicates.js";
import type { FrontEnd } from "./front-end.js";
import { operatorsOfTemplates } from "./template-calls.js";
import type { TopBody } from "./top-body.js";
import { TopLevel } from "./top-level.js";
import { UnusedImports } from "./unused-imports.js";

/** Each search goes through every name in sight, so a top level full of unknown names gets only so many. */
const MAX_SEARCHES = 100;

const MAX_UNBOUND_BESIDE_FAULTS = 5;

/** R6RS's variant of a library for one system, whose modules may have the names of others that absint knows. */
const FOR_ANOTHER_SYSTEM = /\.(?!chezscheme\.|guile\.)[a-z]+\.sls$/;

/** Under `lint`, so many uses of one unbound name in a file say enough. */
const MAX_USES_OF_A_NAME = 3;

/** A top level, with all the code that was made of it. */
export interface Expanded {
  readonly body: TopBody;
  readonly steps: readonly Expression[];
  readonly transformers: readonly Expression[];
  readonly evaluates: boolean;
}

export class Remarks {
  readonly opaque: OpaqueCode[] = [];
  /** An unbound name, and a bound one that differs from it only in case. */
  miscased: { written: string; bound: string } | undefined;
  /** An unbound name has a quotation mark of the kind that comes with code copied from a book. */
  typographic = false;
  /** Each remark, with the top levels of which it is true. */
  private readonly found = new Map<string, { remark: Remark; bodies: Set<TopBody | undefined> }>();
  /** The top levels that have clauses for other systems. */
  private readonly varying = new Set<Home>();
  private readonly nearGlobals = new Map<TopLevel, Map<string, string | undefined>>();

  constructor(
    private readonly frontEnd: FrontEnd,
    all: ReadonlyMap<TopBody, Expanded>,
  ) {
    for (const { top, passedOver } of all.keys()) if (passedOver.length > 0) this.varying.add(top);
    for (const expanded of all.values()) this.readCode(expanded);
    for (const { body } of all.values()) this.checkExports(body);
    for (const { body } of all.values()) if (frontEnd.modules.loaded.has(body)) this.checkTemplates(body);
    this.checkImportedNames();
    const imports = new UnusedImports(frontEnd.importer);
    for (const { body, evaluates } of all.values())
      for (const remark of evaluates ? [] : imports.of(body)) this.add(remark, body);
    for (const { unread } of frontEnd.files.used.values())
      for (const { at, message } of unread) this.add({ rule: "syntax-error", span: at, message });
  }

  /** A file that several top levels load has a finding only if it has it in them all. */
  list(): Remark[] {
    const copies = (source: Source): number => this.frontEnd.splicer.hosts.get(source)?.size ?? 1;
    const all = [...this.found.values()].flatMap(({ remark, bodies }) =>
      bodies.has(undefined) || bodies.size >= copies(remark.span.source) ? remark : [],
    );
    const counts = new Map<string, number>();
    return all.filter(({ rule, span: { source }, message }) => {
      if (rule !== "unbound-variable" || !this.frontEnd.notes.tolerant) return true;
      // What surrounds unreadable text is often no code either, such as a pasted trace.
      const isSpoilt = Boolean(this.frontEnd.files.used.get(source)?.unread.length);
      const key = isSpoilt ? source.file : `${source.file} ${message.split(" ")[0]}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return (counts.get(key) ?? 0) <= (isSpoilt ? MAX_UNBOUND_BESIDE_FAULTS : MAX_USES_OF_A_NAME);
    });
  }

  private add(given: Remark, body?: TopBody): void {
    // A stray bar makes one name of many lines.
    const remark = { ...given, message: given.message.replace(/\n.*(?= is not )|\n.*/s, "…") };
    const { source, start } = remark.span;
    if (source instanceof LibrarySource) return;
    obtain(this.found, `${remark.rule} ${start} ${source.file}`, () => ({ remark, bodies: new Set() })).bodies.add(
      body,
    );
  }

  private readCode({ body, steps, transformers }: Expanded): void {
    const { top } = body;
    const visit = (expression: Expression): void => {
      const note = this.frontEnd.notes.of(expression);
      const { span } = expression;
      if (note?.kind === "opaque") {
        this.opaque.push({ span, reason: note.reason });
        // A module that is missing may give any keyword another syntax.
        if (!(note.error instanceof BadSyntax) || top.imports.missing() !== undefined) return;
        if (note.error instanceof DialectSyntax && top.dialect.name === "generic") return;
        // On the system that the code was written for, the macro may stand on another clause of a `cond-expand`.
        if (note.macroHome !== undefined && this.varying.has(note.macroHome)) return;
        const place = note.error.span?.source instanceof LibrarySource ? span : (note.error.span ?? span);
        this.add({ rule: "syntax-error", span: place, message: note.reason }, body);
      } else if (note?.kind === "remarks") {
        for (const remark of note.remarks) this.add(remark, body);
      } else if (note?.kind === "unbound" && expression.kind === "unknown" && expression.origin !== "derived") {
        const { name } = expression.variable;
        const home = note.home instanceof TopLevel ? note.home : top;
        const isSlip = home.slips.has(name) && home.elsewhere?.(name) === undefined;
        if (isSlip || (home.unseen(name) === undefined && home.imports.missing(name) === undefined))
          this.add({ rule: "unbound-variable", span, message: this.unbound(name, note.nearLocal, home) }, body);
      }
    };
    for (const root of [...steps, ...transformers]) walk(root, visit);
    for (const [name, remark] of top.complaints) if (top.unseen(name) === undefined) this.add(remark, body);
    for (const remark of duplicateDefinitions(body, this.frontEnd.modules.loaded.has(body))) this.add(remark, body);
    for (const remark of dialectArities(body, steps, this.frontEnd.builtins)) this.add(remark, body);
  }

  private unbound(name: string, nearLocal: string | undefined, top: TopLevel): string {
    this.typographic ||= /[‘’“”]/.test(name);
    const searched = obtain(this.nearGlobals, top, () => new Map<string, string | undefined>());
    if (!searched.has(name) && searched.size < MAX_SEARCHES)
      searched.set(name, nearName(name, [...top.ownNames(), ...top.imports.inSight]));
    const near = nearName(
      name,
      [nearLocal, searched.get(name)].filter((each) => each !== undefined),
    );
    if (near?.toLowerCase() === name.toLowerCase()) this.miscased ??= { written: name, bound: near };
    return near === undefined ? `${name} is not defined` : `${name} is not defined; did you mean ${near}?`;
  }

  private checkExports(body: TopBody): void {
    // What another system defines, or may get from C, is no mistake to export.
    const elsewhere = new Set(body.passedOver.flatMap(identifiersIn).map(({ value }) => value));
    if (elsewhere.has("include-shared")) return;
    for (const inner of body.exports.listed.values()) {
      if (elsewhere.has(inner.value)) continue;
      if (body.exports.meaningOf(inner) !== undefined || inner.origin !== "user") continue;
      this.add({
        rule: "bad-export",
        span: inner.span,
        message: `${inner.value} is exported, but never defined or imported`,
      });
    }
  }

  /** A name that some use of a macro has already met is reported there. */
  private checkTemplates(body: TopBody): void {
    const { top, macros, passedOver } = body;
    const { imports } = top;
    const elsewhere = new Set(passedOver.flatMap(identifiersIn).map(({ value }) => value));
    for (const name of macros.flatMap(operatorsOfTemplates)) {
      const { value, span } = name;
      if (name.scopes.home !== top || resolve(name) !== imports.find(value) || imports.has(value)) continue;
      if (top.complaints.has(value) || top.undefinedNames.has(value) || elsewhere.has(value)) continue;
      if (top.unseen(value) !== undefined || imports.missing(value) !== undefined) continue;
      const complaint = imports.complaintAbout(value) ?? {
        rule: "unbound-variable",
        message: this.unbound(value, undefined, top),
      };
      this.add({ ...complaint, span }, body);
    }
  }

  private checkImportedNames(): void {
    for (const { name, from, module } of this.frontEnd.importer.expected) {
      if (name.origin !== "user" || from.find(name.value) !== undefined || from.missing(name.value) !== undefined)
        continue;
      if (FOR_ANOTHER_SYSTEM.test(name.span.source.file)) continue;
      const near = nearName(name.value, from.names());
      const message = `${module()} does not export ${name.value}${near === undefined ? "" : `; did you mean ${near}?`}`;
      this.add({ rule: "bad-export", span: name.span, message });
    }
  }
}

/** In the order of the text, without those that lie inside others. */
export function outermost(opaque: readonly OpaqueCode[], sources: readonly Source[]): OpaqueCode[] {
  const ranks = new Map(sources.map((source, rank) => [source, rank]));
  const rank = ({ span }: OpaqueCode): number => ranks.get(span.source) ?? -1;
  const sorted = opaque
    .filter((each) => rank(each) >= 0)
    .sort((a, b) => rank(a) - rank(b) || a.span.start - b.span.start || b.span.end - a.span.end);
  const kept: OpaqueCode[] = [];
  for (const each of sorted) {
    const last = kept.at(-1)?.span;
    if (last?.source !== each.span.source || last.end < each.span.end) kept.push(each);
  }
  return kept;
}
