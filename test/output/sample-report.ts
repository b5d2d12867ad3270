import type { Flow, Report } from "../../src/facts/report.js";
import { Source } from "../../src/ir/source.js";

export const SOURCE = new Source(
  "a.scm",
  "(define (add a b) (+ a b))\n(define (apply-to f x) (f x))\n(apply-to add 1)\n",
);

export const at = (line: number, column: number, file = "a.scm") => ({ file, line, column });

export const flow = (parts: Partial<Flow>): Flow => ({
  procedures: [],
  primitives: [],
  constants: [],
  kinds: [],
  ...parts,
});

/** A report that exercises the layouts, whatever the analysis would say of the source. */
export function sampleReport(changes: Partial<Report> = {}): Report {
  const call = { caller: null, higherOrder: false, callbacks: [] };
  return {
    schemaVersion: 1,
    file: "a.scm",
    language: "scheme",
    dialect: "generic",
    options: { analysis: "kcfa", k: 0, store: "global", gc: false, stack: "pushdown" },
    complete: true,
    result: flow({}),
    procedures: [
      { name: "add", at: at(1, 1), end: at(1, 27), reached: false, parameters: [{ name: "a" }, { name: "b" }] },
      { name: "apply-to", at: at(2, 1), end: at(2, 30), reached: true, parameters: [{ name: "f" }, { name: "x" }] },
    ],
    calls: [
      { ...call, at: at(1, 19), targets: flow({ primitives: ["+"] }) },
      { ...call, at: at(2, 24), higherOrder: true, targets: flow({ procedures: [0] }) },
      { ...call, at: at(3, 1), targets: flow({ procedures: [1] }) },
    ].map((site) => ({ ...site, end: site.at })),
    variables: [
      { name: "f", at: at(2, 19), values: flow({ procedures: [0], primitives: ["car"] }) },
      { name: "x", at: at(2, 21), values: flow({ constants: ["1", "car", "#t"], kinds: ["pair"] }) },
    ],
    findings: [
      {
        rule: "wrong-arity",
        severity: "error",
        at: at(2, 24),
        end: at(2, 29),
        message: "add takes 2 arguments, but is called with 1",
        route: [
          { at: at(1, 1), phrase: "add is defined" },
          { at: at(3, 1), phrase: "passed as f" },
        ],
      },
      { rule: "wrong-type", severity: "note", at: at(1, 19), end: at(1, 26), message: "+ may be given a pair" },
    ],
    opaque: [],
    hints: [],
    stats: { states: 1234, steps: 2000, milliseconds: 5.2 },
    ...changes,
  };
}
