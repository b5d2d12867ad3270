/** Makes one program of expanded top levels: their steps in order, the library that they need, and their entry points. */
import { obtain } from "../../../data/tables.js";
import type { Value } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import {
  type Define,
  type Expression,
  type OpaqueCode,
  type Program,
  type Unit,
  type Variable,
  walk,
} from "../../../ir/core.js";
import { InputError, type Source, type Span } from "../../../ir/source.js";
import type { Binding, Home } from "../expander/bindings.js";
import { variablesNamedIn } from "../expander/opaque.js";
import { unquoted } from "../expander/quoting.js";
import type { FrontEnd } from "./front-end.js";
import { Linker } from "./linker.js";
import { type Expanded, outermost, Remarks } from "./remarks.js";
import { TopBody } from "./top-body.js";

export interface Plan {
  /** The scripts, and the modules that nothing need import. */
  readonly roots: readonly TopBody[];
  /** Where `eval` works. */
  readonly evalIn: TopBody;
  readonly site: Site;
  readonly isProject: boolean;
  /** What unknown code may use of a top level. */
  exposes(expanded: Expanded): "all" | "exports" | "nothing";
  /** The names of more procedures that it calls. */
  entries(body: TopBody): readonly string[];
  /** The files of scripts that are only parts of a program. */
  fragments?(): ReadonlySet<Source>;
  /** Files of which nothing was expanded. It is asked once all else is. */
  leftOut(): readonly OpaqueCode[];
}

export class Assembly {
  private readonly linker: Linker;
  private readonly all = new Map<TopBody, Expanded>();
  /** The top levels whose steps are in the program. */
  private readonly placed = new Set<TopBody>();
  private open: Program | undefined;

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly plan: Plan,
  ) {
    this.linker = new Linker(frontEnd.shelves);
  }

  program(): Program {
    const { frontEnd, linker, plan } = this;
    const { expander, files } = frontEnd;
    this.expandAll();
    const { library, body } = expander.build.labels.within("program", "", () => this.unit());
    const exposed = this.exposedVariables();
    const remarks = new Remarks(frontEnd, this.all);
    const leftOut = plan.leftOut();
    const sources = [...new Set([...(plan.isProject ? [] : [plan.site.span.source]), ...files.used.keys()])];
    const all = [...this.all.values()];
    const onlyDefines =
      !plan.isProject && exposed.length === 0 && onlyDefinitions(body.kind === "block" ? body.steps : [body]);
    const raiseFailure = linker.evaluates || linker.handles ? linker.require("%raise-failure", library) : null;
    const meetsUnknown = linker.evaluates || linker.meetsUnknown || linker.unknowns.size > 0 || exposed.length > 0;
    for (const { body } of all) body.top.isComplete = true;
    const dialectOf = (source: Source): string => files.used.get(source)?.dialect.name ?? plan.evalIn.top.dialect.name;
    const program: Program = {
      language: expander.isLazy ? "lazy" : "scheme",
      dialect: plan.evalIn.top.dialect.name,
      sources,
      files: sources.map((source) => ({ source, dialect: dialectOf(source) })),
      comments: [...files.used.values()].flatMap(({ comments }) => comments),
      labels: expander.build.labels,
      library,
      body,
      modules: all.map(({ body: { name, parts }, steps }) => ({
        name,
        imports: parts.flatMap((part) => (part instanceof TopBody ? part.name : [])),
        steps,
      })),
      opaque: outermost([...remarks.opaque, ...leftOut], sources),
      remarks: remarks.list(),
      transformers: all.flatMap(({ transformers }) => transformers),
      usedByMacros: this.usedByMacros(),
      globals: [...all.flatMap(({ body }) => body.top.variables), ...linker.unknowns],
      ...(plan.isProject && { isProject: true, evaluable: this.evaluable(), fragments: plan.fragments?.() }),
      exposed,
      raiseFailure,
      unknownCode: null,
      hints: hintsFor(frontEnd, remarks, onlyDefines),
      onlyDefines,
      withUnknownCode: () => this.withUnknownCode(program),
      expand: (datum, at) => this.evaluated(datum, at),
    };
    return meetsUnknown ? program.withUnknownCode() : program;
  }

  /** In a project, `eval` reaches the top levels that use it. */
  private evaluable(): Set<Variable> | undefined {
    const tops = [...this.all.values()].flatMap(({ body, evaluates }) => (evaluates ? body.top : []));
    return this.plan.isProject
      ? new Set(tops.flatMap((top) => [...top.variables, ...top.undefinedNames.values()]))
      : undefined;
  }

  /** The lazy machine has rules of its own for unknown code. */
  private withUnknownCode(program: Program): Program {
    if (program.language === "lazy") return program;
    if (this.open === undefined) {
      const library = [...program.library];
      this.open = { ...program, unknownCode: this.linker.require("%unknown-code", library), library };
    }
    return this.open;
  }

  /** Expanding a transformer that nothing uses may yet bring in another module. */
  private expandAll(): void {
    const { frontEnd, linker, plan } = this;
    frontEnd.expand(plan.roots);
    const transformers = new Map<Home, Expression[]>();
    for (const { context, expand } of frontEnd.sandbox.written) {
      try {
        obtain(transformers, context.top, () => []).push(expand());
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    for (const body of frontEnd.expand(plan.roots)) {
      const steps = body.steps.map(({ offer }) => offer.expand());
      const evaluates = steps.some((step) => linker.reachesEval(step));
      this.all.set(body, { body, steps, transformers: transformers.get(body.top) ?? [], evaluates });
    }
  }

  /** A variable that replaces a built-in starts out as that, if it may be read before its definition. */
  private unit(): Unit & { library: Define[] } {
    const { frontEnd, linker, plan } = this;
    const { build, isLazy } = frontEnd.expander;
    const bodies = [...this.all.keys()];
    const first = bodies.flatMap((body) => body.top.reassigned.map((each) => frontEnd.firstValue(each, body)));
    const steps = [
      ...first,
      ...(plan.isProject ? bodies.map((body) => this.fork(body)) : plan.roots.flatMap((root) => this.inOrder(root))),
    ];
    const body = build.block(plan.site, [], steps);
    const library = linker.link(body);
    const redefined = bodies.flatMap((owner) => owner.top.redefined.splice(0).map((each) => ({ ...each, owner })));
    if (isLazy || redefined.length === 0) return { library, body };
    const early = frontEnd.services.readEarly(
      { library, body },
      this.evaluable(),
      new Set(redefined.map(({ variable }) => variable)),
    );
    const presets = redefined
      .filter(({ variable }) => early.has(variable))
      .map((each) => frontEnd.firstValue(each, each.owner));
    for (const preset of presets) linker.link(preset, library);
    return { library, body: presets.length === 0 ? body : build.block(plan.site, [], [...presets, ...steps]) };
  }

  private inOrder(body: TopBody): Expression[] {
    if (this.placed.has(body)) return [];
    this.placed.add(body);
    return body.parts.flatMap((part) => (part instanceof TopBody ? this.inOrder(part) : [part.offer.expand()]));
  }

  /** No top level of a project waits for another to end, since any of them may be the one that is run. */
  private fork(body: TopBody): Expression {
    const { expander } = this.frontEnd;
    const steps = this.all.get(body)?.steps ?? [];
    const site: Site = { span: steps[0]?.span ?? this.plan.site.span, origin: "derived" };
    const { build } = expander;
    return build.labels.within(body.name, "", () =>
      build.if(site, expander.callBuiltin(site, "%either", []), build.block(site, [], steps), build.nothing(site)),
    );
  }

  private exposedVariables(): Variable[] {
    const exposed = [...this.all.values()].flatMap((expanded) => {
      const { exports, top, context } = expanded.body;
      const reach = (binding: Binding | undefined): Variable[] => {
        if (binding?.kind === "macro" && binding.text.origin !== "library")
          return [...variablesNamedIn(binding.text, context).keys()];
        if (binding?.kind === "module") return binding.exports.flatMap(([, inner]) => reach(inner));
        return binding?.kind === "variable" && binding.phase === "all" && binding.variable.origin !== "library"
          ? [binding.variable]
          : [];
      };
      const extent = this.plan.exposes(expanded);
      if (extent === "all") return top.variables;
      const own = new Set(top.ownNames());
      const names =
        extent === "exports" ? [...exports.names()].filter((name) => own.has(name) || exports.listed.has(name)) : [];
      return [
        ...names.map((name) => exports.find(name)),
        ...this.plan.entries(expanded.body).map((name) => top.own(name)),
      ].flatMap(reach);
    });
    return [...new Set(exposed)];
  }

  /** What transformers name, what that names in turn, and what is named only in the clauses for other systems. */
  private usedByMacros(): Set<Variable> {
    const used = new Set<Variable>();
    const note = (part: Expression): void => {
      if (part.kind === "reference" && part.variable.global) used.add(part.variable);
    };
    const values = new Map<Variable, Expression[]>();
    for (const { body, steps, transformers } of this.all.values()) {
      for (const root of transformers) walk(root, note);
      for (const text of body.passedOver)
        for (const [variable] of variablesNamedIn(text, body.context)) used.add(variable);
      for (const step of steps) if (step.kind === "define") obtain(values, step.variable, () => []).push(step.value);
    }
    for (const variable of this.frontEnd.sandbox.needed) used.add(variable);
    for (const variable of used) for (const value of values.get(variable) ?? []) walk(value, note);
    return used;
  }

  private evaluated(datum: Value, at: Span): Unit {
    const { frontEnd, linker } = this;
    const { build, meter } = frontEnd.expander;
    frontEnd.notes.tolerant = false;
    const body = frontEnd.continuation(this.plan.evalIn);
    const { top, context } = body;
    const site: Site = { span: at, origin: "derived" };
    const reassigned = top.reassigned.length;
    top.redefined.length = 0;
    body.scanWritten({ syntax: meter.afresh(site, () => unquoted(datum, top.scopes, site, meter)), context });
    body.close();
    const steps = this.inOrder(body);
    const first = [...top.redefined, ...top.reassigned.slice(reassigned)].map((each) =>
      frontEnd.firstValue(each, body),
    );
    const block = build.block(site, [], [...first, ...steps]);
    return { library: linker.link(block), body: block };
  }
}

/** SLIB's `(require 'sort)` and its kin do not make a file a program. */
export function onlyDefinitions(steps: readonly Expression[]): boolean {
  const isRequest = (step: Expression): boolean =>
    step.kind === "call" && step.operator.kind === "unknown" && /^(require|provide)/.test(step.operator.variable.name);
  const isInert = (step: Expression): boolean =>
    step.kind === "define" || (step.kind === "literal" && step.origin === "derived") || isRequest(step);
  return steps.some(({ kind }) => kind === "define") && steps.every(isInert);
}

function hintsFor({ importer, splicer }: FrontEnd, { miscased, typographic }: Remarks, onlyDefines: boolean): string[] {
  const hints = [
    ...[...importer.missing].map(
      (name) => `the library ${name} was not found, so what it defines is unknown; -I DIR says where to look`,
    ),
    ...[...splicer.missing].map((name) => `the file ${name} was not found, so what it defines is unknown`),
  ];
  if (miscased !== undefined) {
    hints.push(
      `${miscased.written} and ${miscased.bound} differ only in case; --fold-case reads them as one name, as R5RS does`,
    );
  }
  if (typographic) hints.push(`curly quotation marks are read as part of a name; Scheme's are ' and "`);
  if (onlyDefines)
    hints.push("this file only defines things; --open analyses it as if any code may call its procedures");
  return hints;
}
