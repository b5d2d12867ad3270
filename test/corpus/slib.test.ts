import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, InputError } from "../../src/index.js";
import { decode } from "../../src/languages/decode.js";
import { libraryFiles } from "../support/debian.js";

/** Why the file's analysis did not complete, if it did not. */
function obstacle(file: string): string | undefined {
  try {
    const { complete, exhausted } = analyse(decode(readFileSync(file), file), { file, open: true, timeout: 20 });
    return complete ? undefined : `${file}: out of ${exhausted}`;
  } catch (error) {
    if (error instanceof InputError) return `${file}: ${error.message}`;
    throw new Error(`absint is at fault on ${file}`, { cause: error });
  }
}

test("95% of SLIB's and JACAL's files are analysed as open programs, and the rest refused cleanly", () => {
  const files = libraryFiles();
  const obstacles = files.flatMap((file) => obstacle(file) ?? []);
  expect(files.length).toBeGreaterThan(150);
  expect(obstacles.length / files.length, obstacles.join("\n")).toBeLessThanOrEqual(0.05);
}, 900_000);
