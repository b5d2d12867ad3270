/** The rules for unknown code, which may force, take apart and call all that has escaped to it, and give anything. */
import { Kind } from "../../data/kinds.js";
import { Closure, type Environment } from "../kernel/environment.js";
import { applyClosure } from "./calls.js";
import { type Code, Op } from "./code.js";
import type { LazyMachine } from "./machine.js";
import { type Escape, Halt, type Kont } from "./states.js";
import { demand, valuesOf } from "./thunks.js";

/** An open program's client is unknown code, which a run does not have. What is exposed stays escaped for the rest. */
export function callClient<V>(m: LazyMachine<V>): void {
  const { domain, program } = m;
  if (program.exposed.length === 0 || (domain.kinds(domain.unknown) & Kind.Unknown) === 0) return;
  for (const value of m.exposedValues(program.exposed)) domain.escape(value);
  m.callUnknown([], new Halt("client", program.body, m.allocator.start));
}

/** A place that the analysis goes past gives what unknown code does, which gets the place's parts. */
export function goPast<V>(m: LazyMachine<V>, code: Code, env: Environment<V>, kont: Kont<V>): void {
  const { op } = code;
  if (op !== Op.Call && op !== Op.Primitive && op !== Op.Force) return;
  if (!m.passed?.has(code.source, env.time)) return;
  const parts = op === Op.Force ? [] : valuesOf(m, op === Op.Call ? code.groups.flat() : code.operands, env);
  const callee = op === Op.Call ? code.operator : undefined;
  if (callee?.op === Op.Force) parts?.push(m.space.read(m.addressOf(callee.slot, env)));
  else if (callee?.op === Op.Lambda) parts?.push(m.close(callee, env));
  if (parts !== null) m.callUnknown(parts, kont);
}

/** Unknown code gets a value. It may then return anything, or force or call whatever it holds and come back here. */
export function meddle<V>(m: LazyMachine<V>, value: V, frame: Escape<V>): void {
  const { domain, space, unknownSite: site } = m;
  const { unknown } = domain;
  domain.escape(value);
  const held = domain.escaped();
  const from = { id: site.id, site, time: m.allocator.start, kont: frame };
  const checkpoint = space.checkpoint();
  m.give(unknown, frame.kont, "return");
  space.rewind(checkpoint);
  demand(m, domain.only(held, Kind.Thunk), frame, site, from.time);
  for (const procedure of domain.procedures(held)) {
    if (!(procedure instanceof Closure)) continue;
    space.rewind(checkpoint);
    m.giveUnknowns<Code>(procedure, (clause, args, open) => applyClosure(m, procedure, clause, args, open, from));
  }
}
