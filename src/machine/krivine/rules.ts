/**
 * The transitions of the time-stamped LK* machine (Van Horn and Might, section 4), with `letrec`, data and strict
 * primitives. On the pure λ-calculus a step is exactly one of Friedman's rules.
 */
import { Kind } from "../../data/kinds.js";
import type { Variable } from "../../syntax/core.js";
import type { Environment } from "../environment.js";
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
} from "./code.js";
import type { LazyMachine } from "./machine.js";
import { Arguments, Escape, type Kont, LazyLink, Marker, Sequel, Walker } from "./states.js";
import { demand, update, valueOfOperand, valuesOf } from "./thunks.js";
import { callClient, meddle } from "./unknown.js";

export function evaluate<V>(m: LazyMachine<V>, code: Code, env: Environment<V>, kont: Kont<V>): void {
  if (code.op === Op.Force) force(m, code, env, kont);
  // ⟨(let! (x e₀) e₁), ρ, κ⟩ ↦ ⟨e₀, ρ, then(x, e₁, ρ) :: κ⟩.
  else if (code.op === Op.Sequence) evaluate(m, code.value, env, m.pushSequel(code, env, kont));
  else if (code.op === Op.Call) pushArguments(m, code, env, kont);
  else if (code.op === Op.Primitive) primitive(m, code, env, kont);
  else if (code.op === Op.If) chooseBranch(m, code, env, kont);
  else if (code.op === Op.Case) chooseAlternative(m, code, env, kont);
  else if (code.op === Op.Let) bindLet(m, code, env, kont);
  else if (code.op === Op.Letrec) bindLetrec(m, code, env, kont);
  else if (code.op === Op.Apply) applyToList(m, code, env, kont);
  else meet(m, valueOfOperand(m, code, env), kont);
}

/** The rules for a value, by what is on top of the stack. Following a link is no step of its own. */
export function meet<V>(m: LazyMachine<V>, value: V, kont: Kont<V>): void {
  if (kont instanceof LazyLink) {
    if (kont.ofProcedure) m.observer?.leave(kont.callee, kont.time);
    // Frames that go over many thunks get a state of their own, which takes in the returns of them all.
    m.resume(kont, (caller) => {
      if (caller instanceof LazyLink || caller instanceof Walker || caller instanceof Escape)
        m.give(value, caller, "return");
      else meet(m, value, caller);
    });
    return;
  }
  m.demands?.arrive(kont);
  if (kont instanceof Sequel) goOn(m, value, kont, "return");
  else if (kont instanceof Arguments) call(m, value, kont);
  else if (kont instanceof Marker) update(m, value, kont);
  else if (kont instanceof Walker) walk(m, kont);
  else if (kont instanceof Escape) meddle(m, value, kont);
  else if (kont.of === "print") print(m, value, kont);
  else if (kont.of === "value") m.finish(value);
}

/** ⟨v, then(x, e, ρ) :: κ⟩ ↦ ⟨e, ρ[x ↦ a], κ⟩, with σ ⊔ [a ↦ v]. */
export function goOn<V>(m: LazyMachine<V>, value: V, { code, env, kont }: Sequel<V>, rule: string): void {
  const { variable } = code;
  m.go(
    code.body,
    variable === null ? env : m.extend(env, code.id, [m.bind(variable, value, env.time)], env.time),
    kont,
    rule,
  );
}

function force<V>(m: LazyMachine<V>, code: ForceCode, env: Environment<V>, kont: Kont<V>): void {
  const { slot, filter, source } = code;
  const address = m.addressOf(slot, env);
  const held = m.space.read(address);
  let value = filter === null ? held : m.domain.narrow(held, filter);
  if (source.kind === "unknown") {
    m.fail({ rule: "unbound-variable", subject: slot.variable.name }, source, env.time);
    value = m.domain.only(held, ~Kind.Unset);
  }
  m.observer?.value(source, env.time, value);
  m.demands?.use(code, address, env.time, kont);
  demand(m, value, kont, source, env.time);
}

/** ⟨(e₀ e₁), ρ, κ⟩ ↦ ⟨e₀, ρ, arg(e₁, ρ) :: κ⟩. */
function pushArguments<V>(m: LazyMachine<V>, code: CallCode, env: Environment<V>, kont: Kont<V>): void {
  let stack = kont;
  for (let index = code.groups.length - 1; index >= 0; index--) stack = m.pushArguments(code, index, env, stack);
  m.go(code.operator, env, stack, "apply");
}

function primitive<V>(m: LazyMachine<V>, code: PrimitiveCode, env: Environment<V>, kont: Kont<V>): void {
  const args = valuesOf(m, code.operands, env);
  if (args === null) return;
  m.observer?.call(code.source, env.time, m.domain.constant(code.primitive));
  m.tellPassed(code.operands, env);
  callPrimitive(m, code.primitive, args, false, true, { id: code.id, site: code.source, time: env.time, kont });
}

/** ⟨(if v e₁ e₂), ρ, κ⟩ ↦ ⟨e₁, ρ, κ⟩ if v may be true, and ⟨e₂, ρ, κ⟩ if it may be false. */
function chooseBranch<V>(m: LazyMachine<V>, code: IfCode, env: Environment<V>, kont: Kont<V>): void {
  const test = valueOfOperand(m, code.test, env);
  if (m.domain.mayBeTrue(test)) m.choose(code, 0).go(code.consequent, env, kont, "then");
  if (m.domain.mayBeFalse(test)) m.choose(code, 1).go(code.alternative, env, kont, "else");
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
    m.observer?.succeed(source, env.time);
    const addresses = variables.map((variable, at) => m.bind(variable, field(at), env.time));
    m.choose(code, index).go(body, m.extend(env, id, addresses, env.time), kont, "case");
  };
  for (const { type, value, fields } of domain.records(subject)) {
    const index = alternatives.findIndex(({ tag }) => tag === type.tag);
    const names = alternatives[index]?.variables.length;
    if (index < 0) m.fail({ rule: "missing-case", value }, source, env.time);
    else if (names === fields.length) take(index, (at) => fields[at]);
    else {
      const detail = `names ${names} of the ${fields.length} fields of ${type.name}`;
      m.fail({ rule: "wrong-arity", subject: `the alternative <${type.tag}>`, detail }, source, env.time);
    }
  }
  const other = domain.only(subject, ~(Kind.Record | Kind.Unknown));
  if (other !== domain.bottom) m.fail({ rule: "missing-case", value: other }, source, env.time);
  if (domain.kinds(subject) & Kind.Unknown) for (const index of alternatives.keys()) take(index, () => domain.unknown);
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
