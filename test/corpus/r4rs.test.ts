import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { packageFiles, readPackageFile } from "../support/debian.js";
import { hostOf } from "../support/program.js";
import { expectSound } from "../support/soundness.js";

/** What absint gives, what the suite expects, and the call; the latest first. */
const DIFFERENCES = [
  "(0.25+0.0i 0.25 (#<procedure /> 1.0e-300+1.0e-300i 4.0e-300+4.0e-300i))",
  "(0.25+0.0i 0.25 (#<procedure /> 1.0e300+1.0e300i 4.0e300+4.0e300i))",
  ...["equal?", "eqv?", "equal?", "eqv?"].map((name) => `(#f #t (#<procedure ${name}> 0.0 -0.0))`),
];

test("r4rstest.scm passes, optional parts and all, but for the documented differences", () => {
  const [path] = packageFiles("scm").filter((file) => file.includes("r4rstest.scm"));
  const text = readPackageFile(path);
  // Its tests of input read the file itself.
  const host = hostOf({ name: "r4rstest", text, files: new Map([["r4rstest.scm", text]]) });
  const program = `${text}\n(test-cont) (test-sc4) (test-delay) (map cadr errs)`;
  const { failure, output, value } = run(program, { foldCase: true, host });
  expect({ failure, value }).toEqual({ failure: undefined, value: `(${DIFFERENCES.join(" ")})` });
  expect(output.match(/ ==> /g)?.length).toBeGreaterThan(500);
  expectSound(program, { foldCase: true, host });
});
