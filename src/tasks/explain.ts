import { Describer } from "../facts/describe.js";
import type { AnalyseOptions } from "../options.js";
import { endOf, InputError, positionOf } from "../syntax/source.js";
import { analyseText } from "./analyse.js";
import type { Explanation } from "./results.js";

export function explainText(
  text: string,
  { line, column }: { line: number; column: number },
  options: AnalyseOptions,
): Explanation {
  const { facts } = analyseText(text, options);
  for (const [variable, { all }] of facts?.flows.bindings ?? []) {
    const at = positionOf(variable.span);
    if (facts === undefined || at.line !== line || at.column !== column) continue;
    const values = [{ value: new Describer(facts).words(all), route: [] }];
    return {
      complete: facts.complete,
      at,
      end: endOf(variable.span),
      subject: `the variable ${variable.name}`,
      values,
    };
  }
  throw new InputError("no variable is bound there");
}
