/** The rules for atoms, which give a value at once. One that fails gives bottom. */
import { Kind } from "../../data/kinds.js";
import { VOID } from "../../data/values.js";
import { type AssignCode, type Atom, Op, type PrimitiveCode, type VariableCode } from "./code.js";
import type { StrictMachine } from "./machine.js";
import type { Registers } from "./states.js";

export function valueOfAtom<V>(m: StrictMachine<V>, atom: Atom, at: Registers<V>): V {
  const value = atom.op === Op.Variable ? lookUp(m, atom, at) : compute(m, atom, at);
  m.observer?.value(atom.source, at.env.time, value);
  return value;
}

/** The values of operands, from left to right; null if one has none. */
export function valuesOf<V>(m: StrictMachine<V>, atoms: readonly Atom[], at: Registers<V>): V[] | null {
  const values = new Array<V>(atoms.length);
  for (let index = 0; index < atoms.length; index++) {
    values[index] = valueOfAtom(m, atoms[index], at);
    if (values[index] === m.domain.bottom) return null;
  }
  return values;
}

function compute<V>(m: StrictMachine<V>, atom: Exclude<Atom, VariableCode>, at: Registers<V>): V {
  switch (atom.op) {
    case Op.Constant:
      return m.domain.literal(atom.value, atom.source);
    case Op.Primitive:
      return callPrimitive(m, atom, at);
    case Op.Lambda:
      return m.close(atom, at.env);
    case Op.Assign:
      return assign(m, atom, at);
    case Op.Mark:
      return m.readMark(at.marks, atom.key);
  }
}

/** x ↦ σ(ρ(x)), less what the tests on the way here have ruled out. */
function lookUp<V>(m: StrictMachine<V>, { slot, filter, unset, source }: VariableCode, { env }: Registers<V>): V {
  const value = m.space.read(m.addressOf(slot, env));
  if (unset === null) return filter === null ? value : m.narrow(value, filter, slot.variable);
  const defined = m.domain.only(value, ~Kind.Unset);
  if (defined !== value) m.fail({ rule: unset, subject: slot.variable.name }, source, env.time);
  if (defined === m.domain.bottom) return m.despite(source, env.time, []);
  m.observer?.succeed(source, env.time);
  return defined;
}

function callPrimitive<V>(m: StrictMachine<V>, code: PrimitiveCode, at: Registers<V>): V {
  const { primitive, operands, source, filter } = code;
  const args = valuesOf(m, operands, at);
  if (args === null) return m.domain.bottom;
  m.observer?.call(source, at.env.time, m.domain.constant(primitive));
  const result = m.applyPrimitive(primitive, args, false, source, at.env.time);
  if (result === m.domain.bottom) return m.despite(source, at.env.time, args);
  return filter === null ? result : m.domain.narrow(result, filter);
}

/** (set! x v) ↦ void, with σ[ρ(x) ↦ v]. */
function assign<V>(m: StrictMachine<V>, code: AssignCode, at: Registers<V>): V {
  const value = valueOfAtom(m, code.value, at);
  if (value === m.domain.bottom) return value;
  const address = m.addressOf(code.slot, at.env);
  m.space.update(address, value);
  m.observer?.bind(code.slot.variable, at.env.time, value, address);
  return m.domain.constant(VOID);
}
