import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLEAN, folderWith, jsonLines } from "./command.js";

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(folderWith().absint("--version")).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test.each(["lint", "analyse", "run", "check", "graph", "explain"])(
  "%s has examples, and its options are documented",
  (name) => {
    const { code, stdout } = folderWith().absint(`${name} --help`);
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples:\n  absint ${name}\\s`));
    const options = [...stdout.matchAll(/^ {2}(?:-\w, )?(-[\w-]+)/gm)].map(([, option]) => option);
    expect(options).toContain("--timeout");
    const manual = readFileSync("docs/commands.md", "utf8");
    expect(options.filter((option) => !manual.includes(`\`${option}`))).toEqual(["--help"]);
  },
);

test("with no command, help goes to standard error", () => {
  expect(folderWith().absint([])).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining("Usage: absint") });
});

test.each([
  ["anlyse a.scm", "Did you mean analyse?"],
  ["analyse", "missing required argument"],
  ["analyse --nope a.scm", "unknown option '--nope'"],
  ["analyse -k -1 a.scm", "a whole number, 0 or more"],
  ["analyse -k 1.5 a.scm", "a whole number, 0 or more"],
  ["analyse -k 0x1 a.scm", "a whole number, 0 or more"],
  ["analyse --timeout 0 a.scm", "seconds above 0"],
  ["analyse --timeout soon a.scm", "seconds above 0"],
  ["analyse --format svg a.scm", "text, json, sarif, html"],
  ["analyse --language ml a.scm", "scheme, lazy, core"],
  ["analyse --krivine plain,late-thunks a.scm", "must be plain, or a list"],
  ["analyse --gc --store global a.scm", "--gc needs a store in each state"],
  ["analyse --analysis zcfa a.scm", "choose kcfa, mcfa, cpa"],
  ["analyse -I nowhere a.scm", "-I nowhere: there is no such folder"],
  ["analyse --load nowhere.scm a.scm", "cannot read nowhere.scm, given to --load"],
  ["analyse --format html a.scm b.scm", "a page shows one program"],
  ["lint nowhere", "nowhere: there is no such file or folder"],
  ["lint --root nowhere", "--root nowhere: there is no such folder"],
  ["lint --dialect lisp", "generic, r7rs, r6rs"],
  ["graph a.scm b.scm", "try --project"],
  ["graph --project --concrete", "has no --project"],
  ["run a.scm b.scm", "run takes one program"],
  ["run --max-steps 0 a.scm", "1 or more"],
  ["run .", "it is a folder"],
  ["check --report - -", "only one of the report and the program"],
  ["graph --max-steps 5 a.scm", "needs --concrete"],
  ["explain a.scm", "FILE:LINE:COLUMN"],
  ["explain a.scm:0:1", "counting from 1"],
])("absint %s is refused", (args, message) => {
  const { code, stdout, stderr } = folderWith({ "a.scm": CLEAN, "b.scm": CLEAN }).absint(args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
});

describe("--analysis MODULE", () => {
  const ID = "(define (id x) x) (define f (id (lambda (a) a))) (define g (id (lambda (b) b))) (f 1) (g 2)";
  const policy = (k: string) =>
    `{ start: [], tick: (call, time) => [call.id, ...time].slice(0, ${k}), alloc: (site, time) => time }`;
  const analyseWith = (module: string, flags = "") =>
    folderWith({ "id.scm": ID, "my #1.mjs": module }).shell(
      `absint analyse --format json --analysis "./my #1.mjs" ${flags} id.scm`,
    );
  const lastTargets = ({ stdout }: { stdout: string }) => jsonLines(stdout)[0].calls.at(-1).targets.procedures.length;

  test("takes a function of k, or a policy", () => {
    expect(lastTargets(analyseWith(`export default ({ k }) => (${policy("k")});`))).toBe(2);
    expect(lastTargets(analyseWith(`export default ({ k }) => (${policy("k")});`, "-k 1"))).toBe(1);
    expect(lastTargets(analyseWith(`export default ${policy("1")};`))).toBe(1);
  });

  test("does not wait for a timer that the module left", () => {
    expect(analyseWith(`setInterval(() => {}, 1000); export default ${policy("1")};`).code).toBe(0);
  });

  test.each([
    ["export default (", "cannot load the analysis"],
    ['throw new Error("boom");', "boom"],
    ['import "./gone.mjs";', "gone.mjs"],
    ["await new Promise(() => {});", "never finishes loading"],
    ["export const policy = {};", "default export"],
    ["export default 42;", "default export"],
    ["export default { start: [] };", "tick"],
    ['export default () => { throw new Error("boom"); };', "boom"],
    ['export default { start: [], alloc: () => [], tick() { throw new Error("boom"); } };', "boom"],
  ])("refuses %s", (module, message) => {
    const { code, stderr } = analyseWith(module);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(2);
  });
});
