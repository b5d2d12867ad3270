import type { Span } from "../../ir/source.js";
import type { Rule, Severity } from "../report.js";

/** A finding about code that may well run, but hardly does what its author meant. It has no route. */
export interface Lint {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly span: Span;
  readonly message: string;
}
