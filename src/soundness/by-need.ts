/** Holds a report's by-need verdicts against counters on each cell, closure and binding of a run. */
import type { Exact } from "../domain/concrete.js";
import type { Address } from "../engine/memory.js";
import { isUsersThunk } from "../facts/by-need/verdicts.js";
import type { CheckReport } from "../facts/report.js";
import { type Labelled, type Lambda, parametersOf, type Variable } from "../ir/core.js";
import { positionOf } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import { closureCode, type DelayCode, type ForceCode, Op, type Operand, postOrder } from "../machines/krivine/code.js";
import { DemandObserver } from "../machines/krivine/demands.js";
import type { LazyMachine } from "../machines/krivine/machine.js";
import { type Evaluate, type LazyFrame, LazyLink, Suspension, Thunk } from "../machines/krivine/states.js";
import type { Claims } from "./claims.js";
import type { ReportIndex } from "./report-index.js";
import { Tallies, type Tally } from "./tallies.js";
import type { Violations } from "./violations.js";

/** A variable's binding, and the one that it was passed from. */
interface Binding {
  readonly absent: Tally | undefined;
  /** Cut short where it grows long, which affects only the statistics. */
  readonly source: Binding | undefined;
  readonly depth: number;
  /** The parameters that it has come through and that the report calls absent. */
  readonly claimed: readonly Tally[];
  used: boolean;
}

/** A parameter's thunk that had not been started at a call. */
interface Debt {
  readonly strict: Tally;
  readonly thunk: Thunk<Exact> | undefined;
}

const MAX_DEPTH = 64;
const MAX_DEBTS = 256;

export class ByNeedCheck extends DemandObserver<Exact> {
  private readonly tallies = new Tallies();
  private readonly thunks = new Map<DelayCode, { never: Tally; once: Tally }>();
  private readonly procedures = new Map<Lambda, Tally>();
  private readonly parameters = new Map<Variable, { strict: Tally; absent: Tally }>();
  private readonly entries = new WeakMap<object, number>();
  private readonly holders = new WeakMap<Thunk<Exact>, Set<Variable>>();
  private readonly bindings = new WeakMap<Address<Exact>, Binding>();
  private readonly debts = new WeakMap<LazyFrame<Exact>, { list: Debt[]; limit: number }>();

  /** It listens to the machine from now on. */
  constructor(
    machine: LazyMachine<Exact>,
    index: ReportIndex,
    private readonly claims: Claims,
    private readonly violations: Violations,
  ) {
    super();
    machine.demands = this;
    claims.byNeed = this;
    const { tallies } = this;
    const listed = index.byPlace(index.report.thunks ?? []);
    for (const part of postOrder(machine.main)) {
      if (part.op !== Op.Delay || !isUsersThunk(part.source)) continue;
      const [claim] = listed(part.source);
      if (claim === undefined) continue;
      const counts = !isValueForm(part);
      const never = tallies.add("never", part.source, claim.entries === "never", counts);
      this.thunks.set(part, { never, once: tallies.add("once", part.source, claim.entries !== "many", counts) });
    }
    for (const lambda of index.inventory.procedures.flat()) {
      const claim = index.report.procedures[index.indexOf(lambda) ?? -1];
      if (claim === undefined) continue;
      this.procedures.set(lambda, tallies.add("one-shot", lambda, claim.oneShot === true, claim.reached));
      for (const [at, variable] of parametersOf(lambda).entries()) {
        const tally = (demand: "strict" | "absent"): Tally =>
          tallies.add(demand, variable, claim.parameters[at]?.demand === demand, claim.reached);
        this.parameters.set(variable, { strict: tally("strict"), absent: tally("absent") });
      }
    }
  }

  shares(): CheckReport["verdicts"] {
    return this.tallies.shares();
  }

  /** The report's values for a variable must cover what its thunk comes to be. */
  hold(variable: Variable, thunk: Thunk<Exact>): void {
    const { value } = thunk.cell;
    if (value instanceof Thunk) this.hold(variable, value);
    else if (this.entries.get(thunk.cell) === undefined)
      this.holders.set(thunk, (this.holders.get(thunk) ?? new Set()).add(variable));
    else this.claims.holds(variable, value);
  }

  override make(made: Exact): void {
    const site = made instanceof Thunk ? this.thunks.get(made.code) : undefined;
    for (const tally of site ? [site.never, site.once] : []) tally.instances++;
    const procedure =
      made instanceof Closure && isFirstStage(made) ? this.procedures.get(made.lambda.source) : undefined;
    if (procedure !== undefined) procedure.instances++;
  }

  override enter(thunk: Thunk<Exact>): void {
    const site = this.thunks.get(thunk.code);
    const count = site && this.count(thunk);
    if (site && count === 1) this.refute(site.never, "this thunk is forced, but the report says that it never is");
    if (site && count === 2) this.refute(site.once, "this thunk is forced twice, but the report says at most once");
  }

  override update(thunk: Thunk<Exact>, value: Exact): void {
    this.count(thunk.cell);
    for (const variable of this.holders.get(thunk) ?? []) this.hold(variable, value instanceof Thunk ? value : thunk);
    this.holders.delete(thunk);
  }

  override start(subject: Thunk<Exact> | Closure<Exact>, state: Evaluate<Exact>): void {
    const procedure = subject instanceof Closure ? this.procedures.get(subject.lambda.source) : undefined;
    if (procedure === undefined || !(subject instanceof Closure)) return;
    if (this.count(subject) === 2)
      this.refute(procedure, "one closure of this procedure is called twice, but the report calls it one-shot");
    const { clauses, captures, source, remaining } = closureCode(subject);
    const frame = state.kont instanceof LazyLink ? state.kont.caller : undefined;
    if (remaining > 0 || frame === undefined || state.code !== clauses[0].body) return;
    for (const variable of parametersOf(source)) {
      const own = clauses[0].variables.indexOf(variable);
      const address =
        own >= 0
          ? state.env.addresses[own]
          : subject.env.addresses[captures.findIndex((slot) => slot.variable === variable)];
      const strict = this.parameters.get(variable)?.strict;
      if (strict === undefined) continue;
      strict.instances++;
      if (address === undefined) this.owe(frame, { strict, thunk: undefined });
      else if (address.value instanceof Thunk) this.owe(frame, { strict, thunk: address.value });
    }
  }

  override arrive(frame: LazyFrame<Exact>): void {
    for (const debt of this.debts.get(frame)?.list ?? []) {
      if (isUnpaid(debt))
        this.refute(debt.strict, "a call returns without evaluating this parameter, but the report calls it strict");
    }
    this.debts.delete(frame);
  }

  override pass(
    _operand: Operand,
    from: Address<Exact> | null,
    variable: Variable | null,
    to: Address<Exact> | null,
  ): void {
    const source = from === null ? undefined : this.bindings.get(from);
    const absent = variable === null ? undefined : this.parameters.get(variable)?.absent;
    if (to === null) this.markUsed(source);
    else if (source !== undefined || absent !== undefined) {
      const before = source?.claimed ?? [];
      const claimed = absent?.claimed && !before.includes(absent) ? [...before, absent] : before;
      const kept = source !== undefined && !source.used && source.depth < MAX_DEPTH ? source : undefined;
      this.bindings.set(to, { absent, source: kept, depth: (kept?.depth ?? 0) + 1, claimed, used: false });
      if (absent !== undefined) absent.instances++;
    }
  }

  override use({ slot }: ForceCode, address: Address<Exact>): void {
    const binding = this.bindings.get(address);
    const own = this.parameters.get(slot.variable)?.absent;
    this.markUsed(binding);
    for (const { place } of own?.claimed ? [own] : (binding?.claimed ?? [])) {
      this.violate("absent", place, "this parameter is evaluated, but the report calls it absent");
    }
  }

  private markUsed(first: Binding | undefined): void {
    for (let binding = first; binding !== undefined && !binding.used; binding = binding.source) {
      binding.used = true;
      if (binding.absent?.claimed === false) binding.absent.refuted++;
    }
  }

  /** Tail calls share a frame. In a long loop of them, debts that nothing claims are written off. */
  private owe(frame: LazyFrame<Exact>, debt: Debt): void {
    if (!isUnpaid(debt)) return;
    const debts = this.debts.get(frame) ?? { list: [], limit: MAX_DEBTS };
    this.debts.set(frame, debts);
    if (debts.list.push(debt) < debts.limit) return;
    const unpaid = debts.list.filter(isUnpaid);
    for (const { strict } of unpaid) if (!strict.claimed) strict.refuted++;
    debts.list = unpaid.filter(({ strict }) => strict.claimed);
    debts.limit = MAX_DEBTS + 2 * debts.list.length;
  }

  private count(subject: object): number {
    const count = (this.entries.get(subject) ?? 0) + 1;
    this.entries.set(subject, count);
    return count;
  }

  private refute(tally: Tally, message: string): void {
    tally.refuted++;
    if (tally.claimed) this.violate(tally.verdict, tally.place, message);
  }

  private violate(topic: string, { span }: Labelled, message: string): void {
    this.violations.add(topic, positionOf(span), () => message);
  }
}

/** A parameter that the body does not mention is not at hand to look at, and is taken to be unevaluated. */
function isUnpaid({ thunk }: Debt): boolean {
  return thunk === undefined || thunk.cell.value instanceof Suspension;
}

function isFirstStage(closure: Closure<Exact>): boolean {
  const { source, remaining, clauses } = closureCode(closure);
  return clauses.length === 0 || clauses[0].least + remaining === source.clauses[0].parameters.length;
}

/** Lambdas, literals and constructors, which a compiler would build at once. */
function isValueForm({ body }: DelayCode): boolean {
  return (
    body.op === Op.Lambda ||
    body.op === Op.Constant ||
    (body.op === Op.Primitive && body.primitive.declaration.constructs === true)
  );
}
