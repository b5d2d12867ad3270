import type { RuleDescription } from "./description.js";

export const NEVER_FORCED: RuleDescription = {
  severity: "warning",
  summary: "A lazy program's thunk is never evaluated.",
  description: "The expression is delayed, and no run needs its value.",
  example: {
    "main.core": `\
first x y = x;
main = first 1 (2 + 3)
`,
  },
  fix: "Use the value, or stop passing it.",
  fixed: {
    "main.core": `\
both x y = x + y;
main = both 1 (2 + 3)
`,
  },
};
