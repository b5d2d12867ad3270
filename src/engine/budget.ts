import { createRequire } from "node:module";
import { type Allowance, Exhausted, type Resource } from "../runtime/allowance.js";

export { Exhausted, type Resource };

export interface Limits {
  readonly seconds?: number;
  readonly steps?: number;
}

/** Does some work, which the budget may stop. */
export function within<T>(work: () => T): T | Exhausted {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Exhausted) return thrown;
    throw thrown;
  }
}

/** The share of the heap that may fill, and the share with what it takes to write a report. */
const USABLE_HEAP = 0.65;
const GRACE_HEAP = 0.8;

/** The time that writing a report may always take. */
const GRACE_SECONDS = 1;

/** The young generation's part of V8's heap limit, which long-lived data cannot use. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Asking V8 about its heap takes microseconds and loads a module, so it waits for this much time or allocation. */
const MEMORY_INTERVAL_MILLISECONDS = 20;
const MEMORY_INTERVAL_BYTES = 2 ** 22;

export class Budget implements Allowance {
  readonly steps: number;
  private readonly deadline: number;
  private nextMemoryCheck = performance.now() + 10 * MEMORY_INTERVAL_MILLISECONDS;
  private reserved = 0;

  constructor(
    { seconds = Number.POSITIVE_INFINITY, steps = Number.POSITIVE_INFINITY }: Limits = {},
    private readonly heapShare = USABLE_HEAP,
  ) {
    this.steps = steps;
    this.deadline = performance.now() + seconds * 1000;
  }

  /** What is left of it, for so many steps. */
  withSteps(steps: number): Budget {
    return new Budget({ seconds: this.secondsLeft(), steps });
  }

  /** What is left of it, and a little more, to tell what was found. */
  withGrace(): Budget {
    return new Budget({ seconds: Math.max(this.secondsLeft(), 0) + GRACE_SECONDS }, GRACE_HEAP);
  }

  check(): void {
    const now = performance.now();
    if (now > this.deadline) throw new Exhausted("time");
    if (now < this.nextMemoryCheck) return;
    this.nextMemoryCheck = now + MEMORY_INTERVAL_MILLISECONDS;
    checkHeap(0, this.heapShare);
  }

  reserve(bytes: number): void {
    this.reserved += bytes;
    if (this.reserved < MEMORY_INTERVAL_BYTES) return;
    this.reserved = 0;
    checkHeap(bytes, this.heapShare);
    this.check();
  }

  private secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }
}

function checkHeap(wanted: number, share: number): void {
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  const heap = v8.getHeapStatistics();
  const usable = (heap.heap_size_limit - YOUNG_BYTES) * share;
  if (heap.used_heap_size + heap.external_memory + wanted > usable) throw new Exhausted("memory");
}
