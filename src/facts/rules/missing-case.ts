import type { RuleDescription } from "./description.js";

export const MISSING_CASE: RuleDescription = {
  severity: "graded",
  summary: "A Core `case` has no alternative for a value that reaches it.",
  description: "The program stops when the value's tag matches no alternative.",
  example: {
    "main.core": `\
main = case Pack{2,0} of <1> -> 0
`,
  },
  fix: "Add an alternative for the tag, or correct the tag.",
  fixed: {
    "main.core": `\
main = case Pack{2,0} of <2> -> 0
`,
  },
};
