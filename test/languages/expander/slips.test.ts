import { expect, test } from "vitest";
import { load } from "./support.js";

const unbound = (code) =>
  load(`(import (scheme base) (scheme write) (no such)) (define (set-x! total) ${code})`).remarks.flatMap(
    ({ rule, message }) => (rule === "unbound-variable" ? message : []),
  );

test.each([
  ["(idsplay 1)", "idsplay is not defined; did you mean display?"],
  ["(list toatl toatl)", "toatl is not defined; did you mean total?"],
  ["(lengh 1)", "lengh is not defined; did you mean length?"],
  ["(string-apppend)", "string-apppend is not defined; did you mean string-append?"],
  ["(reverze 1)", "reverze is not defined; did you mean reverse?"],
])("beside a missing library, %s is misspelt", (code, message) => expect(unbound(code)).toContain(message));

test.each(["(set-y! 1)", "(get-x! 1)", "totals", "(display* 1)", "(lengh (lengh 1))", "(push! total 1)"])(
  "%s may come from a missing library",
  (code) => expect(unbound(code)).toEqual([]),
);
