/** The annotated programs pass only if this machinery can fail them. */
import { expect, test } from "vitest";
import { optionsOf, settingsOf } from "./annotations.js";
import { faultsOf, printsOf } from "./expectations.js";

const at = (line, column) => ({ file: "p.scm", line, column });
const flow = (parts) => ({ procedures: [], primitives: [], constants: [], kinds: [], ...parts });

const REPORT = {
  file: "p.scm",
  result: flow({ constants: ['"a b"'] }),
  procedures: [{ name: "f", at: at(1, 11), parameters: [{ demand: "strict" }, { demand: "absent" }] }],
  calls: [
    { at: at(2, 4), targets: flow({ primitives: ["car"] }), callbacks: [] },
    { at: at(2, 1), targets: flow({ procedures: [0], primitives: ["cdr"], constants: ["1"] }), callbacks: [] },
  ],
  variables: [{ name: "f", at: at(1, 9), values: flow({ procedures: [0] }) }],
  findings: [],
};

function faults(first, second, findings = []) {
  const [{ annotations }] = settingsOf(`(define f (lambda (x y) ";")) ${first}\n(f (car x)) ${second}`, "p.scm");
  return faultsOf({ ...REPORT, findings }, annotations);
}

test("true annotations give no fault", () => {
  const second = '; calls: cdr one; calls "(car": car; callbacks: none\n; result: "a b"\n;; calls: only prose';
  expect(faults("; label: one; values: f = one; demand: S A", second)).toEqual([]);
});

test.each([
  ["; calls: f", "line 2: calls: expected f, found cdr f"],
  ["; cals: f", "line 2: cals: expected a known annotation, found cals"],
  ["; label: f", "line 2: label: the report has no such place"],
  ["; thunk: once", "line 2: thunk: the report has no such place"],
  ["; error: wrong-type", "line 2: missing error: wrong-type"],
])("%s is a fault", (comment, fault) => {
  expect(faults("", comment)).toEqual([fault]);
});

test("an error or a warning needs an annotation, and a note only if the program says so", () => {
  const finding = (severity) => [{ severity, rule: "wrong-type", at: at(2, 4), message: "m" }];
  expect(faults("", "; warning: wrong-type", finding("warning"))).toEqual([]);
  expect(faults("", "", finding("warning"))).toEqual(["line 2: unexpected warning: wrong-type (m)"]);
  expect(faults("", "", finding("note"))).toEqual([]);
  expect(faults("", "; notes: none", finding("note"))).toEqual(["line 2: unexpected note: wrong-type (m)"]);
});

test("each setting has its options and its own expectations", () => {
  const text = "-- absint: default\n-- absint: --gc -k 1\nmain = 1 -- prints: a; prints[--gc -k 1]: b";
  const settings = settingsOf(text, "p.core");
  expect(settings.map(({ annotations }) => printsOf(annotations))).toEqual(["a", "b"]);
  expect(optionsOf(settings[1], "p.core")).toMatchObject({ gc: true, k: 1, file: "p.core" });
});

test("an annotation for a setting or a text that is not there is refused", () => {
  expect(() => settingsOf("(f) ; calls[--gc]: f", "p.scm")).toThrow("p.scm:1: no absint: line says --gc");
  expect(() => settingsOf('(f) ; calls "(g": f', "p.scm")).toThrow('p.scm:1: the code has no "(g"');
});
