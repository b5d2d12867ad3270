import type { RuleDescription } from "./description.js";

export const PERMISSION_DENIED: RuleDescription = {
  severity: "graded",
  summary: "Stack inspection reaches `(fail)`.",
  description: "A `test` finds a frame on the stack that lacks a permission, and its second branch fails.",
  example: {
    "main.scm": `\
(import (scheme base) (scheme write) (absint security))
(define (save) (test (write) 'saved (fail)))
(display (frame (read) (save)))
`,
  },
  fix: "Give the frame the permission, or `grant` it nearer to the test.",
  fixed: {
    "main.scm": `\
(import (scheme base) (scheme write) (absint security))
(define (save) (test (write) 'saved (fail)))
(display (frame (read write) (save)))
`,
  },
};
