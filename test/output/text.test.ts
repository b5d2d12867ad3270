import fc from "fast-check";
import picocolors from "picocolors";
import { describe, expect, test } from "vitest";
import type { CheckReport, Report } from "../../src/facts/report.js";
import { Source } from "../../src/ir/source.js";
import { jsonLine } from "../../src/output/json.js";
import { checkReportText } from "../../src/output/text/check.js";
import { PLAIN_VIEW } from "../../src/output/text/layout.js";
import { Listing } from "../../src/output/text/listing.js";
import { widthOf } from "../../src/output/text/printable.js";
import { reportText, type TextOptions } from "../../src/output/text/report.js";
import { at, flow, SOURCE, sampleReport } from "./sample-report.js";

const text = (changes: Partial<Report> = {}, options: TextOptions = {}, view = PLAIN_VIEW) =>
  reportText({ report: sampleReport(changes), sources: [SOURCE] }, options, view);

const FINDING = `a.scm:2:24: error: add takes 2 arguments, but is called with 1 [wrong-arity]
  2 | (define (apply-to f x) (f x))
    |                        ^^^^^
    a.scm:1:1: add is defined
    a.scm:3:1: passed as f
`;

describe("the analysis report", () => {
  test("has a summary, findings, calls with the higher-order first, and variables", () => {
    expect(text()).toBe(`a.scm: 1 error, 1 note (--possible shows it)
  2 procedures, 1 reached; 3 calls, 1 higher-order
  scheme, kcfa, k = 0, global store, pushdown stack: 1,234 states in 5 ms
  result: nothing

${FINDING}
Higher-order calls
  2:24  (f x)  add@1:1

Direct calls
  3:1  (apply-to add 1)  apply-to@2:1
  1 call of built-ins, not listed

Variables
  2:19  f  add@1:1, car
  2:21  x  <pair>, 1, 'car, #t
`);
  });

  test("has notes only if asked, and only findings if quiet", () => {
    expect(text({}, { quiet: true })).toBe(FINDING);
    expect(text({}, { least: "note" })).toContain("a.scm:1:19: note: + may be given a pair [wrong-type]\n");
  });

  test("shows together the notes that share a cause", () => {
    const finding = (severity, line, column, cause) => {
      const place = { at: at(line, column), end: at(line, column + 1) };
      return { rule: "wrong-type", severity, ...place, message: `at ${column}`, cause };
    };
    const findings = [
      finding("note", 1, 19, at(3, 15)),
      finding("note", 1, 22, at(3, 11)),
      finding("warning", 1, 24, at(3, 15)),
      finding("note", 2, 24, at(3, 15)),
      finding("note", 2, 25, undefined),
      finding("note", 2, 27, undefined),
    ];
    const blocks = text({ findings }, { quiet: true, least: "note" }).split("\n\n");
    expect(blocks[0]).toBe(`2 notes about the value made at a.scm:3:15
  3 | (apply-to add 1)
    |               ^
a.scm:1:19: note: at 19 [wrong-type]
  1 | (define (add a b) (+ a b))
    |                   ^
a.scm:2:24: note: at 24 [wrong-type]`);
    expect(blocks.slice(1).map((block) => block.split(": ")[0])).toEqual([
      "a.scm:1:22",
      "a.scm:1:24",
      "a.scm:2:25",
      "a.scm:2:27",
    ]);
  });

  test("says if it is incomplete", () => {
    expect(text({ complete: false, findings: [] })).toMatch(
      /^a\.scm: incomplete, no findings so far\n.*stopped early/s,
    );
  });

  test("shows contexts, callbacks, raises, permissions and hints", () => {
    const contexts = [{ context: ["a.scm:3:1", "pair"], targets: flow({ primitives: ["map"] }) }];
    const shown = text({
      calls: [{ ...sampleReport().calls[2], targets: flow({ primitives: ["map"] }), callbacks: [0], contexts }],
      raises: [{ at: at(1, 19), handlers: [at(2, 1), at(1, 1, "b.scm")], uncaught: true }],
      permissions: [{ at: at(2, 24), outcome: "either" }],
      hints: ["try --open"],
    });
    expect(shown).toMatch(/Higher-order calls\n.* map, which calls add@1:1\n +in \[3:1 pair\]: map\n/);
    expect(shown).toContain("Raises\n  1:19  (+ a b)  handler@2:1, handler@b.scm:1:1, uncaught\n");
    expect(shown).toContain("Permission tests\n  2:24  (f x)  granted or denied\n");
    expect(shown).toContain("\nhint: try --open\n");
  });

  test("shows by-need verdicts", () => {
    const [add, applyTo] = sampleReport().procedures;
    const parameters = [{ name: "f", demand: "strict" } as const, { name: "x", demand: "absent" } as const];
    const procedures = [add, { ...applyTo, parameters, oneShot: true }];
    const shown = text({ language: "lazy", procedures, thunks: [{ at: at(1, 19), entries: "once" }] });
    expect(shown).toContain("Signatures\n  2:1  apply-to  (f: strict, x: absent) one-shot\n");
    expect(shown).toContain("  1:19  (+ a b)  forced at most once\n");
  });

  test.each([60, 80, 100])("fits a terminal of %i columns, and is the same in colour", (width) => {
    const values = flow({ constants: Array.from({ length: 99 }, (_, n) => `"名前-${"x".repeat(n % 20)}"`) });
    const changes = {
      variables: [{ name: "v".repeat(300), at: at(2, 19), values }],
      findings: [{ ...sampleReport().findings[0], message: "many words ".repeat(30).trim() }],
    };
    const view = { ...PLAIN_VIEW, width, terminal: true };
    const plain = text(changes, {}, view);
    expect(plain.split("\n").filter((line) => widthOf(line) > width)).toEqual([]);
    expect(plain).toMatch(/and\s+76\s+more/);
    const coloured = text(changes, {}, { ...view, palette: picocolors.createColors(true) });
    expect(coloured).toContain("\x1b[31merror:");
    expect(coloured.replaceAll("\x1b", "ESC").replace(/ESC\[\d+m/g, "")).toBe(plain);
  });
});

describe("source lines", () => {
  const frame = (line: string, column: number, endColumn: number, width = 100) =>
    new Listing([new Source("a.scm", line)]).frame(at(1, column), at(1, endColumn), "red", { ...PLAIN_VIEW, width });

  test.each([
    ["a tab", "\t(f x)", 2, 7, "        (f x)", "        ^^^^^"],
    ["wide characters", '"😀名" (f 名)', 6, 11, '"😀名" (f 名)', "       ^^^^^^"],
    ["a combining mark", "e\u0301 (f)", 4, 7, "e\u0301 (f)", "  ^^^"],
    ["controls", "\x1b\u202e (f)", 4, 7, "\\x1b;\\x202e; (f)", "             ^^^"],
    ["the end of the line", "(f", 3, 3, "(f", "  ^"],
  ])("carets stay under the code with %s", (_, line, column, end, shown, carets) => {
    expect(frame(line, column, end)).toEqual([`  1 | ${shown}`, `    | ${carets}`]);
  });

  test("a long line is clipped around the place", () => {
    const filler = fc.nat(400).chain((count) => fc.constantFrom("a", "名", "\t", "😀 ").map((s) => s.repeat(count)));
    fc.assert(
      fc.property(filler, filler, fc.integer({ min: 40, max: 100 }), (before, after, width) => {
        const column = [...before].length + 1;
        const [line, carets] = frame(`${before}(X)${after}`, column, column + 3, width);
        expect(widthOf(line)).toBeLessThanOrEqual(width);
        expect(carets.slice(widthOf(line.slice(0, line.indexOf("(X)"))))).toBe("^^^");
      }),
      { seed: 1 },
    );
  });

  test.each([
    ['(f ")" #\\) [g]) (h)', '(f ")" #\\) [g])'],
    ["(let   ((x 1)) ; why", "(let ((x 1)) …"],
  ])("the excerpt of %s ends with its form", (line, excerpt) => {
    expect(new Listing([new Source("a.scm", line)]).excerpt(at(1, 1))).toBe(excerpt);
  });

  test.each([
    ["call", "f (a + 1) b"],
    ["thunk", "a + 1"],
    ["thunk", "b"],
    ["thunk", "f (a + 1) b * 2"],
    ["call", "g y"],
  ] as const)("in Core, the excerpt of the %s %s ends with it", (of, excerpt) => {
    const line = "m = let y = f (a + 1) b * 2 in g y -- note";
    const listing = new Listing([new Source("a.scm", line)]);
    expect(listing.excerpt(at(1, line.indexOf(excerpt) + 1), of)).toBe(excerpt);
  });
});

describe("the check report", () => {
  const check = (changes: Partial<CheckReport>) => {
    const passed = { schemaVersion: 1, file: "a.scm", sound: true, complete: true, run: "finished" } as const;
    const report = { ...passed, steps: 12, violations: [], gaps: [], callEdges: { observed: 3, predicted: 4 } };
    return checkReportText({ report: { ...report, ...changes }, sources: [SOURCE] }, false, PLAIN_VIEW);
  };

  test("gives precision, gaps and verdicts", () => {
    const shown = check({
      gaps: [{ at: at(2, 24), observed: 1, predicted: 2 }],
      verdicts: [{ verdict: "strict", proved: 0.5, covered: 1 / 3, actual: 1 }],
    });
    expect(shown).toMatch(/^a\.scm: sound.*12 steps.*3 observed, 4 predicted \(75%\)/s);
    expect(shown).toContain("  2:24  (f x)  2 targets predicted, 1 observed\n");
    expect(shown).toMatch(/parameter strict +50% +33\.3% +100%\n/);
  });

  test("says how far it got, and where the analysis is wrong", () => {
    expect(check({ run: "cut-off" })).toContain("cut off");
    expect(check({ run: "failed", failure: { at: at(2, 24), message: "no" } })).toMatch(/failed:\s+a\.scm:2:24:\s+no/);
    expect(check({ complete: false, sound: false })).toBe("a.scm: not checked, as the analysis is incomplete\n");
    expect(check({ sound: false, violations: [{ at: at(2, 24), message: "add was called" }] })).toMatch(
      /^a\.scm: unsound: 1 violation\n.*a\.scm:2:24: error: add was called\n {2}2 \| /s,
    );
  });
});

test("JSON escapes every control character, and reads back the same", () => {
  const name = "\x1b\x7f\x9b\u202e\u2028é";
  expect(jsonLine(name)).toBe('"\\u001b\\u007f\\u009b\\u202e\\u2028é"\n');
  expect(JSON.parse(jsonLine(name))).toBe(name);
});

test("a witness's stack stands under its finding, and a long one is cut short", () => {
  const stack = Array.from({ length: 9 }, (_, index) => at(index + 1, 1));
  const findings = [{ ...sampleReport().findings[0], witness: { steps: 1200, stack } }];
  expect(text({ findings }, { quiet: true })).toContain(`
    A run fails at step 1,200, with this stack:
      at a.scm:1:1
      from a.scm:2:1
      from a.scm:3:1
      from a.scm:4:1
      …
      from a.scm:9:1
`);
});
