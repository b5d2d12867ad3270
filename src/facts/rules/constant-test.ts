import type { RuleDescription } from "./description.js";

export const CONSTANT_TEST: RuleDescription = {
  severity: "warning",
  summary: "A test's value is always a procedure.",
  description:
    "A procedure counts as true, so the test decides nothing: most often the brackets of a call are missing. A test that guards a use of the procedure, as in (and f (f x)), is spared.",
  example: {
    "main.scm": `\
(define (ready?) (char-ready?))
(display (not ready?))
(display (ready?))
`,
  },
  fix: "Call the procedure.",
  fixed: {
    "main.scm": `\
(define (ready?) (char-ready?))
(display (not (ready?)))
(display (ready?))
`,
  },
};
