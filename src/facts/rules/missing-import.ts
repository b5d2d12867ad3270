import type { RuleDescription } from "./description.js";

export const MISSING_IMPORT: RuleDescription = {
  severity: "warning",
  summary: "A name is not imported, but a known module exports it.",
  description:
    "The message names the module. The name still resolves, so the rest of the analysis goes on as if it were imported.",
  example: {
    "main.scm": `\
(import (scheme base))
(display 1)
`,
  },
  fix: "Import the module.",
  fixed: {
    "main.scm": `\
(import (scheme base) (scheme write))
(display 1)
`,
  },
};
