import type { RuleDescription } from "./description.js";

export const UNSPECIFIED_VALUE: RuleDescription = {
  severity: "warning",
  summary: "The missing arm of a conditional can reach an operation that needs a type.",
  description:
    "An if with no alternative, a when, an unless, and a cond or case with no else give an unspecified value when no arm applies. The first operation that each such value reaches is reported.",
  example: {
    "main.scm": `\
(define (suffix count) (if (> count 1) "s"))
(display (string-append "argument" (suffix (length (command-line)))))
`,
  },
  fix: "Add the arm. If that case cannot happen, have the arm call error.",
  fixed: {
    "main.scm": `\
(define (suffix count) (if (> count 1) "s" ""))
(display (string-append "argument" (suffix (length (command-line)))))
`,
  },
};
