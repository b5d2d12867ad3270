import type { RuleDescription } from "./description.js";

export const NOT_A_PROCEDURE: RuleDescription = {
  severity: "graded",
  summary: "A value that is not a procedure is called.",
  description:
    "The usual causes are a pair of brackets too many, and a variable that hides a procedure of the same name.",
  example: {
    "main.scm": `\
(define (pair-up list) (list (car list) (car list)))
(display (pair-up '(1 2)))
`,
  },
  fix: "Remove the brackets, or rename the variable.",
  fixed: {
    "main.scm": `\
(define (pair-up items) (list (car items) (car items)))
(display (pair-up '(1 2)))
`,
  },
};
