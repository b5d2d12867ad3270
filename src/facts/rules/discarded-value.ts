import type { RuleDescription } from "./description.js";

export const DISCARDED_VALUE: RuleDescription = {
  severity: "warning",
  summary: "The result of a built-in without effects is dropped.",
  description:
    "Such a call changes nothing: it only gives a new value. Expressions at top level are spared, and so are calls that seem to be made for their failure.",
  example: {
    "main.scm": `\
(define (with-end lines)
  (append lines '(end))
  lines)
(display (with-end '(a b)))
`,
  },
  fix: "Use the result, or delete the call.",
  fixed: {
    "main.scm": `\
(define (with-end lines)
  (append lines '(end)))
(display (with-end '(a b)))
`,
  },
};
