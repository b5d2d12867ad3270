/** What the front end has found, once all is expanded: opaque code, and the findings that need only names. */
import { nearName } from "../../../data/near-name.js";
import { obtain } from "../../../data/tables.js";
import { type Expression, isImmediate, type OpaqueCode, type Remark, type Variable, walk } from "../../../ir/core.js";
import { positionOf, type Source, type Span } from "../../../ir/source.js";
import { resolve } from "../expander/bindings.js";
import { BadSyntax } from "../expander/shapes.js";
import { identifiersIn, LibrarySource } from "../expander/syntax.js";
import type { FrontEnd } from "./front-end.js";
import { TopBody } from "./top-body.js";
import { TopLevel } from "./top-level.js";

/** Each search goes through every name in sight, so a top level full of unknown names gets only so many. */
const MAX_SEARCHES = 100;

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
  private readonly nearGlobals = new Map<TopLevel, Map<string, string | undefined>>();
  private readonly effects = new Map<TopBody, boolean>();

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly all: ReadonlyMap<TopBody, Expanded>,
  ) {
    for (const expanded of all.values()) this.readCode(expanded);
    for (const { body } of all.values()) this.checkExports(body);
    this.checkImportedNames();
    for (const expanded of all.values()) this.checkUse(expanded);
    for (const { unread } of frontEnd.files.used.values())
      for (const { at, message } of unread) this.add({ rule: "syntax-error", span: at, message });
  }

  /** A file that several top levels load has a finding only if it has it in them all. */
  list(): Remark[] {
    const copies = (source: Source): number => this.frontEnd.splicer.hosts.get(source)?.size ?? 1;
    return [...this.found.values()].flatMap(({ remark, bodies }) =>
      bodies.has(undefined) || bodies.size >= copies(remark.span.source) ? remark : [],
    );
  }

  private add(remark: Remark, body?: TopBody): void {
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
        const place = note.error.span?.source instanceof LibrarySource ? span : (note.error.span ?? span);
        this.add({ rule: "syntax-error", span: place, message: note.reason }, body);
      } else if (note?.kind === "unbound" && expression.kind === "unknown" && expression.origin !== "derived") {
        const { name } = expression.variable;
        const home = note.home instanceof TopLevel ? note.home : top;
        if (home.unseen(name) === undefined && home.imports.missing(name) === undefined)
          this.add({ rule: "unbound-variable", span, message: this.unbound(name, note.nearLocal, home) }, body);
      }
    };
    for (const root of [...steps, ...transformers]) walk(root, visit);
    for (const [name, remark] of top.complaints) if (top.unseen(name) === undefined) this.add(remark, body);
    this.checkDefinitions(body);
  }

  private unbound(name: string, nearLocal: string | undefined, top: TopLevel): string {
    this.typographic ||= /[‘’“”]/.test(name);
    const searched = obtain(this.nearGlobals, top, () => new Map<string, string | undefined>());
    if (!searched.has(name) && searched.size < MAX_SEARCHES)
      searched.set(name, nearName(name, [...top.ownNames(), ...top.imports.names()]));
    const near = nearName(
      name,
      [nearLocal, searched.get(name)].filter((each) => each !== undefined),
    );
    if (near?.toLowerCase() === name.toLowerCase()) this.miscased ??= { written: name, bound: near };
    return near === undefined ? `${name} is not defined` : `${name} is not defined; did you mean ${near}?`;
  }

  /** A script may define a name again once it has used it, and a file may replace what another has defined. */
  private checkDefinitions(body: TopBody): void {
    const isModule = this.frontEnd.modules.loaded.has(body);
    const first = new Map<Variable, { span: Span; runs: number }>();
    const named = new Set<Variable>();
    let runs = 0;
    for (const { definition, expanded } of body.steps) {
      if (expanded === undefined) continue;
      const variable = expanded.kind === "define" ? expanded.variable : undefined;
      if (expanded.kind !== "define" || !isImmediate(expanded.value)) runs++;
      walk(expanded, (part) => {
        if (part.kind === "reference" && (part.variable !== variable || first.has(part.variable)))
          named.add(part.variable);
      });
      if (variable === undefined || definition === undefined) continue;
      const earlier = first.get(variable);
      const { span, origin } = definition.name;
      if (definition.isProvisional || origin !== "user" || definition.site.origin !== "user") first.delete(variable);
      else first.set(variable, { span, runs });
      if (!first.has(variable) || earlier?.span.source !== span.source || earlier.span.start === span.start) continue;
      if (!isModule && named.has(variable) && runs > earlier.runs) continue;
      const message = `${variable.name} is defined again; the definition at line ${positionOf(earlier.span).line} is ${isModule ? "replaced" : "never used"}`;
      this.add({ rule: "duplicate-definition", span, message }, body);
    }
  }

  private checkExports(body: TopBody): void {
    for (const inner of body.exports.listed.values()) {
      if (body.exports.meaningOf(inner) !== undefined || inner.origin !== "user") continue;
      this.add({
        rule: "bad-export",
        span: inner.span,
        message: `${inner.value} is exported, but never defined or imported`,
      });
    }
  }

  private checkImportedNames(): void {
    for (const { name, from, module } of this.frontEnd.importer.expected) {
      if (name.origin !== "user" || from.find(name.value) !== undefined || from.missing(name.value) !== undefined)
        continue;
      const near = nearName(name.value, from.names());
      const message = `${module()} does not export ${name.value}${near === undefined ? "" : `; did you mean ${near}?`}`;
      this.add({ rule: "bad-export", span: name.span, message });
    }
  }

  private checkUse({ body, evaluates }: Expanded): void {
    const { top } = body;
    const isUnused = ({ isUsed, site }: (typeof top.imports.all)[number]): boolean => !isUsed && site !== undefined;
    if (evaluates || top.isOpen || !top.imports.all.some(isUnused)) return;
    // Looking a name up marks its import, so names that were never expanded count too: in templates, and for other systems.
    for (const text of [...body.passedOver, ...body.macros.map(({ text }) => text)])
      for (const name of identifiersIn(text)) resolve(name);
    for (const { exports, module, site } of top.imports.all.filter(isUnused)) {
      const own = this.frontEnd.importer.bodies.get(exports);
      const isEmpty = exports.names()[Symbol.iterator]().next().done === true;
      const isLanguage = exports.find("lambda") !== undefined;
      const lacksFile = top.imports.missing()?.startsWith("the file") === true;
      if (
        site === undefined ||
        isEmpty ||
        isLanguage ||
        lacksFile ||
        exports.missing() !== undefined ||
        this.frontEnd.importer.missing.has(module)
      )
        continue;
      if (own !== undefined && this.hasEffect(own)) continue;
      this.add(
        { rule: "unused-import", span: site.span, message: `${module} is imported, but none of its names is used` },
        body,
      );
    }
  }

  /** Whether loading it may do more than make values. */
  private hasEffect(body: TopBody): boolean {
    if (!this.effects.has(body)) {
      this.effects.set(body, false);
      const acts = (part: TopBody["parts"][number]): boolean =>
        part instanceof TopBody ? this.hasEffect(part) : part.expanded?.kind !== "define" || callsUsers(part.expanded);
      this.effects.set(body, body.parts.some(acts));
    }
    return this.effects.get(body) === true;
  }
}

/** Whether evaluating it calls anything but a built-in by its name. */
function callsUsers(root: Expression): boolean {
  let calls = false;
  walk(root, (part) => {
    const operator = part.kind === "call" ? part.operator : undefined;
    const isBuiltin =
      operator?.kind === "builtin" || (operator?.kind === "reference" && operator.variable.origin === "library");
    calls ||= part.kind === "assign" || (operator !== undefined && !isBuiltin);
    return part.kind !== "lambda";
  });
  return calls;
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
