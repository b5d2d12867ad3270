import type { RuleDescription } from "./description.js";

export const UNUSED_IMPORT: RuleDescription = {
  severity: "warning",
  summary: "A module is imported, none of its names is used, and it has no effect.",
  description: "A module that does something when it is loaded is spared, as it may be imported for that.",
  example: {
    "main.scm": `\
(import (scheme base) (scheme write) (limits))
(display 3)
`,
    "limits.sld": `\
(define-library (limits)
  (export most)
  (import (scheme base))
  (begin (define most 10)))
`,
  },
  fix: "Remove the import.",
  fixed: {
    "main.scm": `\
(import (scheme base) (scheme write))
(display 3)
`,
  },
};
