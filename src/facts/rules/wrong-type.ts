import type { RuleDescription } from "./description.js";

export const WRONG_TYPE: RuleDescription = {
  severity: "graded",
  summary: "A built-in is given a value of the wrong type.",
  description:
    "Record accessors count as built-ins. A check that fails only for a value from unknown code is no finding.",
  example: {
    "main.scm": `\
(define (label n) (string-append "No. " n))
(display (label 7))
`,
  },
  fix: "Convert the value, or test for it first.",
  fixed: {
    "main.scm": `\
(define (label n) (string-append "No. " (number->string n)))
(display (label 7))
`,
  },
};
