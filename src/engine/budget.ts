import { createRequire } from "node:module";

export type Resource = "time" | "steps" | "memory";

export interface Limits {
  readonly seconds?: number;
  readonly steps?: number;
}

/** Thrown from inside a step that cannot finish within the budget. The engine catches it. */
export class Exhausted {
  constructor(readonly resource: Resource) {}
}

/** The share of the heap that may fill. The rest is room to write a report. */
const USABLE_HEAP = 0.7;

/** The young generation's part of V8's heap limit, which long-lived data cannot use. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Asking V8 about its heap takes microseconds and loads a module, so it waits for this much time or allocation. */
const MEMORY_INTERVAL_MILLISECONDS = 20;
const MEMORY_INTERVAL_BYTES = 2 ** 22;

export class Budget {
  readonly steps: number;
  private readonly deadline: number;
  private nextMemoryCheck = performance.now() + 10 * MEMORY_INTERVAL_MILLISECONDS;
  private reserved = 0;

  constructor({ seconds = Number.POSITIVE_INFINITY, steps = Number.POSITIVE_INFINITY }: Limits = {}) {
    this.steps = steps;
    this.deadline = performance.now() + seconds * 1000;
  }

  /** Throws `Exhausted` if time or memory has run out. */
  check(): void {
    const now = performance.now();
    if (now > this.deadline) throw new Exhausted("time");
    if (now < this.nextMemoryCheck) return;
    this.nextMemoryCheck = now + MEMORY_INTERVAL_MILLISECONDS;
    checkHeap(0);
  }

  /** Call this before allocating much at once: V8 does not survive a full heap. */
  reserve(bytes: number): void {
    this.reserved += bytes;
    if (this.reserved < MEMORY_INTERVAL_BYTES) return;
    this.reserved = 0;
    checkHeap(bytes);
    this.check();
  }
}

function checkHeap(wanted: number): void {
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  const heap = v8.getHeapStatistics();
  const usable = (heap.heap_size_limit - YOUNG_BYTES) * USABLE_HEAP;
  if (heap.used_heap_size + heap.external_memory + wanted > usable) throw new Exhausted("memory");
}
