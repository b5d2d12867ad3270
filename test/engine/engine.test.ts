import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget, Exhausted } from "../../src/engine/budget.js";
import { explore, type Progress } from "../../src/engine/explore.js";
import { Role } from "../../src/engine/memory.js";
import { Names } from "../../src/engine/names.js";
import { Readers, Worklist } from "../../src/engine/worklist.js";

test("tuples have the same name just if they are equal, however far the table grows", () => {
  const part = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(2 ** 24, 2 ** 31 - 1, -(2 ** 31)));
  const tuples = fc.tuple(fc.constantFrom(Role.State, Role.Frame), part, part, part, part);
  const [names, model] = [new Names(), new Map<string, number>()];
  const wrong = fc.sample(tuples, { seed: 1, numRuns: 30_000 }).filter((tuple) => {
    if (!model.has(tuple.join())) model.set(tuple.join(), model.size + 1);
    return names.name(...tuple) !== model.get(tuple.join());
  });
  expect(wrong).toEqual([]);
  expect(model.size).toBeGreaterThan(10_000);
});

test("a reader is stepped once more, however much of what it read has grown, and after all new work", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, waiting: false, stale: true, steps: 0, cost: 0 }));
  const worklist = new Worklist<typeof a>();
  const drain = () => Array.from({ length: 4 }, () => worklist.next()?.name).join("");
  const [x, y] = [new Readers<typeof a>(), new Readers<typeof a>()];
  for (const task of [a, b, a]) x.add(task);
  y.add(b);
  x.wake(worklist);
  y.wake(worklist);
  worklist.add(c);
  expect(drain()).toBe("cab");
  x.add(b);
  x.wake(worklist);
  expect(drain()).toBe("b");
});

describe("a budget", () => {
  /** Counts down from a number. */
  function countDown(from: number, budget: Budget, work = () => {}): Progress {
    const pending: number[] = [];
    const progress = { steps: 0 };
    const step = (n: number) => {
      work();
      if (n > 1) pending.push(n - 1);
    };
    explore({ start: () => pending.push(from), step }, { add() {}, next: () => pending.pop() }, budget, progress);
    return progress;
  }

  test.each([1, 7, 10_000])("of %i steps allows just that many", (steps) => {
    expect(countDown(steps, new Budget({ steps }))).toEqual({ steps });
    expect(countDown(steps + 1, new Budget({ steps }))).toEqual({ steps, exhausted: "steps" });
  });

  test("of time ends an endless exploration", () => {
    expect(countDown(Number.POSITIVE_INFINITY, new Budget({ seconds: 0.01 })).exhausted).toBe("time");
  });

  test("refuses an allocation that the heap could not hold, from inside a step", () => {
    const budget = new Budget();
    expect(countDown(5, budget, () => budget.reserve(2 ** 40))).toEqual({ steps: 1, exhausted: "memory" });
    expect(() => budget.reserve(2 ** 40)).toThrow(Exhausted);
  });
});
