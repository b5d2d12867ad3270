/** Addresses for continuations stand in for the stack. With `pushdown` they must lose nothing. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/engine/budget.js";
import { analyse } from "../../src/index.js";
import { positionOf } from "../../src/ir/source.js";
import type { AnalyseOptions } from "../../src/options.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { load } from "../../src/tasks/load.js";
import { KERNEL, type Kernel } from "../../src/tasks/solve.js";
import { minimalPrograms } from "../generate/index.js";
import { factsOf, placeOf } from "../support/flows.js";
import { sampling } from "../support/soundness.js";
import { ExactStack } from "./exact-stack.js";

function exactFacts(text: string, k: number): string[] {
  const { flows, result, closures } = new ExactStack(load(text, {}, new Budget()).body, k);
  const show = (value: string) => {
    const closure = closures.get(value);
    if (closure !== undefined) return `lambda@${placeOf(positionOf(closure.lambda.span))}`;
    return value.startsWith("pair ") ? "<pair>" : value;
  };
  const facts = [...flows].flatMap(([place, values]) =>
    [...values].map(
      (value) => `${placeOf(positionOf(place.span))} ${"kind" in place ? "calls" : "holds"} ${show(value)}`,
    ),
  );
  return [...new Set([...facts, ...[...result].map((value) => `result is ${show(value)}`)])].sort();
}

/** Narrowing by tests has nothing to do with the stack, and the reference does without it. */
const UNNARROWED: Kernel = {
  ...KERNEL,
  domain: (...parts) => Object.assign(KERNEL.domain(...parts), { narrow: <V>(value: V) => value }),
};

const ourFacts = (text: string, options: AnalyseOptions) => factsOf(analyseText(text, options, UNNARROWED).report);

test.each([0, 1, 2])("at k = %i, flows and call targets equal those of an exact stack", (k) => {
  const property = fc.property(minimalPrograms({ size: 4 }), (text) => {
    const exact = exactFacts(text, k);
    expect(ourFacts(text, { k })).toEqual(exact);
    expect(factsOf(analyse(text, { k })).filter((fact) => !exact.includes(fact))).toEqual([]);
  });
  fc.assert(property, sampling(30));
});

test("a finite stack does not pass that test", () => {
  const text = `(let ((always (lambda (x) (lambda () x))) (call (lambda (f) (f))))
    (let ((yes (call (always #t))) (no (call (always #f)))) no))`;
  expect(ourFacts(text, { k: 1 })).toEqual(exactFacts(text, 1));
  expect(ourFacts(text, { k: 1, stack: "finite" })).not.toEqual(exactFacts(text, 1));
});
