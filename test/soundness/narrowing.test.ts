/** What tests show of fields and assigned variables is sound, and `check` catches it if it is not. */
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { analyse, run } from "../../src/index.js";
import { Effects } from "../../src/passes/effects.js";
import { checkText } from "../../src/tasks/check.js";
import { schemePrograms } from "../generate/index.js";
import { pathPrograms } from "../generate/paths.js";
import { expectCaught, faultyDomain } from "../support/faults.js";
import { expectAllSound, expectSound, sampling } from "../support/soundness.js";

afterEach(() => vi.restoreAllMocks());

const PLAIN = { refine: false, witness: false };

test("the analysis covers the runs of programs that test, change and read", () => {
  expectAllSound(pathPrograms, fc.constantFrom(PLAIN, { ...PLAIN, k: 1 }), { runs: 120, incomplete: 0 });
});

test.each([
  [
    "a field",
    "(define (cut! p) (set-cdr! p 0))\n(define (f x)\n  (when (pair? (cdr x)) (cut! x) (cdr x)))\n(f (list 1 2))",
    "3:34 this gives 0, where the analysis has only <pair>",
  ],
  [
    "an assigned variable",
    "(define x '(1))\n(define (clear!) (set! x 0))\n(when (pair? x) (clear!) x)",
    "3:26 this gives 0, where the analysis has only <pair>",
  ],
  [
    "a length",
    "(define (grow! p) (set-cdr! p 0))\n(define (f x)\n  (when (= (length x) 1) (grow! x) (cdr x)))\n(f (list 1))",
    "3:36 this gives 0, where the analysis has only ()",
  ],
])("what was known of %s, kept past a call that changes it, is caught", (_name, program, violation) => {
  expectSound(program, {});
  vi.spyOn(Effects.prototype, "ofCall").mockReturnValue(0);
  expectCaught(checkText(program, PLAIN).report, violation);
});

test("a tag that picks the wrong pairs is caught", () => {
  const program = "(define (f e)\n  (if (eq? (car e) 'neg) (cadr e) 0))\n(f (list 'zero 5))\n(f (list 'neg 1))";
  const kernel = faultyDomain((sound) => ({
    narrow(value, filter) {
      const fields = filter.fields?.map((field) => ({
        ...field,
        filter: { ...field.filter, among: field.filter.among && ["zero"] },
      }));
      return sound.narrow(value, { ...filter, fields });
    },
  }));
  expectSound(program, {});
  expectCaught(checkText(program, PLAIN, kernel).report, "2:32 this gives (neg 1), where the analysis has only <pair>");
});

/** Makes a program likely to fail, by turning one `car` or `cons` into its kin. */
const slipped = fc.tuple(fc.oneof(pathPrograms, schemePrograms({ size: 3 })), fc.nat()).map(([text, choice]) => {
  const slips = { "(car ": "(cdr ", "(cdr ": "(car ", "(cons ": "(list ", "(pair? ": "(not " };
  const places = [...text.matchAll(/\((?:car|cdr|cons|pair\?) /g)];
  const { 0: old = "", index = 0 } = places[choice % places.length] ?? {};
  return text.slice(0, index) + (slips[old] ?? "") + text.slice(index + old.length);
});

test("refinement drops no note at a place where a run fails", () => {
  let failures = 0;
  const property = fc.property(slipped, (text) => {
    const { failure } = run(text, { maxSteps: 20_000 });
    if (failure === undefined) return;
    const isShown = (refine: boolean) =>
      analyse(text, { refine, witness: false }).findings.some(({ rule, at, alike = [], route = [] }) => {
        const places = [at, ...alike, ...route.slice(-1).map((step) => step.at)];
        return (
          !rule.startsWith("dead") &&
          places.some(({ line, column }) => line === failure.at.line && column === failure.at.column)
        );
      });
    if (!isShown(false)) return;
    failures++;
    expect(isShown(true)).toBe(true);
  });
  fc.assert(property, sampling(100));
  expect(failures).toBeGreaterThan(5);
});
