/** A check that cannot fail shows nothing. Each fault here is put in through a parameter, and must be caught. */
import { describe, test } from "vitest";
import { Kind } from "../../src/data/kinds.js";
import { GlobalSpace } from "../../src/engine/global.js";
import type { Report } from "../../src/facts/report.js";
import { analyse, check } from "../../src/index.js";
import { checkText } from "../../src/tasks/check.js";
import { KERNEL, type Kernel } from "../../src/tasks/solve.js";
import { expectCaught, faultyDomain, faultyStore } from "../support/faults.js";
import { expectSound } from "../support/soundness.js";

const KERNEL_FAULTS: [name: string, kernel: Kernel, program: string, violation: string][] = [
  [
    "a store that overwrites where it should join",
    {
      ...KERNEL,
      space: ({ bottom }) => new GlobalSpace({ bottom, join: (old, now) => (now === bottom ? old : now), trace() {} }),
    },
    "(define x 1)\n(set! x 'two)\nx",
    "1:1 the store is given 1, where the analysis has only two",
  ],
  [
    "a dropped continuation",
    faultyStore((sound) => ({
      resume(link, follow) {
        const [first] = sound.everSaved(link);
        sound.resume(link, (caller) => caller === first && follow(caller));
      },
    })),
    "(define (one) 1)\n(define a (one))\n(define b (one))\nb",
    "1:1 the store is given 1, where the analysis has nothing",
  ],
  [
    "a lost dependency",
    faultyStore((sound) => ({ read: sound.everHeld })),
    "(define (id x) x)\n(define a (id 1))\n(define b (id 'two))\nb",
    "1:16 the store is given two, where the analysis has only 1",
  ],
  [
    "a read of many fields that sees only the first",
    faultyStore((sound) => ({ readGroup: (_name, members) => sound.read(members()[0]) })),
    "(define p (cons 1 1))\n(set! p (cons 'two 2))\n(car p)",
    "3:1 this gives two, where the analysis has only 1",
  ],
  [
    "an assignment that is ignored",
    faultyStore(() => ({ update() {} })),
    "(let ((x 1))\n  (set! x 2)\n  x)",
    "2:3 the store is given 2, where the analysis has only 1",
  ],
  [
    "a wrong abstract primitive",
    faultyDomain((sound) => ({
      apply: (primitive, ...rest) =>
        primitive.name === "/" ? sound.lattice.of(Kind.Integer) : sound.apply(primitive, ...rest),
    })),
    "(define (half n) (/ n 2))\n(half 4)\n(half 3)",
    "1:18 this gives 3/2, where the analysis has only <integer>",
  ],
  [
    "a mutation that is ignored, even if nothing reads it",
    faultyDomain((sound) => ({
      apply: (primitive, ...rest) =>
        primitive.name === "set-car!" ? sound.lattice.of(Kind.Void) : sound.apply(primitive, ...rest),
    })),
    "(define p (cons 1 2))\n(set-car! p 'new)\n0",
    "2:1 a field is given new, where the analysis has only 1",
  ],
  [
    "a primitive that never fails",
    faultyDomain((sound) => ({
      apply: (primitive, args, open, site, time) => sound.apply(primitive, args, open, site, time, { fail() {} }),
    })),
    "(define v (vector 1))\n(vector-ref v 3)",
    "2:1 this fails, but never in the analysis: vector-ref: index 3 is out of range for a length of 1",
  ],
  [
    "a branch narrowed wrongly",
    faultyDomain((sound) => ({
      narrow: (value, filter) => sound.narrow(value, { ...filter, kinds: filter.kinds & ~Kind.Null }),
    })),
    "(define (f x)\n  (if (pair? x) 'pair x))\n(f 1)\n(f '())",
    "2:23 this gives (), where the analysis has only 1",
  ],
  [
    "a test that takes one branch only",
    faultyDomain((sound) => ({ mayBeFalse: (value) => !sound.mayBeTrue(value) })),
    "(define (f x)\n  (if x 'yes 'no))\n(f #t)\n(f #f)",
    '2:14 the rule "else" leads to a state here that the analysis never reaches',
  ],
  [
    "a callee that is skipped",
    faultyDomain((sound) => ({ procedures: (value) => sound.procedures(value).slice(0, 1) })),
    "(define (call f) (f 1))\n(call (lambda (a) a))\n(call (lambda (b) b))",
    "3:7 this procedure is called, but the report says that it never is",
  ],
  [
    "a rest list that lacks an item",
    faultyDomain((sound) => ({ list: (items, ...rest) => sound.list(items.slice(0, 1), ...rest) })),
    "(define (f . items) 0)\n(f 1 'two)",
    "2:1 a field is given (two), where the analysis has only ()",
  ],
  [
    "unknown code that calls nothing back",
    faultyDomain(() => ({ escapeVariables() {} })),
    "(define (greet) 'hello)\n(eval '(greet))",
    "1:1 greet is called, but the report says that it never is",
  ],
];

test.each(KERNEL_FAULTS)("%s is caught", (_name, kernel, program, violation) => {
  expectSound(program, {});
  expectCaught(checkText(program, {}, kernel).report, violation);
});

describe("a by-need verdict", () => {
  const PROGRAM = `choose c x y = if c (x + x) y;
twoOf g = g 1 + g 2;
main = choose (1 < 2) (twoOf (\\v . v)) (3 * 4)`;

  const thunkAt = ({ thunks = [] }: Report, column: number) =>
    thunks.filter(({ at }) => at.line === 3 && at.column === column)[0];

  test.each<[string, (report: Report) => object, object, string]>([
    [
      "never",
      (report) => thunkAt(report, 16),
      { entries: "never" },
      "3:16 this thunk is forced, but the report says that it never is",
    ],
    [
      "once",
      (report) => thunkAt(report, 24),
      { entries: "once" },
      "3:24 this thunk is forced twice, but the report says at most once",
    ],
    [
      "one-shot",
      ({ procedures }) => procedures[2],
      { oneShot: true },
      "3:31 one closure of this procedure is called twice, but the report calls it one-shot",
    ],
    [
      "strict",
      ({ procedures }) => procedures[0].parameters[2],
      { demand: "strict" },
      "1:12 a call returns without evaluating this parameter, but the report calls it strict",
    ],
    [
      "absent",
      ({ procedures }) => procedures[0].parameters[1],
      { demand: "absent" },
      "1:10 this parameter is evaluated, but the report calls it absent",
    ],
  ])("of %s that is false is caught", (_name, find, claim, violation) => {
    const report = analyse(PROGRAM, { language: "core" });
    expectSound(PROGRAM, { report: structuredClone(report) });
    Object.assign(find(report), claim);
    expectCaught(check(PROGRAM, { report }), violation);
  });
});

describe("a saved report", () => {
  const PROGRAM = `(import (scheme base) (absint security))
(define (up n) (+ n 1))
(define (down n) (- n 1))
(define (call f) (f 1))
(define sign (if (> (call up) (call down)) 'plus 'minus))
(map up '(1))
(test (disk) 'open 'shut)`;

  const onLine = <T extends { at: { line: number } }>(items: T[] | undefined, line: number): T =>
    (items ?? []).filter(({ at }) => at.line === line)[0];

  const claim = ({ findings }: Report, rule, severity, line: number, from: number, to: number) => {
    const at = { file: "program", line, column: from };
    findings.push({ rule, severity, at, end: { ...at, column: to }, message: "" });
  };

  test.each<[string, (report: Report) => unknown, string]>([
    [
      "one target removed",
      ({ calls }) => onLine(calls, 4).targets.procedures.pop(),
      "4:18 this calls down@3:1, where the report has only up@2:1",
    ],
    [
      "a call left out",
      ({ calls }) => calls.splice(calls.indexOf(onLine(calls, 4)), 1),
      "4:18 this calls up@2:1, but the report does not list this place",
    ],
    [
      "a callback removed",
      ({ calls }) => onLine(calls, 6).callbacks.pop(),
      "6:1 up is called back from here, where the report has nothing",
    ],
    [
      "a variable's value removed",
      ({ variables }) => onLine(variables, 5).values.constants.splice(0, 2, "minus"),
      "5:9 sign holds plus, where the report has only minus",
    ],
    [
      "another result",
      ({ result }) => result.constants.splice(0, 2, "shut"),
      "7:1 the program gives open, where the report has only shut",
    ],
    [
      "a live procedure called dead",
      ({ procedures }) => Object.assign(procedures[1], { reached: false }),
      "3:1 down is called, but the report says that it never is",
    ],
    [
      "a live branch called dead",
      (report) => claim(report, "dead-branch", "warning", 5, 44, 49),
      "5:44 this is evaluated, but lies in a branch that the report calls dead",
    ],
    [
      "an error that does not happen",
      (report) => claim(report, "wrong-type", "error", 2, 16, 23),
      "2:16 this succeeds, but the report says that it always fails",
    ],
    [
      "a permission denied",
      ({ permissions }) => Object.assign(onLine(permissions, 7), { outcome: "denied" }),
      "7:1 permission is granted, which the report rules out",
    ],
  ])("with %s is caught", (_name, spoil, violation) => {
    const report = analyse(PROGRAM);
    expectSound(PROGRAM, { report: structuredClone(report) });
    spoil(report);
    expectCaught(check(PROGRAM, { report }), violation);
  });
});
