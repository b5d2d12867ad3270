import type { Severity } from "../report.js";

/** The files of a small project, by name. */
export type Example = Readonly<Record<string, string>>;

/** All that a user is told of a rule, in the documentation and in SARIF alike. */
export interface RuleDescription {
  /** A graded rule's findings are errors, warnings or notes, by how sure the failure is. */
  readonly severity: Severity | "graded";
  /** One sentence that says where it is reported. */
  readonly summary: string;
  /** What goes wrong, and what is spared. */
  readonly description: string;
  readonly example: Example;
  /** What to do about a finding. */
  readonly fix: string;
  /** The files of the example that the fix changes. */
  readonly fixed: Example;
}
