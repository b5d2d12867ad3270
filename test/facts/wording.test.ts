import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";

const IMPORTS = "(import (prefix (scheme base) s:) (rename (only (scheme base) car call/cc) (car head)))";

test.each([
  ["(head 5)", "head expects a pair"],
  ["(head 1 2)", "head takes 1 argument"],
  ["(s:quotient 1 0)", "s:quotient divides by zero"],
  ["(s:map s:car)", "s:map takes "],
  ["(call/cc)", "call/cc takes at least 1"],
  ["(s:for-each 5 (s:list 1))", "s:for-each expects a procedure"],
])("a message about %s names the built-in as it is written", (code, start) => {
  const [{ message }] = analyse(`${IMPORTS} ${code}`).findings.filter(({ severity }) => severity === "error");
  expect(message.slice(0, start.length)).toBe(start);
});
