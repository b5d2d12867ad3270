import { expect, test } from "vitest";
import type { LintReport, Opaque } from "../../src/facts/report.js";
import { toHtml } from "../../src/output/html/index.js";
import { opaqueLines } from "../../src/output/opaque.js";
import { PLAIN_VIEW } from "../../src/output/text/layout.js";
import { lintText } from "../../src/output/text/lint.js";
import { reportText } from "../../src/output/text/report.js";
import { at, SOURCE, sampleReport } from "./sample-report.js";

const stretch = (line: number, last: number, reason = "why"): Opaque => ({
  at: at(line, 1),
  end: at(last, 12),
  reason,
});

function linted(opaque: Opaque[], changes: Partial<LintReport> = {}, quiet = false): string {
  const files = [{ file: "a.scm", dialect: "generic", lines: 1000, opaque }];
  const report: LintReport = {
    schemaVersion: 1,
    complete: true,
    files,
    findings: [],
    hints: [],
    stats: { milliseconds: 1 },
  };
  return lintText({ report: { ...report, ...changes }, sources: [SOURCE] }, { quiet }, PLAIN_VIEW);
}

test("a line that two stretches touch counts once", () => {
  expect(opaqueLines([stretch(3, 4), stretch(1, 3), stretch(4, 4), { ...stretch(1, 1), at: at(1, 1, "b.scm") }])).toBe(
    5,
  );
});

test("no findings never stands alone", () => {
  expect(linted([])).toBe("no findings; 1 file, 1,000 lines, all analysed\n");
  expect(linted([stretch(1, 2), stretch(7, 9)], { hints: ["the library (a) was not found"] })).toBe(`\
Not analysed (opaque): 5 lines in 2 places
  why
    a.scm:1:1, a.scm:7:1

hint: the library (a) was not found

no findings; 1 file, 1,000 lines, 5 of them (0.5%) not analysed
`);
  expect(linted([], { complete: false }, true)).toBe("incomplete, no findings so far; 1 file, 1,000 lines\n");
  const report = sampleReport({ findings: [], opaque: [stretch(1, 2)] });
  expect(reportText({ report, sources: [SOURCE] }, {}, PLAIN_VIEW)).toMatch(
    /^a.scm: no findings; 2 lines not analysed\n/,
  );
});

test("hundreds of places take a screenful, with the largest reason first", () => {
  const many = Array.from({ length: 500 }, (_, index) => stretch(index + 1, index + 1, `reason ${index % 50}`));
  const lines = linted([...many, stretch(600, 700, "largest")]).split("\n");
  expect(lines.slice(0, 2)).toEqual(["Not analysed (opaque): 601 lines in 501 places", "  largest"]);
  expect(lines).toContain("  360 lines in 360 places for 36 other reasons");
  expect(lines.length).toBeLessThan(40);
});

test("the page shades opaque code, and its reason stays text", () => {
  const html = toHtml({ report: sampleReport({ opaque: [stretch(2, 2, "<img>")] }), sources: [SOURCE] });
  const shaded = Array.from(html.matchAll(/<span class="opaque">([^<]*)/g), ([, text]) => text).join("");
  expect(shaded).toBe("(define (apply-to");
  expect(html).toContain("<b>not analysed</b> &lt;img&gt;");
  expect(html).not.toContain("<img>");
});
