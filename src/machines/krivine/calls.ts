/** The rules for calls: of closures, of primitives, which need values, and of `apply`, which needs a list's spine. */

import { IDENTITY_DEEP } from "../../builtins/control/hooks.js";
import { COMPOUND, Kind } from "../../data/kinds.js";
import type { Opaque } from "../../data/values.js";
import { Primitive } from "../../domain/primitive.js";
import type { Reach } from "../../domain/walk.js";
import { type ClauseCode, Closure, type Environment } from "../kernel/environment.js";
import { type ApplyCode, type Code, closureCode, type Operand } from "./code.js";
import type { LazyMachine } from "./machine.js";
import { type Application, Arguments, Halt, type Kont, Thunk, type Walker } from "./states.js";
import { demand, EVALUATED, settle, valuesOf } from "./thunks.js";

/** Where a call's arguments come from, if they are its operands. */
interface Passed<V> {
  readonly operands: readonly Operand[];
  readonly env: Environment<V>;
}

/** A call forks, once for each procedure that its operator may be. */
export function call<V>(m: LazyMachine<V>, operator: V, { code, index, env, kont }: Arguments<V>): void {
  const operands = code.groups[index];
  const args = valuesOf(m, operands, env);
  if (args === null) return;
  const from = { id: code.id, site: code.source, time: env.time, kont };
  if (m.domain.kinds(operator) & Kind.Unknown) {
    m.demands?.meet(code, index, null);
    m.tellPassed(operands, env);
  }
  const checkpoint = m.space.checkpoint();
  for (const procedure of calleesOf(m, operator, args, from)) {
    m.space.rewind(checkpoint);
    m.demands?.meet(code, index, procedure);
    applyOne(m, procedure, args, false, from, { operands, env });
  }
}

/** The known procedures that an operator may be. For anything else, the call fails or goes to unknown code. */
function calleesOf<V>(m: LazyMachine<V>, operator: V, args: readonly V[], from: Application<V>): readonly Opaque[] {
  m.observer?.call(from.site, from.time, operator);
  m.checkOperator(operator, from.site, from.time);
  if (m.domain.kinds(operator) & Kind.Unknown) {
    m.observer?.succeed(from.site, from.time);
    m.callUnknown(args, from.kont);
  }
  return m.domain.procedures(operator);
}

/** The rules for a call, by its procedure. If the arguments are `open`, the last stands for one or more. */
function applyOne<V>(
  m: LazyMachine<V>,
  procedure: Opaque,
  args: V[],
  open: boolean,
  from: Application<V>,
  passed?: Passed<V>,
): void {
  if (procedure instanceof Closure) {
    const clause = m.chooseClause<Code>(procedure, args.length, from.site, from.time);
    if (clause !== undefined) applyClosure(m, procedure, clause, args, open, from, passed);
  } else if (procedure instanceof Primitive) {
    if (passed !== undefined) m.tellPassed(passed.operands, passed.env);
    callPrimitive(m, procedure, args, open, false, from);
  }
}

/** ⟨((λ (x) e), ρ), c₂(v, κ)⟩ ↦ ⟨e, ρ[x ↦ a], b⟩ at t′ = tick(…), with σ ⊔ [a ↦ v] ⊔ [b ↦ κ]. v may be a thunk. */
export function applyClosure<V>(
  m: LazyMachine<V>,
  closure: Closure<V>,
  clause: ClauseCode<Code>,
  args: readonly V[],
  open: boolean,
  { site, time: callerTime, kont }: Application<V>,
  passed?: Passed<V>,
): void {
  const { source, remaining } = closureCode(closure);
  const waiting = kont instanceof Arguments && kont.code.source === site;
  const checkpoint = m.space.checkpoint();
  m.splitArguments(args, source.origin === "library" ? 0 : clause.least, (split, kinds) => {
    m.space.rewind(checkpoint);
    const time = m.timeOfCall(site, callerTime, source, kinds);
    if (remaining === 0) m.observer?.enter(site, callerTime, source, time, waiting);
    else if (!waiting) m.observer?.succeed(site, callerTime);
    const env = m.bindParameters(closure, clause, m.gather(clause, split, open, time), time);
    if (passed !== undefined)
      m.tellPassed(passed.operands, passed.env, clause.variables.slice(0, clause.least), env.addresses);
    const link = m.link(clause, source, env, kont, m.topMarker(kont));
    link.ofProcedure = remaining === 0;
    const state = m.go(clause.body, env, link, "call");
    m.demands?.start(closure, state);
  });
}

/** A primitive needs its arguments' values, unless it only stores them. One that looks inside them needs it all. */
export function callPrimitive<V>(
  m: LazyMachine<V>,
  primitive: Primitive,
  args: V[],
  open: boolean,
  evaluated: boolean,
  from: Application<V>,
): void {
  const { constructs, deep } = primitive.declaration;
  if (!deep && (constructs || evaluated)) applyPrimitive(m, primitive, args, open, from);
  else {
    const operator = m.domain.constant(primitive);
    startWalk(m, operator, m.domain.list(args, open, from, from.time), deep ? "all" : "items", from);
  }
}

/** What it takes out of data may be a thunk. */
function applyPrimitive<V>(
  m: LazyMachine<V>,
  primitive: Primitive,
  args: V[],
  open: boolean,
  { site, time, kont }: Application<V>,
): void {
  const result = m.applyPrimitive(primitive, args, open, site, time);
  m.observer?.value(site, time, result);
  demand(m, result, kont, site, time);
}

/** ⟨(apply f (a …)), κ⟩ ↦ ⟨(f a …), κ⟩, once the list's spine is forced. */
export function applyToList<V>(
  m: LazyMachine<V>,
  { id, source, operands }: ApplyCode,
  env: Environment<V>,
  kont: Kont<V>,
): void {
  const values = valuesOf(m, operands, env);
  if (values !== null) startWalk(m, values[0], values[1], "spine", { id, site: source, time: env.time, kont });
}

/** Printing the result forces all of it, by steps of the machine like any other. */
export function print<V>(m: LazyMachine<V>, value: V, { source, time }: Halt<V>): void {
  const from = { id: m.main.id, site: source, time, kont: new Halt<V>("value", source, time) };
  if (m.domain.kinds(value) & COMPOUND) callPrimitive(m, IDENTITY_DEEP, [value], false, true, from);
  m.give(m.domain.only(value, ~COMPOUND), from.kont, "print");
}

function startWalk<V>(m: LazyMachine<V>, operator: V, list: V, reach: Reach, from: Application<V>): void {
  const checkpoint = m.space.checkpoint();
  m.give(list, m.pushWalker(operator, list, reach, from), "deepen");
  m.space.rewind(checkpoint);
}

/** Forces the next thunk that a walk comes to. If there is none, the call goes ahead. */
export function walk<V>(m: LazyMachine<V>, walker: Walker<V>): void {
  const { domain, space } = m;
  const { reach, from } = walker;
  const list = space.read(walker.list);
  const valueOfThunk = (thunk: Opaque): V =>
    thunk instanceof Thunk ? domain.only(settle(m, space.read(thunk.cell)), EVALUATED) : domain.bottom;
  const { thunks, done } = domain.unforced(list, reach, walker.walk, valueOfThunk);
  const checkpoint = space.checkpoint();
  demand(m, thunks, walker, from.site, from.time);
  if (!done) return;
  space.rewind(checkpoint);
  const operator = space.read(walker.operator);
  const procedures = reach === "spine" ? calleesOf(m, operator, [list], from) : domain.procedures(operator);
  m.spreadTo(procedures, list, from.site, from.time, (procedure, args, open) => {
    if (reach === "spine") applyOne(m, procedure, args, open, from);
    else if (procedure instanceof Primitive) {
      const values = args.map((arg) => domain.only(arg, EVALUATED));
      applyPrimitive(m, procedure, values, open, from);
    }
  });
}
