import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { toSarif } from "../../src/output/sarif.js";
import { at, sampleReport } from "./sample-report.js";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
// The schema declares draft 4, which Ajv reads as it does draft 7 once these two keywords are gone.
const { $schema, id, ...rules } = schema;
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(rules);

function validRun(...args: Parameters<typeof toSarif>) {
  const log = JSON.parse(JSON.stringify(toSarif(...args)));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

test("the validator can refuse a log", () => {
  expect(validate({ version: "2.1.0", runs: [{ tool: { driver: { name: "x" } }, results: [{}] }] })).toBe(false);
});

test("a real analysis gives a valid log, whose code flow leads from the value to the fault", () => {
  const report = analyse("(define (first p)\n  (car p))\n(first 5)", { file: "my files/a.scm" });
  const [{ ruleId, locations, codeFlows }] = validRun([report], [], "1.0.0").results;
  const lines = codeFlows[0].threadFlows[0].locations.map(({ location }) => location.physicalLocation.region.startLine);
  expect([ruleId, locations[0].physicalLocation.artifactLocation.uri]).toEqual(["wrong-type", "my%20files/a.scm"]);
  expect([lines[0], lines.at(-1)]).toEqual([3, 2]);
});

test("a cause is a related location", () => {
  const [finding] = sampleReport().findings;
  const report = sampleReport({ findings: [{ ...finding, cause: at(3, 11, "b.scm") }, finding] });
  const [caused, plain] = validRun([report], [], "1.0.0").results;
  expect(caused.relatedLocations.map(({ physicalLocation }) => physicalLocation)).toEqual([
    { artifactLocation: { uri: "b.scm" }, region: { startLine: 3, startColumn: 11 } },
  ]);
  expect(plain.relatedLocations).toBeUndefined();
});

test("findings are results, with their rules, regions and code flows", () => {
  const run = validRun([sampleReport(), sampleReport({ findings: [] })], [], "1.0.0");
  const [error, note] = run.results;
  expect(run.columnKind).toBe("unicodeCodePoints");
  expect([error.level, note.level, run.tool.driver.rules[note.ruleIndex].id]).toEqual(["error", "note", "wrong-type"]);
  expect(error.locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 24,
    endLine: 2,
    endColumn: 29,
  });
  expect(error.codeFlows[0].threadFlows[0].locations).toMatchObject(
    ["add is defined", "passed as f", error.message.text].map((text) => ({ location: { message: { text } } })),
  );
  expect(run.invocations[0].executionSuccessful).toBe(true);
});

test.each([
  ["./src/my é #1?.scm", "src/my%20%C3%A9%20%231%3F.scm"],
  ["c:50%.scm", "c%3A50%25.scm"],
  ["/home/a b/[x]|.scm", "file:///home/a%20b/%5Bx%5D%7C.scm"],
  ["<stdin>", "%3Cstdin%3E"],
])("the file %s has the URI %s", (file, uri) => {
  const findings = [{ ...sampleReport().findings[1], at: at(1, 19, file) }];
  const [{ locations }] = validRun([sampleReport({ findings })], [], "1.0.0").results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test("programs that were refused or cut short fail the invocation", () => {
  const refusals = [
    { file: "b.scm", at: at(1, 1, "b.scm"), message: "unclosed" },
    { file: "c.scm", message: "no such file" },
  ];
  const [invocation] = validRun([sampleReport({ complete: false })], refusals, "1.0.0").invocations;
  expect(invocation.executionSuccessful).toBe(false);
  expect(invocation.toolExecutionNotifications).toHaveLength(3);
});

test("opaque code and hints are notifications, which do not fail the invocation", () => {
  const opaque = [{ at: at(1, 1), end: at(2, 5), reason: "a macro may be missing" }];
  const [invocation] = validRun([sampleReport({ opaque, hints: ["(a) was not found"] })], [], "1.0.0").invocations;
  expect(invocation).toMatchObject({
    executionSuccessful: true,
    toolExecutionNotifications: [
      { level: "warning", message: { text: expect.stringContaining("a macro may be missing") } },
      { level: "note", message: { text: "(a) was not found" } },
    ],
  });
});

test("a rule's help has its example and its fix", () => {
  const { help } = validRun([], [], "1.0.0").tool.driver.rules.find(({ id }) => id === "unbound-variable");
  expect(help.markdown).toMatch(/\n {4}\(display \(lenght .*Correct the spelling.*\n {4}\(display \(length /s);
});

test("a witness is a stack, the innermost call first", () => {
  const report = analyse("(define (f n)\n  (if (odd? n) (raise n)))\n(for-each f (iota 2))");
  const [{ stacks }] = validRun([report], [], "1.0.0").results;
  expect(stacks[0].frames.map(({ location }) => location.physicalLocation.region.startLine)).toEqual([2, 3]);
});
