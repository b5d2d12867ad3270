import type { RuleDescription } from "./description.js";

export const UNCAUGHT_EXCEPTION: RuleDescription = {
  severity: "note",
  summary: "A call of `error` or `raise` may reach no handler.",
  description: "It is an error if the program can end in no other way, or if a short run ends so.",
  example: {
    "main.scm": `\
(define (open-door key) (if key 'open (error "locked")))
(display (open-door (eq? (read) 'brass)))
`,
  },
  fix: "Handle the exception, or avoid the call that raises it.",
  fixed: {
    "main.scm": `\
(define (open-door key) (if key 'open 'locked))
(display (open-door (eq? (read) 'brass)))
`,
  },
};
