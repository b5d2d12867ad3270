/** What a primitive knows of the engine's budget. */

export type Resource = "time" | "steps" | "memory";

/** Thrown from inside a step that cannot finish within the budget. The engine catches it. */
export class Exhausted {
  constructor(readonly resource: Resource) {}
}

export interface Allowance {
  /** Throws `Exhausted` if time or memory has run out. */
  check(): void;
  /** Call this before allocating much at once: V8 does not survive a full heap. */
  reserve(bytes: number): void;
}
