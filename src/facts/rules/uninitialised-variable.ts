import type { RuleDescription } from "./description.js";

export const UNINITIALISED_VARIABLE: RuleDescription = {
  severity: "graded",
  summary: "A variable is used before it has a value.",
  description:
    "Definitions are evaluated in order. A procedure may mention a later one, but cannot use it until that is done.",
  example: {
    "main.scm": `\
(define area (* side side))
(define side 3)
(display area)
`,
  },
  fix: "Move the definition above the use.",
  fixed: {
    "main.scm": `\
(define side 3)
(define area (* side side))
(display area)
`,
  },
};
