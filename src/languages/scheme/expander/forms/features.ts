/** The requirements of `cond-expand`. */
import { FEATURES } from "../../../../data/features.js";
import type { Expander } from "../expander.js";
import { libraryName } from "../import-sets.js";
import { BadSyntax, headName, isIdentifier, partsOf, type Syntax } from "../syntax.js";

/** The forms of the first clause whose requirement holds; none if there is no such clause. */
export function chooseClause(expander: Expander, clauses: readonly Syntax[]): readonly Syntax[] {
  for (const clause of clauses) {
    const [requirement, ...forms] = partsOf(clause, "a clause: (requirement form …)", 1);
    if (holds(expander, requirement)) return forms;
  }
  return [];
}

function holds(expander: Expander, requirement: Syntax): boolean {
  expander.meter.grow(requirement);
  if (isIdentifier(requirement)) return hasFeature(expander, requirement.value, requirement);
  expander.meter.enter(requirement);
  const result = combine(expander, requirement);
  expander.meter.leave();
  return result;
}

function hasFeature({ parts }: Expander, feature: string, site: Syntax): boolean {
  const srfi = /^srfi-(\d+)$/.exec(feature)?.[1];
  if (srfi !== undefined) return parts.libraries.exists({ parts: ["srfi", srfi], text: `(srfi ${srfi})`, site });
  return feature === "else" || FEATURES.includes(feature);
}

function combine(expander: Expander, requirement: Syntax): boolean {
  const what = "a feature, (library name), or and, or or not of requirements";
  const operands = partsOf(requirement, what).slice(1);
  const operator = headName(requirement);
  if (operator === "and") return operands.every((operand) => holds(expander, operand));
  if (operator === "or") return operands.some((operand) => holds(expander, operand));
  if (operator === "not" && operands.length === 1) return !holds(expander, operands[0]);
  if (operator === "library" && operands.length === 1) return expander.parts.libraries.exists(libraryName(operands[0]));
  throw new BadSyntax(`expected ${what}`, requirement);
}
