/** A run's stack, kept in its time. A return restores the caller's time, and a tail call does not, so it shows too. */
import type { Value } from "../../data/values.js";
import { FreshAllocator } from "../../engine/allocator.js";
import type { Site, Time } from "../../engine/memory.js";
import type { Expression } from "../../ir/core.js";
import { CONCRETE_POLICY } from "../policies.js";

class Called implements Time {
  readonly id = 0;
  readonly context = CONCRETE_POLICY.start;
  readonly depth: number;

  constructor(
    readonly call: Site,
    readonly caller: Time,
    readonly origin: Site | null,
  ) {
    this.depth = depthOf(caller) + 1;
  }
}

function depthOf(time: Time): number {
  return time instanceof Called ? time.depth : 0;
}

export class ChainAllocator extends FreshAllocator<Value> {
  constructor() {
    super(CONCRETE_POLICY);
  }

  /** A loop takes no room. */
  override tick(call: Site, time: Time): Time {
    return time instanceof Called && time.call === call && time.origin === null ? time : new Called(call, time, null);
  }

  override delegate(call: Site, time: Time): Time {
    return new Called(call, time, call);
  }
}

/** The user's calls that are under way, the innermost first, each once. For a thunk, those under which it was made. */
export function callsAt(time: Time): Expression[] {
  const calls = new Set<Expression>();
  // The machines tick with expressions alone.
  for (let link = time; link instanceof Called; link = link.caller) calls.add(link.call as Expression);
  return [...calls].filter(({ origin }) => origin !== "library");
}

/** Whether the innermost call that is under way at both times is of a built-in, as that of a `guard` is for its body and its clauses. */
export function meetInLibrary(first: Time, second: Time): boolean {
  let [a, b] = [first, second];
  while (a !== b && a instanceof Called && b instanceof Called) {
    if (a.depth >= b.depth) a = a.caller;
    else b = b.caller;
  }
  return a === b && a.origin !== null;
}
