import type { RuleDescription } from "./description.js";

export const IDENTITY_COMPARISON: RuleDescription = {
  severity: "warning",
  summary: "`eq?`, `memq` or `assq` compares strings or inexact numbers.",
  description:
    "Two strings with the same characters, or two equal inexact numbers, need not be the same object. A named constant that serves as a marker is spared.",
  example: {
    "main.scm": `\
(display (eq? (read-line) "quit"))
`,
  },
  fix: "Use `equal?`, `member` or `assoc`.",
  fixed: {
    "main.scm": `\
(display (equal? (read-line) "quit"))
`,
  },
};
