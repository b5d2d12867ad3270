import type { RuleDescription } from "./description.js";

export const BAD_CASE_DATUM: RuleDescription = {
  severity: "warning",
  summary: "A `case` datum is repeated, or is one that `eqv?` cannot match.",
  description:
    "The data of a clause are not evaluated, and are compared with eqv?. So a string, a list or a vector never matches, and neither does 'a, which is the list (quote a). Chez Scheme's and Racket's case compare with equal?.",
  example: {
    "main.scm": `\
(display (case (read) (('yes) 1) (else 0)))
`,
  },
  fix: "Leave out the quote or the second datum. For strings and lists, use `cond` with `equal?`.",
  fixed: {
    "main.scm": `\
(display (case (read) ((yes) 1) (else 0)))
`,
  },
};
