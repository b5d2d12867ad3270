import type { RuleDescription } from "./description.js";

export const SYNTAX_ERROR: RuleDescription = {
  severity: "error",
  summary: "A form cannot be read or expanded.",
  description: "`lint` treats the form as opaque, and goes on with the rest. Other commands stop, with exit code 2.",
  example: {
    "main.scm": `\
(display (let ((x 1 2)) x))
`,
  },
  fix: "Correct the form. If your Scheme accepts it, name that Scheme with `--dialect`.",
  fixed: {
    "main.scm": `\
(display (let ((x 1)) x))
`,
  },
};
