/** Making, forcing and updating thunks (Van Horn and Might, section 4; Friedman and others, figures 2 and 5). */
import { Kind } from "../../data/kinds.js";
import { BLACK_HOLE } from "../../data/values.js";
import type { Time } from "../../engine/memory.js";
import type { Expression } from "../../ir/core.js";
import type { Failure } from "../../runtime/failure.js";
import type { Environment } from "../kernel/environment.js";
import { type DelayCode, Op, type Operand } from "./code.js";
import type { LazyMachine } from "./machine.js";
import { type Kont, type Marker, Suspension, Thunk } from "./states.js";

/** What is left of a cell's contents without its pointers, suspensions and black holes. */
export const EVALUATED = ~(Kind.Thunk | Kind.BlackHole);

/** What an operand passes: a new thunk, or as in section 4.1 a value or what a variable holds. */
export function valueOfOperand<V>(m: LazyMachine<V>, operand: Operand, env: Environment<V>): V {
  if (operand.op === Op.Delay) return delay(m, operand, env);
  let value: V;
  if (operand.op === Op.Constant) value = m.domain.literal(operand.value, operand.source);
  else if (operand.op === Op.Lambda) {
    value = m.close(operand, env);
    m.demands?.make(value);
  } else {
    value = m.space.read(m.addressOf(operand.slot, env));
    if (operand.filter !== null) value = m.narrow(value, operand.filter, operand.slot.variable);
  }
  m.observer?.value(operand.source, env.time, value);
  return value;
}

/** The values of operands; null if one has none. */
export function valuesOf<V>(m: LazyMachine<V>, operands: readonly Operand[], env: Environment<V>): V[] | null {
  const values = operands.map((operand) => valueOfOperand(m, operand, env));
  return values.includes(m.domain.bottom) ? null : values;
}

/** e ↦ a, with σ ⊔ [a ↦ d(e, ρ)], where a = alloc(e, t). */
function delay<V>(m: LazyMachine<V>, code: DelayCode, env: Environment<V>): V {
  const cell = m.allocator.alloc(code, env.time);
  m.space.bind(cell, m.domain.constant(new Suspension(code, m.capture(code.id, code.captures, env, env.time))));
  m.stats.thunks++;
  const thunk = m.domain.constant(new Thunk(cell, code, env.time));
  m.demands?.make(thunk);
  return thunk;
}

/** Hands a continuation what may be a value or a thunk. */
export function demand<V>(m: LazyMachine<V>, held: V, kont: Kont<V>, site: Expression, time: Time): void {
  const { domain, space } = m;
  const checkpoint = space.checkpoint();
  let contents = domain.only(held, EVALUATED);
  for (const thunk of domain.thunks(held)) {
    if (!(thunk instanceof Thunk)) continue;
    m.demands?.enter(thunk);
    const cell = space.read(thunk.cell);
    contents = domain.join(contents, settle(m, cell));
    for (const inner of domain.thunks(cell)) {
      if (inner instanceof Suspension) force(m, thunk, inner, kont);
      space.rewind(checkpoint);
    }
  }
  // A store that only grows keeps every black hole, so that one proves nothing.
  if (domain.kinds(contents) & Kind.BlackHole) m.fail({ ...blackHole(site), doubtful: true }, site, time);
  // ⟨x, ρ, κ⟩ ↦ ⟨v, κ⟩, if σ(ρ(x)) = c(v).
  m.give(domain.only(contents, EVALUATED), kont, "value");
}

/** A cell's contents, with its pointer to another cell followed. That one has been started, so it has no pointer. */
export function settle<V>(m: LazyMachine<V>, contents: V): V {
  const { domain } = m;
  let settled = domain.only(contents, ~Kind.Thunk);
  for (const target of domain.thunks(contents)) {
    if (target instanceof Thunk) settled = domain.join(settled, domain.only(m.space.read(target.cell), ~Kind.Thunk));
  }
  return settled;
}

export function blackHole(site: Expression): Failure<never> {
  const subject = site.kind === "reference" && site.origin === "user" ? site.variable.name : "a value";
  return { rule: "uninitialised-variable", detail: `${subject} is needed to compute itself (a black hole)` };
}

/**
 * ⟨x, ρ, κ⟩ ↦ ⟨e, ρ′, c₁(a, κ)⟩, with σ[a ↦ •], if a = ρ(x) and σ(a) = d(e, ρ′).
 * With collapsed markers, if κ = c₁(b, κ′), it is ⟨e, ρ′, κ⟩ with σ[a ↦ b].
 */
function force<V>(m: LazyMachine<V>, thunk: Thunk<V>, { code, env }: Suspension<V>, kont: Kont<V>): void {
  const { domain, space } = m;
  const top = m.topMarker(kont);
  const checkpoint = space.checkpoint();
  if (domain.mayBeFalse(top)) {
    space.update(thunk.cell, domain.constant(BLACK_HOLE));
    const marker = m.pushMarker(thunk, m.link(code, code.source, env, kont, null));
    const state = m.go(code.body, env, marker, "force");
    m.demands?.start(thunk, state);
  }
  if (domain.mayBeTrue(top)) {
    const other = domain.only(top, Kind.Thunk);
    space.rewind(checkpoint);
    space.update(thunk.cell, other);
    m.demands?.update(thunk, other);
    const state = m.go(code.body, env, m.link(code, code.source, env, kont, other), "redirect");
    m.demands?.start(thunk, state);
  }
}

/** ⟨v, c₁(a, κ)⟩ ↦ ⟨v, κ⟩, with σ[a ↦ c(v)]. */
export function update<V>(m: LazyMachine<V>, value: V, { thunk, kont }: Marker<V>): void {
  m.space.update(thunk.cell, value);
  if (thunk.code !== m.entryThunk) m.stats.updates++;
  m.demands?.update(thunk, value);
  m.give(value, kont, "update");
}
