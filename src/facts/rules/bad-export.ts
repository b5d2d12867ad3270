import type { RuleDescription } from "./description.js";

export const BAD_EXPORT: RuleDescription = {
  severity: "error",
  summary: "An exported or imported name is not defined.",
  description:
    "A module exports a name that it neither defines nor imports, or an import asks for a name that its module does not export.",
  example: {
    "limits.sld": `\
(define-library (limits)
  (export most least)
  (import (scheme base))
  (begin (define most 10)))
`,
  },
  fix: "Correct the spelling, define the name, or take it off the list.",
  fixed: {
    "limits.sld": `\
(define-library (limits)
  (export most)
  (import (scheme base))
  (begin (define most 10)))
`,
  },
};
