import type { RuleDescription } from "./description.js";

export const INDEX_OUT_OF_RANGE: RuleDescription = {
  severity: "graded",
  summary: "An index lies outside a vector, string, bytevector or list.",
  description:
    "Indices start at zero, so the last is one less than the length. An index or a length that is merely unknown is no finding.",
  example: {
    "main.scm": `\
(define days (vector "Mon" "Tue" "Wed"))
(display (vector-ref days 3))
`,
  },
  fix: "Count from zero, or test the index against the length first.",
  fixed: {
    "main.scm": `\
(define days (vector "Mon" "Tue" "Wed"))
(display (vector-ref days 2))
`,
  },
};
