/** The rules for unknown code, which may force, take apart and call all that has escaped to it, and give anything. */
import { Kind } from "../../data/kinds.js";
import { Closure } from "../environment.js";
import { applyClosure } from "./calls.js";
import type { Code } from "./code.js";
import type { LazyMachine } from "./machine.js";
import { type Escape, Halt, type Kont } from "./states.js";
import { demand } from "./thunks.js";

/** All calls of unknown code share one link, so it is analysed once. */
export function callUnknown<V>(m: LazyMachine<V>, args: readonly V[], kont: Kont<V>): void {
  const checkpoint = m.space.checkpoint();
  for (const value of args) m.domain.escape(value);
  const link = m.link(m.main, m.unknownSite, m.emptyEnvironment, kont, null);
  m.give(m.domain.unknown, m.pushEscape(link), "unknown");
  m.space.rewind(checkpoint);
}

/** An open program's client is unknown code, which a run does not have. What is exposed stays escaped for the rest. */
export function callClient<V>(m: LazyMachine<V>): void {
  const { domain, program } = m;
  if (program.exposed.length === 0 || (domain.kinds(domain.unknown) & Kind.Unknown) === 0) return;
  for (const value of m.exposedValues(program.exposed)) domain.escape(value);
  callUnknown(m, [], new Halt("client", program.body, m.allocator.start));
}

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
    const closure: Closure<V, Code> = procedure;
    for (const clause of closure.lambda.clauses) {
      for (const count of clause.least < clause.most ? [clause.least, clause.least + 1] : [clause.least]) {
        space.rewind(checkpoint);
        applyClosure(m, closure, clause, new Array<V>(count).fill(unknown), count > clause.least, from);
      }
    }
  }
}
