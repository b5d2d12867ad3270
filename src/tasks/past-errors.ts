/**
 * A place that always fails hides all the code after it. So the solver goes on from there as from a call of unknown
 * code, in the same fixpoint, until no new such place shows.
 */
import type { Budget } from "../engine/budget.js";
import { explore } from "../engine/explore.js";
import { type Facts, regather } from "../facts/facts.js";
import { type Fault, keyOf } from "../facts/faults.js";
import type { State } from "../machines/kernel/machine.js";
import { placeOf } from "../machines/kernel/observer.js";

export interface Onward {
  /** Of the fixpoint in which no such place is left. */
  readonly facts: Facts;
  /** The faults that were passed, as they stood then. */
  readonly passed: readonly Fault[];
}

/** The machine must have been made to go past places. `certainIn` picks the faults to pass. */
export function pastErrors(
  first: Facts,
  budget: Budget,
  certainIn = ({ faults }: Facts): readonly Fault[] => faults.filter(({ severity }) => severity === "error"),
): Onward {
  const { machine, space, naming } = first.fixpoint;
  const passed = new Map<string, Fault>();
  const opened = new Set<string>();
  let facts = first;
  while (facts.complete) {
    const certain = certainIn(facts);
    for (const fault of certain) {
      const key = `${keyOf(fault)} ${fault.blamed?.id}`;
      if (!passed.has(key)) passed.set(key, fault);
    }
    const stuck = certain.flatMap(({ rule, incidents }) =>
      incidents.flatMap(({ site, time }) => {
        const place = placeOf(site, time);
        const own = naming.undelegated(time);
        const key = `${place?.id} ${own.id}`;
        if (place === null || opened.has(key)) return [];
        opened.add(key);
        return { place, own, raises: rule === "uncaught-exception" };
      }),
    );
    if (stuck.length === 0) break;
    const start = (): void => {
      for (const { place, own, raises } of stuck) machine.passed?.add(place, own, raises);
    };
    facts = regather(facts, (progress) =>
      explore({ start, step: (state: State<never>) => machine.step(state) }, space, budget, progress),
    );
  }
  return { facts, passed: [...passed.values()] };
}
