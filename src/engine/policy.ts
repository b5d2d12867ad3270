/** What an analysis is: a way to tell time, and a way to name addresses. */
import type { Context, Site } from "./memory.js";

export type { Context, Site };

/** Both functions must be pure. An analysis ends if they have finitely many results. */
export interface Policy<Time = Context, Location = Context> {
  /** The time at which the program starts. */
  readonly start: Time;
  /**
   * The time at which a procedure's body runs, given the call and the caller's time, which is restored on return.
   * `kinds` has the kind of each of the first `splitArguments` arguments: "number", "pair", "procedure", …
   */
  tick(call: Site, time: Time, callee: Site, kinds: readonly string[]): Time;
  /** Where a variable's binding, or the data that an expression makes, is stored. Each site has its own locations. */
  alloc(site: Site, time: Time): Location;
  /** Analyse a call apart for each combination of kinds of this many leading arguments. Default: none. */
  readonly splitArguments?: number;
  /** Bind a closure's free variables anew at each call, so that its environment has a single time. */
  readonly flatClosures?: boolean;
}

/** The default export of a policy's module. */
export type Analysis = (options: { readonly k: number }) => Policy;
