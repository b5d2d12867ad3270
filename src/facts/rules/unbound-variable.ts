import type { RuleDescription } from "./description.js";

export const UNBOUND_VARIABLE: RuleDescription = {
  severity: "warning",
  summary: "Nothing defines a name.",
  description: "A near name is suggested. A name that a missing library could supply is no finding.",
  example: {
    "main.scm": `\
(display (lenght '(1 2)))
`,
  },
  fix: "Correct the spelling, define the name, or import the library that has it.",
  fixed: {
    "main.scm": `\
(display (length '(1 2)))
`,
  },
};
