import type { RuleDescription } from "./description.js";

export const DEAD_PROCEDURE: RuleDescription = {
  severity: "warning",
  summary: "A procedure is never called.",
  description: "What a library exports counts as called, and so does a procedure named by `--entry`.",
  example: {
    "main.scm": `\
(define (double n) (* 2 n))
(display 21)
`,
  },
  fix: "Call it, export it or delete it.",
  fixed: {
    "main.scm": `\
(define (double n) (* 2 n))
(display (double 21))
`,
  },
};
