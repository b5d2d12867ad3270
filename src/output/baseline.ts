import type { LintReport } from "../facts/report.js";
import { counted, numeral } from "./text/layout.js";

/** "the baseline holds back 12 findings, and 2 of its entries are gone" */
export function baselineWords({ baseline: { heldBack, gone = 0, recorded } = {} }: LintReport): string[] {
  const lost = gone > 0 ? `, and ${numeral(gone)} of its entries ${gone === 1 ? "is" : "are"} gone` : "";
  return [
    ...(heldBack === undefined ? [] : [`the baseline holds back ${counted(heldBack, "finding")}${lost}`]),
    ...(recorded === undefined ? [] : [`${counted(recorded, "finding")} recorded`]),
  ];
}
