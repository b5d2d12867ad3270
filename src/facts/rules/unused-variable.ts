import type { RuleDescription } from "./description.js";

export const UNUSED_VARIABLE: RuleDescription = {
  severity: "note",
  summary: "A local binding is never read.",
  description:
    "Only a binding that could be deleted is reported: one of let, let*, letrec or an inner define whose value has no effect, or the name of a named let. Names such as _x, ignored, unused and dummy are spared.",
  example: {
    "main.scm": `\
(define (area r)
  (let ((pi 3.14) (d (* 2 r)))
    (* pi r r)))
(display (area 2))
`,
  },
  fix: "Delete the binding, or use it where it was meant to be used.",
  fixed: {
    "main.scm": `\
(define (area r)
  (let ((pi 3.14))
    (* pi r r)))
(display (area 2))
`,
  },
};
