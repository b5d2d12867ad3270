/**
 * A place that always fails in some context is blamed on the call that makes the context. More context also makes some
 * that no run has, so that alone is no evidence: the call must be one that cannot come back, whoever makes it.
 */
import { groupBy, obtain } from "../data/tables.js";
import type { Time } from "../engine/memory.js";
import type { Expression } from "../ir/core.js";
import { placeOf } from "../machines/kernel/observer.js";
import type { CallStructure } from "../passes/call-structure.js";
import type { Activation, Activations, Calling } from "./activations.js";
import type { Fault } from "./faults.js";
import type { Fixpoint } from "./fixpoint.js";
import { isWritten, spanKey } from "./inventory.js";
import type { Incident } from "./outcomes.js";

export class Blame {
  private copies: Map<string, Expression[]> | undefined;

  constructor(
    private readonly fixpoint: Fixpoint,
    private readonly activations: Activations,
    private readonly structure: CallStructure,
  ) {}

  /** Each of these warnings, once for each call that must fail because of it. */
  of(warnings: readonly Fault[]): Fault[] {
    if (warnings.length === 0) return [];
    const leaving = this.leaving();
    return warnings.flatMap((fault) => {
      const byCall = new Map<Expression, Incident[]>();
      const byTime = groupBy(fault.incidents, ({ time }) => this.fixpoint.naming.undelegated(time));
      for (const [time, incidents] of byTime) {
        const place = placeOf(incidents[0].site, incidents[0].time) ?? fault.sites[0];
        for (const call of this.culprits(place, time, leaving)) obtain(byCall, call, () => []).push(...incidents);
      }
      return [...byCall].map(([blamed, incidents]) => ({ ...fault, incidents, blamed }));
    });
  }

  /** Goes out from a place, through the bodies that cannot come back, to the first calls that never do. */
  private culprits(place: Expression, time: Time, leaving: ReadonlySet<Activation | Calling>): Set<Expression> {
    const comesBack = (each: Activation | Calling): boolean => each.returns || leaving.has(each);
    const found = new Set<Expression>();
    const around = new Set([this.around(place, time)]);
    for (const activation of around) {
      if (activation === undefined || comesBack(activation)) continue;
      for (const caller of activation.callers) {
        if (comesBack(caller)) continue;
        if (!this.callingsOf(caller.place).some(comesBack)) found.add(caller.place);
        else around.add(this.around(caller.place, caller.time));
      }
    }
    return found;
  }

  /** The calls and bodies that may be left by a jump, and cannot return. */
  private leaving(): Set<Activation | Calling> {
    const calls = new Set(this.activations.jumping);
    const bodies = new Set<Activation>();
    for (const { place, time } of calls) {
      const activation = this.around(place, time);
      if (activation === undefined || activation.returns || bodies.has(activation)) continue;
      bodies.add(activation);
      for (const caller of activation.callers) calls.add(caller);
    }
    return new Set([...calls, ...bodies]);
  }

  /** A call at all times, with the copies that macros made of it. */
  private callingsOf(call: Expression): Calling[] {
    const { calls } = this.activations;
    this.copies ??= groupBy(
      [...this.structure.owners.keys()].filter((each) => each.kind === "call" && each.origin === "user"),
      ({ span }) => spanKey(span),
    );
    const copies = (call.origin === "user" && this.copies.get(spanKey(call.span))) || [call];
    return copies.flatMap((copy) => [...(calls.get(copy)?.values() ?? [])]);
  }

  private around(place: Expression, time: Time): Activation | undefined {
    const owner = this.structure.owners.get(place)?.lambda;
    return owner && this.activations.of(owner, time);
  }
}

/** Where a fault is shown. The call that starts a loop is no place that the user knows, so the place itself is. */
export function shownAt({ blamed, sites: [place] }: Fault): Expression {
  return blamed !== undefined && isWritten(blamed) ? blamed : place;
}
