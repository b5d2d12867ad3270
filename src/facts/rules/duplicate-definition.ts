import type { RuleDescription } from "./description.js";

export const DUPLICATE_DEFINITION: RuleDescription = {
  severity: "warning",
  summary: "A module defines a name twice, or a script does before any use of the first.",
  description: "The second definition replaces the first, or the Scheme refuses the module.",
  example: {
    "main.scm": `\
(define (size s) (string-length s))
(define (size v) (vector-length v))
(display (size #(1 2)))
`,
  },
  fix: "Delete one definition, or rename it.",
  fixed: {
    "main.scm": `\
(define (size v) (vector-length v))
(display (size #(1 2)))
`,
  },
};
