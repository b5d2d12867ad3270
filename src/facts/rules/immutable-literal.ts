import type { RuleDescription } from "./description.js";

export const IMMUTABLE_LITERAL: RuleDescription = {
  severity: "warning",
  summary: "A constant is changed.",
  description:
    "A quoted list, or a literal vector, string or bytevector, is given to a procedure that changes it. Some systems fail. In the others every later use of the constant sees the change.",
  example: {
    "main.scm": `\
(define (new-table) '(*table*))
(define table (new-table))
(set-cdr! table (list 1))
(display table)
`,
  },
  fix: "Make a new object, with `list`, `vector` or `string-copy`.",
  fixed: {
    "main.scm": `\
(define (new-table) (list '*table*))
(define table (new-table))
(set-cdr! table (list 1))
(display table)
`,
  },
};
