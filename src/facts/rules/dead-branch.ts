import type { RuleDescription } from "./description.js";

export const DEAD_BRANCH: RuleDescription = {
  severity: "warning",
  summary: "A branch is never taken.",
  description:
    "Its test has the same outcome in every run. A branch that only reports a mistake is spared. A final `else` that only gives a default or a message, after clauses that are all live, is a note.",
  example: {
    "main.scm": `\
(define (greet . names) (if names "hello" "anyone?"))
(display (greet))
(display (greet "Ada"))
`,
  },
  fix: "Correct the test, or delete the branch. Only `#f` is false: the empty list and 0 are true.",
  fixed: {
    "main.scm": `\
(define (greet . names) (if (pair? names) "hello" "anyone?"))
(display (greet))
(display (greet "Ada"))
`,
  },
};
