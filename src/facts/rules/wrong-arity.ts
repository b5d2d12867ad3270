import type { RuleDescription } from "./description.js";

export const WRONG_ARITY: RuleDescription = {
  severity: "graded",
  summary: "A procedure is called with a number of arguments that it does not take.",
  description:
    "The procedure may have come a long way: as an argument, in a list, or from another module. The route shows how.",
  example: {
    "main.scm": `\
(define (add a b) (+ a b))
(display (map add '(1 2)))
`,
  },
  fix: "Pass the arguments that it takes, or pass another procedure.",
  fixed: {
    "main.scm": `\
(define (add a b) (+ a b))
(display (map add '(1 2) '(10 20)))
`,
  },
};
