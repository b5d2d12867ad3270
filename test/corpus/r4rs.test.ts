import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { packageFiles, readPackageFile } from "../support/debian.js";
import { hostOf } from "../support/program.js";
import { expectSound } from "../support/soundness.js";

test("r4rstest.scm passes, with its optional parts", () => {
  const [path] = packageFiles("scm").filter((file) => file.includes("r4rstest.scm"));
  const text = readPackageFile(path);
  // Its tests of input read the file itself.
  const host = hostOf({ name: "r4rstest", text, files: new Map([["r4rstest.scm", text]]) });
  const program = `${text}\n(test-cont) (test-sc4) (test-delay) errs`;
  const { failure, output, value } = run(program, { foldCase: true, host });
  expect({ failure, value }).toEqual({ failure: undefined, value: "()" });
  expect(output.match(/ ==> /g)?.length).toBeGreaterThan(500);
  expectSound(program, { foldCase: true, host });
});
