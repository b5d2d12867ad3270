import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { packageFiles, readPackageFile } from "../support/debian.js";

test("r4rstest.scm passes, with its optional parts", () => {
  const [path] = packageFiles("scm").filter((file) => file.includes("r4rstest.scm"));
  const text = readPackageFile(path);
  const result = run(`${text}\n(test-cont) (test-sc4) (test-delay) errs`, { foldCase: true });
  expect(result.value).toBe("()");
});
