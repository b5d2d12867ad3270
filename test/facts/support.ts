import type { Finding, RouteStep } from "../../src/facts/report.js";
import { type AnalyseTextOptions, analyseText } from "../../src/tasks/analyse.js";

/** Those of the analysis alone, unless the options ask for a witness. */
export function findings(text: string, options: AnalyseTextOptions = {}): Finding[] {
  return analyseText(text, { file: "a.scm", witness: false, ...options }).report.findings;
}

/** "error wrong-type" for each finding, in order. */
export function verdicts(text: string, options?: AnalyseTextOptions): string[] {
  return findings(text, options).map(({ severity, rule }) => `${severity} ${rule}`);
}

/** Each step with the first two words of the code that it points at. */
export function told(text: string, route: readonly RouteStep[] = []): string[] {
  const lines = text.split("\n");
  return route.map(({ at, phrase }) => {
    const code = [...lines[at.line - 1]].slice(at.column - 1).join("");
    return `${/^\(+[^\s()]+|^[^\s();]+/.exec(code)?.[0]}: ${phrase}`;
  });
}
