/**
 * The transitions of the time-stamped CESK* machine (Van Horn and Might, sections 2.8 and 5). No rule knows whether it
 * is running a program or analysing one: where a value may be several things, it takes each way that is possible.
 *
 * A state is written ⟨e, ρ, κ⟩ or ⟨v, κ⟩. The store σ is `m.space`, and the time t is `env.time`. A rule that fails, or
 * whose operand has no value, has no successor. atoms.ts and control.ts have the rest of the rules.
 */
import { Kind } from "../../data/kinds.js";
import { type Opaque, UNSET } from "../../data/values.js";
import { Primitive } from "../../domain/primitive.js";
import type { Time } from "../../engine/memory.js";
import type { Expression, SurplusValues } from "../../ir/core.js";
import { type ClauseCode, Closure } from "../kernel/environment.js";
import { CallLink } from "../kernel/machine.js";
import { valueOfAtom, valuesOf } from "./atoms.js";
import {
  type CallCode,
  type Code,
  type DeclareCode,
  type IfCode,
  isAtom,
  type LetCode,
  Op,
  type WithMarkCode,
} from "./code.js";
import type { StrictMachine } from "./machine.js";
import { inherit, NO_MARKS, variantOf } from "./marks.js";
import { Captured, Halt, type Kont, LetFrame, type Registers, type Return, type StrictFrame } from "./states.js";

/** A call in progress: where it stands, when it is made, and the marks and the continuation that it passes on. */
export interface Application<V> extends Pick<Registers<V>, "marks" | "kont"> {
  readonly site: Expression;
  readonly time: Time;
}

/** The rules for an expression, by its form. */
export function evaluate<V>(m: StrictMachine<V>, code: Code, at: Registers<V>): void {
  if (code.op === Op.Let) evaluateLet(m, code, at);
  else if (code.op === Op.If) chooseBranch(m, code, at);
  else if (code.op === Op.Call) call(m, code, at);
  else if (isAtom(code)) deliver(m, valueOfAtom(m, code, at), at.kont, "bind");
  else if (code.op === Op.Declare) declare(m, code, at);
  else if (code.op === Op.WithMark) mark(m, code, at);
  else m.control(code, at);
}

/** ⟨(let (x e₀) e₁), ρ, κ⟩ ↦ ⟨e₀, ρ, let(x, e₁, ρ, κ)⟩. An atom is bound at once, with no frame. */
function evaluateLet<V>(m: StrictMachine<V>, code: LetCode, at: Registers<V>): void {
  const { value } = code;
  if (isAtom(value)) bindLet(m, valueOfAtom(m, value, at), code, at, "bind");
  else evaluate(m, value, m.push(code, at));
}

/** ⟨v, let(x, e, ρ, κ)⟩ ↦ ⟨e, ρ[x ↦ a], κ⟩, with σ ⊔ [a ↦ v], where a = alloc(x, t). */
function bindLet<V>(
  m: StrictMachine<V>,
  value: V,
  code: LetCode,
  { env, marks, kont }: Registers<V>,
  rule: string,
): void {
  if (value === m.domain.bottom) return;
  const bound = code.surplus === undefined ? value : truncate(m, value, code.surplus);
  m.go(code.body, m.extendBy(env, code.id, code.variable, bound), marks, kont, rule);
}

/** (values v₁ v₂ …) ↦ v₁. */
function truncate<V>({ domain }: StrictMachine<V>, values: V, surplus: SurplusValues): V {
  const first = domain.firstValue(values);
  return surplus === "dropped" ? first : domain.join(values, first);
}

/** ⟨(if v e₁ e₂), ρ, κ⟩ ↦ ⟨e₁, ρ, κ⟩ if v may be true, and ⟨e₂, ρ, κ⟩ if it may be false. */
function chooseBranch<V>(m: StrictMachine<V>, code: IfCode, at: Registers<V>): void {
  const test = valueOfAtom(m, code.test, at);
  if (m.domain.mayBeTrue(test)) {
    m.observer?.branch(code.source, 0);
    m.go(code.consequent, at.env, at.marks, at.kont, "then");
  }
  if (m.domain.mayBeFalse(test)) {
    m.observer?.branch(code.source, 1);
    m.go(code.alternative, at.env, at.marks, at.kont, "else");
  }
}

/** ⟨(letrec* (x …) e), ρ, κ⟩ ↦ ⟨e, ρ[x ↦ a] …, κ⟩. A variable that may be read too early starts unset. */
function declare<V>(m: StrictMachine<V>, code: DeclareCode, { env, marks, kont }: Registers<V>): void {
  const addresses = code.variables.map((variable) =>
    m.bind(variable, m.isEarly(variable) ? m.domain.constant(UNSET) : m.domain.bottom, env.time),
  );
  m.go(code.body, m.extend(env, code.id, addresses, env.time), marks, kont, "declare");
}

/** ⟨(with-mark key v e), ρ, κ⟩ ↦ ⟨e, ρ, κ[key ↦ a]⟩, with σ ⊔ [a ↦ v]. */
function mark<V>(m: StrictMachine<V>, code: WithMarkCode, at: Registers<V>): void {
  const value = valueOfAtom(m, code.value, at);
  if (value === m.domain.bottom) return;
  m.go(code.body, at.env, m.setMark(code, value, at), at.kont, "mark");
}

/** ⟨(e₀ e₁ …), ρ, κ⟩ ↦ ⟨(v₀ v₁ …), κ⟩, in the same step: the operator and the operands are atoms. */
function call<V>(m: StrictMachine<V>, code: CallCode, at: Registers<V>): void {
  const operator = valueOfAtom(m, code.operator, at);
  const args = operator === m.domain.bottom ? null : valuesOf(m, code.operands, at);
  if (args === null) return;
  apply(m, operator, args, { site: code.source, time: at.env.time, marks: at.marks, kont: at.kont });
  if (m.passed !== null) deliver(m, m.despite(code.source, at.env.time, [operator, ...args]), at.kont);
}

/** A call forks, once for each procedure that its operator may be. */
export function apply<V>(m: StrictMachine<V>, operator: V, args: V[], from: Application<V>): void {
  const checkpoint = m.space.checkpoint();
  const callees = calleesOf(m, operator, args, from);
  for (let index = 0; index < callees.length; index++) {
    m.space.rewind(checkpoint);
    applyOne(m, callees[index], args, false, from);
  }
}

/** The known procedures that an operator may be. For anything else, the call fails or goes to unknown code. */
export function calleesOf<V>(
  m: StrictMachine<V>,
  operator: V,
  args: readonly V[],
  from: Application<V>,
): readonly Opaque[] {
  m.observer?.call(from.site, from.time, operator);
  m.checkOperator(operator, from.site, from.time);
  if (m.domain.kinds(operator) & Kind.Unknown) m.callUnknown(args, from);
  return m.domain.procedures(operator);
}

/** The rules for a call, by its procedure. If the arguments are `open`, the last stands for one or more. */
export function applyOne<V>(
  m: StrictMachine<V>,
  procedure: Opaque,
  args: V[],
  open: boolean,
  from: Application<V>,
): void {
  if (procedure instanceof Closure) {
    const clause = m.chooseClause<Code>(procedure, args.length, from.site, from.time);
    if (clause !== undefined) applyClosure(m, procedure, clause, args, open, from);
  } else if (procedure instanceof Primitive) {
    // ⟨(o v …), κ⟩ ↦ ⟨δ(o, v …), κ⟩.
    deliver(m, m.applyPrimitive(procedure, args, open, from.site, from.time), from.kont);
  } else if (procedure instanceof Captured) {
    // ⟨(k v), κ⟩ ↦ ⟨v, a⟩, where k is the continuation at a.
    m.observer?.succeed(from.site, from.time);
    deliver(m, args[0], procedure.link);
  }
}

/** Chooses the time at which the body runs, t′ = tick(…), and enters it. */
export function applyClosure<V>(
  m: StrictMachine<V>,
  closure: Closure<V>,
  clause: ClauseCode<Code>,
  args: readonly V[],
  open: boolean,
  from: Application<V>,
): void {
  const { source } = closure.lambda;
  if (m.allocator.splitArguments === 0 || source.origin === "library") {
    enter(m, closure, clause, args, open, m.timeOfCall(from.site, from.time, source), from);
  } else enterByKinds(m, closure, clause, args, open, from);
}

/** For a policy that asks: forks once for each way to give the arguments one kind each. */
function enterByKinds<V>(
  m: StrictMachine<V>,
  closure: Closure<V>,
  clause: ClauseCode<Code>,
  args: readonly V[],
  open: boolean,
  from: Application<V>,
): void {
  const { source } = closure.lambda;
  const checkpoint = m.space.checkpoint();
  m.splitArguments(args, clause.least, (split, kinds) => {
    m.space.rewind(checkpoint);
    enter(m, closure, clause, split, open, m.timeOfCall(from.site, from.time, source, kinds), from);
  });
}

/** ⟨((λ (x …) e), ρ′) v …, κ⟩ ↦ ⟨e, ρ′[x ↦ a] …, b⟩ at t′, with σ ⊔ [a ↦ v] … ⊔ [b ↦ κ]. */
export function enter<V>(
  m: StrictMachine<V>,
  closure: Closure<V>,
  clause: ClauseCode<Code>,
  args: readonly V[],
  open: boolean,
  time: Time,
  from: Application<V>,
): void {
  m.observer?.enter(from.site, from.time, closure.lambda.source, time);
  const env = m.bindParameters(closure, clause, m.gather(clause, args, open, time), time);
  const marked = from.marks !== NO_MARKS;
  const name = m.linkName(clause.id, env, marked ? variantOf(m, from.marks) : 0);
  const marks = marked ? inherit(m, from.marks, name) : from.marks;
  const link = new CallLink<V, StrictFrame<V>>(name, m.pushdown, from.kont.depth, closure.lambda.source, time);
  m.space.save(link, from.kont);
  m.go(clause.body, env, marks, link, "call");
}

/** The rules for a value, by its continuation. Only a return through the store takes a state of its own. */
export function deliver<V>(m: StrictMachine<V>, value: V, kont: Kont<V>, rule = "return"): void {
  if (value === m.domain.bottom) return;
  if (kont instanceof LetFrame) bindLet(m, value, kont.code, kont, rule);
  else if (kont instanceof CallLink) m.goBack(value, kont);
  else if (kont instanceof Halt && kont.of === "unknown code") m.domain.escape(value);
  else if (kont instanceof Halt && kont.of !== "failure") {
    if (kont.of === "program") m.finish(value);
    m.callClient();
  }
}

/** ⟨v, a⟩ ↦ ⟨v, κ⟩, for each κ in σ(a). */
export function returnToCallers<V>(m: StrictMachine<V>, { result, link }: Return<V>): void {
  const value = m.space.take(result);
  m.observer?.leave(link.callee, link.time);
  m.space.resume(link, (caller) => deliver(m, value, caller));
}
