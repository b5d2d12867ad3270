/** The rules for what only the machine can do: `apply`, `call/cc`, `eval`, and calls by unknown code. */
import { Closure } from "../kernel/environment.js";
import { CallLink } from "../kernel/machine.js";
import { valuesOf } from "./atoms.js";
import type { Code, ControlCode } from "./code.js";
import type { StrictMachine } from "./machine.js";
import { type Application, apply, applyClosure, applyOne, calleesOf, deliver } from "./rules.js";
import { Captured, type Registers, type StrictFrame } from "./states.js";

export function control<V>(m: StrictMachine<V>, { source, operands }: ControlCode, at: Registers<V>): void {
  const values = valuesOf(m, operands, at);
  if (values === null) return;
  const from = { site: source, time: at.env.time, marks: at.marks, kont: at.kont };
  if (source.operator === "apply") applyToList(m, values[0], values[1], from);
  else if (source.operator === "capture") capture(m, values[0], from);
  else if (source.operator === "eval") evaluateDatum(m, values[0], from);
  else probe(m, values[0], from);
}

/** ⟨(apply f (v …)), κ⟩ ↦ ⟨(f v …), κ⟩, for each length that the list may have. */
function applyToList<V>(m: StrictMachine<V>, operator: V, list: V, from: Application<V>): void {
  const procedures = calleesOf(m, operator, [list], from);
  m.spreadTo(procedures, list, from.site, from.time, (procedure, args, open) =>
    applyOne(m, procedure, args, open, from),
  );
}

/** ⟨(call/cc f), κ⟩ ↦ ⟨(f a), κ⟩, with σ ⊔ [a ↦ κ] (section 5.1). */
function capture<V>(m: StrictMachine<V>, receiver: V, from: Application<V>): void {
  const { site, time, kont } = from;
  const link = new CallLink<V, StrictFrame<V>>(m.capturedLinkName(site, time), false, kont.depth, site, time);
  m.space.save(link, kont);
  apply(m, receiver, [m.domain.constant(new Captured(link))], from);
}

/** ⟨(eval d), κ⟩ ↦ ⟨e, ∅, κ⟩, where d expands to e. An unknown datum is unknown code, which has every global. */
function evaluateDatum<V>(m: StrictMachine<V>, value: V, from: Application<V>): void {
  const datum = m.domain.datum(value);
  if (datum === undefined) {
    m.exposeGlobals();
    m.fail({ rule: "other" }, from.site, from.time);
    m.callUnknown([value], from);
    return;
  }
  const code = m.compileDatum(datum, from);
  if (code !== undefined) m.go(code, m.emptyEnvironment, from.marks, from.kont, "eval");
}

/** Unknown code calls what it holds in every way that it can be called. A primitive would give it nothing new. */
export function probe<V>(m: StrictMachine<V>, held: V, from: Application<V>): void {
  const { unknown } = m.domain;
  const checkpoint = m.space.checkpoint();
  for (const procedure of m.domain.procedures(held)) {
    m.space.rewind(checkpoint);
    if (procedure instanceof Captured) deliver(m, unknown, procedure.link);
    if (!(procedure instanceof Closure)) continue;
    m.giveUnknowns<Code>(procedure, (clause, args, open) => applyClosure(m, procedure, clause, args, open, from));
  }
}
