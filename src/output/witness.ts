import type { Finding } from "../facts/report.js";

/** What every format says above a witness's stack. */
export function witnessHeading({ steps }: NonNullable<Finding["witness"]>): string {
  return `A run fails at step ${steps.toLocaleString("en")}, with this stack`;
}
