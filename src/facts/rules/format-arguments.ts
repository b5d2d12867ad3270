import type { RuleDescription } from "./description.js";

export const FORMAT_ARGUMENTS: RuleDescription = {
  severity: "graded",
  summary: "A literal format string and its arguments disagree.",
  description:
    "The string's directives take more arguments than the call gives, or fewer, or Guile's or MIT Scheme's format lacks its destination. It is an error where the dialect's format then fails, and a warning where that ignores the surplus. Nothing is said of a string whose count depends on a directive that absint does not know.",
  example: {
    "main.scm": `\
(display (format #f "~a of ~a" 3))
`,
  },
  fix: "Give one argument for each directive.",
  fixed: {
    "main.scm": `\
(display (format #f "~a of ~a" 3 10))
`,
  },
};
