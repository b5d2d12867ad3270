/** Facts to the report: labels become positions, and abstract values flows. */
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Resource } from "../engine/budget.js";
import { type Call, type Expression, type Lambda, type Program, parametersOf } from "../ir/core.js";
import { endOf, positionOf } from "../ir/source.js";
import type { Verdicts } from "./by-need/verdicts.js";
import { Describer, describeContext } from "./describe.js";
import type { Facts } from "./facts.js";
import { findingsOf, type Judgement } from "./findings.js";
import type { Arrivals } from "./flows.js";
import { raisesOf } from "./raises.js";
import type { CallSite, Flow, Opaque, Procedure, Report, VariableFlow } from "./report.js";
import type { NoteDetail } from "./wording.js";

export type Heading = Pick<Report, "schemaVersion" | "file" | "language" | "options">;

interface Wishes {
  readonly contexts: boolean;
  readonly notes: NoteDetail;
  /** Leave the lists of procedures, calls and variables empty. */
  readonly findingsOnly: boolean;
  readonly milliseconds: number;
}

const UNREFINED = "refinement ran out of its budget, so it has dropped no note and blamed no caller";

export function buildReport(heading: Heading, judgement: Judgement, wishes: Wishes): Report {
  const { facts, exhausted, isUnrefined } = judgement;
  const { fixpoint, flows } = facts;
  const parts = new Parts(facts, wishes.contexts);
  const { findingsOnly } = wishes;
  const permissions = parts.permissions();
  return {
    ...heading,
    dialect: fixpoint.program.dialect,
    complete: exhausted === undefined,
    ...(exhausted && { exhausted }),
    result: parts.describer.flow(flows.result),
    procedures: findingsOnly ? [] : parts.procedures(),
    calls: findingsOnly ? [] : parts.calls(),
    variables: findingsOnly ? [] : parts.variables(),
    ...(facts.verdicts && { thunks: parts.thunks(facts.verdicts) }),
    ...(permissions.length > 0 && { permissions }),
    ...(fixpoint.program.raiseFailure && !findingsOnly && { raises: parts.raises() }),
    findings: findingsOf(judgement, wishes.notes),
    opaque: opaqueOf(fixpoint.program),
    hints: [...fixpoint.program.hints, ...(isUnrefined ? [UNREFINED] : [])],
    stats: { states: fixpoint.space.size, steps: fixpoint.steps, milliseconds: wishes.milliseconds },
  };
}

/** The report on a program that could not even be read within the budget. */
export function emptyReport(heading: Heading, exhausted: Resource, milliseconds: number): Report {
  const result = { procedures: [], primitives: [], constants: [], kinds: [] };
  const lists = { procedures: [], calls: [], variables: [], findings: [], opaque: [], hints: [] };
  const stats = { states: 0, steps: 0, milliseconds };
  return { ...heading, dialect: "generic", complete: false, exhausted, result, ...lists, stats };
}

export function opaqueOf({ opaque }: Program): Opaque[] {
  return opaque.map(({ span, reason }) => ({ at: positionOf(span), end: endOf(span), reason }));
}

class Parts {
  readonly describer: Describer;

  constructor(
    private readonly facts: Facts,
    private readonly withContexts: boolean,
  ) {
    this.describer = new Describer(facts);
  }

  procedures(): Procedure[] {
    const { inventory, flows, verdicts } = this.facts;
    return inventory.procedures.map((copies) => {
      const [first] = copies;
      const called = copies.filter((copy) => flows.entered.has(copy));
      const parameters = parametersOf(first).map(({ name }, index) => {
        const demands = new Set(
          (called.length > 0 ? called : copies).map((copy) => verdicts?.demandOf(parametersOf(copy)[index])),
        );
        return verdicts ? { name, demand: (demands.size === 1 && [...demands][0]) || "lazy" } : { name };
      });
      const oneShot = verdicts && { oneShot: copies.every((copy) => verdicts.isOneShot(copy)) };
      return {
        name: first.name,
        at: positionOf(first.span),
        end: endOf(first.span),
        reached: called.length > 0 || !this.facts.complete,
        parameters,
        ...oneShot,
      };
    });
  }

  /** Those that start at one position count as one. */
  thunks({ thunks }: Verdicts): NonNullable<Report["thunks"]> {
    const starts = [...thunks].map(([site, entries]) => ({
      ...site,
      whole: site.span,
      span: { ...site.span, end: site.span.start },
      entries,
    }));
    return this.facts.inventory.group(starts).map((copies) => ({
      at: positionOf(copies[0].span),
      end: endOf(copies[0].whole),
      entries: (["many", "once"] as const).find((worst) => copies.some(({ entries }) => entries === worst)) ?? "never",
    }));
  }

  calls(): CallSite[] {
    const { inventory, flows } = this.facts;
    return inventory.group([...flows.targets.keys()]).map((copies) => {
      const arrivals = copies.flatMap((copy) => flows.targets.get(copy) ?? []);
      const owner = inventory.ownerOf(copies[0]);
      const contexts = this.contexts(arrivals)?.map(([context, targets]) => ({ context, targets }));
      return {
        at: positionOf(copies[0].span),
        end: endOf(copies[0].span),
        caller: (owner && inventory.indexOf(owner)) ?? null,
        higherOrder: copies.some((copy) => this.isHigherOrder(copy)),
        targets: this.joined(arrivals.map(({ all }) => all)),
        callbacks: this.indices(copies.flatMap((copy) => [...(flows.callbacks.get(copy) ?? [])])),
        ...(copies.some((copy) => flows.unknownCallbacks.has(copy)) && { unknownCallbacks: true }),
        ...(contexts && { contexts }),
      };
    });
  }

  variables(): VariableFlow[] {
    const { inventory, flows } = this.facts;
    return inventory.variables.map((copies) => {
      const arrivals = copies.flatMap((copy) => flows.bindings.get(copy) ?? []);
      const contexts = this.contexts(arrivals)?.map(([context, values]) => ({ context, values }));
      const values = this.joined(arrivals.map(({ all }) => all));
      return { name: copies[0].name, at: positionOf(copies[0].span), values, ...(contexts && { contexts }) };
    });
  }

  permissions(): NonNullable<Report["permissions"]> {
    const { inventory, flows, complete } = this.facts;
    const tests = [...flows.branches.keys()].filter((choice) => choice.kind === "if" && choice.inspects);
    return inventory.group(tests).map((copies) => {
      const [granted, denied] = [0, 1].map((index) => copies.some((copy) => flows.branches.get(copy)?.has(index)));
      const outcome = !complete || granted === denied ? "either" : granted ? "granted" : "denied";
      return { at: positionOf(copies[0].span), outcome };
    });
  }

  raises(): NonNullable<Report["raises"]> {
    const { inventory } = this.facts;
    const { handlers, uncaught } = raisesOf(this.facts);
    return inventory.group<Expression>([...new Set([...handlers.keys(), ...uncaught])]).map((copies) => {
      const reached = copies.flatMap((copy) => [...(handlers.get(copy) ?? [])]);
      const places = inventory.group(reached.filter(({ origin }) => origin !== "library"));
      return {
        at: positionOf(copies[0].span),
        handlers: places.map(([{ span }]) => positionOf(span)),
        uncaught: copies.some((copy) => uncaught.has(copy)),
      };
    });
  }

  private isHigherOrder({ operator }: Call): boolean {
    if (operator.kind !== "reference") return !["lambda", "builtin", "record-operation"].includes(operator.kind);
    return operator.variable.origin !== "library" && !this.facts.inventory.namesProcedure(operator.variable);
  }

  private indices(lambdas: readonly Lambda[]): number[] {
    return [...new Set(lambdas.flatMap((lambda) => this.facts.inventory.indexOf(lambda) ?? []))].sort((a, b) => a - b);
  }

  private joined(values: readonly AbstractValue[]): Flow {
    const { lattice } = this.facts.fixpoint.domain;
    return this.describer.flow(values.reduce((all, value) => lattice.join(all, value), lattice.bottom));
  }

  private contexts(arrivals: readonly Arrivals[]): [string[], Flow][] | undefined {
    if (!this.withContexts) return undefined;
    const byContext = new Map<string, { context: string[]; values: AbstractValue[] }>();
    for (const [time, value] of arrivals.flatMap(({ byTime }) => [...byTime])) {
      const context = describeContext(time.context, this.facts.inventory);
      const key = context.join(" ");
      byContext.set(key, { context, values: [...(byContext.get(key)?.values ?? []), value] });
    }
    const collator = new Intl.Collator("en", { numeric: true });
    return [...byContext]
      .sort(([a], [b]) => collator.compare(a, b))
      .map(([, { context, values }]) => [context, this.joined(values)]);
  }
}
