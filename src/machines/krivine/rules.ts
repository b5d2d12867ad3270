/**
 * The transitions of the time-stamped LK* machine (Van Horn and Might, section 4), with `letrec`, data and strict
 * primitives. On the pure λ-calculus a step is exactly one of Friedman's rules.
 *
 * A state is written ⟨e, ρ, κ⟩ or ⟨v, κ⟩. The store σ is `m.space`, and the time t is `env.time`. The frames are the
 * paper's c₁ (`Marker`) and c₂ (`Arguments`), and then(x, e, ρ, κ) (`Sequel`), which waits for a strict operand.
 * thunks.ts, calls.ts and unknown.ts have the rest of the rules.
 */
import { Kind } from "../../data/kinds.js";
import type { Variable } from "../../ir/core.js";
import type { Counts } from "../../runtime/failure.js";
import type { Environment } from "../kernel/environment.js";
import { applyToList, call, callPrimitive, print, walk } from "./calls.js";
import {
  type CallCode,
  type CaseCode,
  type Code,
  type ForceCode,
  type IfCode,
  type LetCode,
  type LetrecCode,
  Op,
  type PrimitiveCode,
  type SequenceCode,
} from "./code.js";
import type { LazyMachine } from "./machine.js";
import { Arguments, Escape, type Kont, LazyLink, Marker, Sequel, Walker } from "./states.js";
import { demand, update, valueOfOperand, valuesOf } from "./thunks.js";
import { callClient, goPast, meddle } from "./unknown.js";

/** The rules for an expression, by its form. */
export function evaluate<V>(m: LazyMachine<V>, code: Code, env: Environment<V>, kont: Kont<V>): void {
  if (m.passed !== null) goPast(m, code, env, kont);
  if (code.op === Op.Force) evaluateVariable(m, code, env, kont);
  else if (code.op === Op.Sequence) evaluateFirst(m, code, env, kont);
  else if (code.op === Op.Call) pushArguments(m, code, env, kont);
  else if (code.op === Op.Primitive) evaluatePrimitive(m, code, env, kont);
  else if (code.op === Op.If) chooseBranch(m, code, env, kont);
  else if (code.op === Op.Case) chooseAlternative(m, code, env, kont);
  else if (code.op === Op.Let) bindLet(m, code, env, kont);
  else if (code.op === Op.Letrec) bindLetrec(m, code, env, kont);
  else if (code.op === Op.Apply) applyToList(m, code, env, kont);
  else meet(m, valueOfOperand(m, code, env), kont);
}

/** The rules for a value, by what is on top of the stack. */
export function meet<V>(m: LazyMachine<V>, value: V, kont: Kont<V>): void {
  if (kont instanceof LazyLink) {
    returnToCallers(m, value, kont);
    return;
  }
  m.demands?.arrive(kont);
  if (kont instanceof Sequel) bindSequel(m, value, kont, "return");
  else if (kont instanceof Arguments) call(m, value, kont);
  else if (kont instanceof Marker) update(m, value, kont);
  else if (kont instanceof Walker) walk(m, kont);
  else if (kont instanceof Escape) meddle(m, value, kont);
  else if (kont.of === "print") print(m, value, kont);
  else if (kont.of === "value") m.finish(value);
}

/** ⟨v, a⟩ ↦ ⟨v, κ⟩, for each κ in σ(a). It is mostly no step of its own. */
function returnToCallers<V>(m: LazyMachine<V>, value: V, link: LazyLink<V>): void {
  if (link.ofProcedure) m.observer?.leave(link.callee, link.time);
  m.resume(link, (caller) => {
    // Frames that go over many thunks get a state of their own, which takes in the returns of them all.
    const gathers = caller instanceof LazyLink || caller instanceof Walker || caller instanceof Escape;
    if (gathers) m.give(value, caller, "return");
    else meet(m, value, caller);
  });
}

/** ⟨(let! (x e₀) e₁), ρ, κ⟩ ↦ ⟨e₀, ρ, then(x, e₁, ρ, κ)⟩. */
function evaluateFirst<V>(m: LazyMachine<V>, code: SequenceCode, env: Environment<V>, kont: Kont<V>): void {
  evaluate(m, code.value, env, m.pushSequel(code, env, kont));
}

/** ⟨v, then(x, e, ρ, κ)⟩ ↦ ⟨e, ρ[x ↦ a], κ⟩, with σ ⊔ [a ↦ v]. */
export function bindSequel<V>(m: LazyMachine<V>, value: V, { code, env, kont }: Sequel<V>, rule: string): void {
  m.go(code.body, m.extendBy(env, code.id, code.variable, value), kont, rule);
}

/** ⟨x, ρ, κ⟩ demands what σ(ρ(x)) holds, less what the tests on the way here have ruled out. */
function evaluateVariable<V>(m: LazyMachine<V>, code: ForceCode, env: Environment<V>, kont: Kont<V>): void {
  const { slot, filter, source } = code;
  const address = m.addressOf(slot, env);
  const held = m.space.read(address);
  let value = filter === null ? held : m.narrow(held, filter, slot.variable);
  if (source.kind === "unknown") {
    m.fail({ rule: "unbound-variable", subject: slot.variable.name }, source, env.time);
    value = m.domain.only(held, ~Kind.Unset);
  }
  m.observer?.value(source, env.time, value);
  m.demands?.use(code, address, env.time, kont);
  demand(m, value, kont, source, env.time);
}

/** ⟨(e₀ e₁), ρ, κ⟩ ↦ ⟨e₀, ρ, c₂(e₁, ρ, κ)⟩ (section 4.2). Unless thunks are late, e₁ is delayed already. */
function pushArguments<V>(m: LazyMachine<V>, code: CallCode, env: Environment<V>, kont: Kont<V>): void {
  let stack = kont;
  for (let index = code.groups.length - 1; index >= 0; index--) stack = m.pushArguments(code, index, env, stack);
  m.go(code.operator, env, stack, "apply");
}

/** ⟨(o v …), ρ, κ⟩ ↦ ⟨δ(o, v …), κ⟩. Earlier code has evaluated the operands, unless o only stores them. */
function evaluatePrimitive<V>(m: LazyMachine<V>, code: PrimitiveCode, env: Environment<V>, kont: Kont<V>): void {
  const args = valuesOf(m, code.operands, env);
  if (args === null) return;
  m.observer?.call(code.source, env.time, m.domain.constant(code.primitive));
  m.tellPassed(code.operands, env);
  callPrimitive(m, code.primitive, args, false, true, { id: code.id, site: code.source, time: env.time, kont });
}

/** ⟨(if v e₁ e₂), ρ, κ⟩ ↦ ⟨e₁, ρ, κ⟩ if v may be true, and ⟨e₂, ρ, κ⟩ if it may be false. */
function chooseBranch<V>(m: LazyMachine<V>, code: IfCode, env: Environment<V>, kont: Kont<V>): void {
  const test = valueOfOperand(m, code.test, env);
  if (m.domain.mayBeTrue(test)) {
    m.tellChosen(code, 0);
    m.go(code.consequent, env, kont, "then");
  }
  if (m.domain.mayBeFalse(test)) {
    m.tellChosen(code, 1);
    m.go(code.alternative, env, kont, "else");
  }
}

/** ⟨(case Pack{t}(a …) of … <t> x … → e), ρ, κ⟩ ↦ ⟨e, ρ[x ↦ a] …, κ⟩. */
function chooseAlternative<V>(m: LazyMachine<V>, code: CaseCode, env: Environment<V>, kont: Kont<V>): void {
  const { domain, space } = m;
  const { source, alternatives } = code;
  const subject = valueOfOperand(m, code.subject, env);
  const checkpoint = space.checkpoint();
  const take = (index: number, field: (index: number) => V): void => {
    const { id, variables, body } = alternatives[index];
    space.rewind(checkpoint);
    const addresses = variables.map((variable, at) => m.bind(variable, field(at), env.time));
    m.tellChosen(code, index);
    m.go(body, m.extend(env, id, addresses, env.time), kont, "case");
  };
  const unmatched = (value: V): void =>
    m.fail({ rule: "missing-case", detail: source.isTest && "True or False", value }, source, env.time);
  for (const { type, value, fields } of domain.records(subject)) {
    const index = alternatives.findIndex(({ tag }) => tag === type.tag);
    const names = alternatives[index]?.variables.length;
    if (names === fields.length) {
      m.observer?.succeed(source, env.time);
      take(index, (at) => fields[at]);
    } else if (index < 0 || source.isTest) unmatched(value);
    else {
      const counts: Counts = {
        takes: [{ least: names, most: names }],
        given: fields.length,
        of: "fields",
        by: type.name,
      };
      m.fail({ rule: "wrong-arity", subject: `the alternative <${type.tag}>`, counts }, source, env.time);
    }
  }
  const other = domain.only(subject, ~(Kind.Record | Kind.Unknown));
  if (other !== domain.bottom) unmatched(other);
  const isUnknown = (domain.kinds(subject) & Kind.Unknown) !== 0;
  if (isUnknown) m.observer?.succeed(source, env.time);
  if (isUnknown || m.passed?.has(source, env.time))
    for (const index of alternatives.keys()) take(index, () => domain.unknown);
}

/** ⟨(let (x e₀) … e), ρ, κ⟩ ↦ ⟨e, ρ[x ↦ a] …, κ⟩, with σ ⊔ [a ↦ e₀ delayed] …. */
function bindLet<V>(m: LazyMachine<V>, code: LetCode, env: Environment<V>, kont: Kont<V>): void {
  const values = valuesOf(m, code.operands, env);
  if (values === null) return;
  const addresses = code.variables.map((variable, index) => m.bind(variable, values[index], env.time));
  m.tellPassed(code.operands, env, code.variables, addresses);
  proceed(m, code.body, m.extend(env, code.id, addresses, env.time), kont);
}

/** As `let`, but the operands are delayed in the new environment. */
function bindLetrec<V>(m: LazyMachine<V>, code: LetrecCode, outer: Environment<V>, kont: Kont<V>): void {
  const { time } = outer;
  const declare = (variable: Variable) => m.bind(variable, m.domain.bottom, time);
  const env = code.variables.length === 0 ? outer : m.extend(outer, code.id, code.variables.map(declare), time);
  for (const [index, slot] of code.slots.entries()) {
    const address = m.addressOf(slot, env);
    const value = valueOfOperand(m, code.operands[index], env);
    m.space.update(address, value);
    m.observer?.bind(slot.variable, time, value, address);
  }
  if (code === m.main) callClient(m);
  proceed(m, code.body, env, kont);
}

/** Allocating is no step of its own, except in a chain of it, which may be longer than the host's stack is deep. */
function proceed<V>(m: LazyMachine<V>, body: Code, env: Environment<V>, kont: Kont<V>): void {
  if (body.op === Op.Let || body.op === Op.Letrec) m.go(body, env, kont, "let");
  else evaluate(m, body, env, kont);
}
