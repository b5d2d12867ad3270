/** Ways to put a fault into the analysis, and to see that `check` catches it. */
import { expect } from "vitest";
import { AbstractDomain } from "../../src/domain/abstract/domain.js";
import type { GlobalSpace } from "../../src/engine/global.js";
import type { CheckReport } from "../../src/facts/report.js";
import { KERNEL, type Kernel } from "../../src/tasks/solve.js";

/** The first violation must give its step, its place, the concrete value and what the analysis had. */
export function expectCaught({ complete, sound, steps, violations }: CheckReport, expected: string): void {
  expect({ complete, sound }).toEqual({ complete: true, sound: false });
  const [{ at, step, message }] = violations;
  expect(step).toBeGreaterThan(0);
  expect(step).toBeLessThanOrEqual(steps);
  expect(`${at.line}:${at.column} ${message}`).toBe(expected.replace(" ", ` at step ${step}, `));
}

/** The kernel, with some methods of its store replaced. They are given the sound ones. */
export function faultyStore(replace: (sound: GlobalSpace<never, never, never>) => object): Kernel {
  return { ...KERNEL, space: (...parts) => overridden(KERNEL.space(...parts), replace) };
}

export function faultyDomain(replace: (sound: AbstractDomain) => Partial<AbstractDomain>): Kernel {
  return { ...KERNEL, domain: (...parts) => overridden(new AbstractDomain(...parts), replace) };
}

function overridden<T extends object>(target: T, replace: (sound: never) => object): T {
  const sound = new Proxy(Object.getPrototypeOf(target), {
    get: (methods, name) => methods[name]?.bind(target) ?? target[name as keyof T],
  });
  return Object.assign(target, replace(sound as never));
}
