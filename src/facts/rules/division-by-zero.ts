import type { RuleDescription } from "./description.js";

export const DIVISION_BY_ZERO: RuleDescription = {
  severity: "graded",
  summary: "A divisor may be a constant zero.",
  description: "A zero written in the program reaches a division. A divisor that is merely computed is no finding.",
  example: {
    "main.scm": `\
(define (share total people) (/ total people))
(display (share 12 0))
`,
  },
  fix: "Test the divisor first, or pass another.",
  fixed: {
    "main.scm": `\
(define (share total people) (/ total people))
(display (share 12 3))
`,
  },
};
