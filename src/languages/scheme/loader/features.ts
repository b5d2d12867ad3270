/** The requirements of `cond-expand`. */
import { BadSyntax, partsOf } from "../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../expander/syntax.js";
import type { Importer } from "./importer.js";
import type { TopBody } from "./top-body.js";

/** The forms of the first clause whose requirement holds; undefined if there is no such clause. */
export function chooseClause(
  importer: Importer,
  body: TopBody,
  clauses: readonly Syntax[],
): readonly Syntax[] | undefined {
  const { meter } = body.expander;

  function holds(requirement: Syntax): boolean {
    meter.grow(requirement);
    if (isIdentifier(requirement)) return hasFeature(requirement.value.replace(/^#:/, ""), requirement);
    meter.enter(requirement);
    const result = combine(requirement);
    meter.leave();
    return result;
  }

  function hasFeature(feature: string, site: Syntax): boolean {
    if (feature === "else" || body.top.dialect.features.includes(feature)) return true;
    return /^srfi-\d+$/.test(feature) && importer.has([feature], site.span.source, body);
  }

  function combine(requirement: Syntax): boolean {
    const what = "a feature, (library name), or and, or or not of requirements";
    const operands = partsOf(requirement, what).slice(1);
    const operator = headName(requirement);
    if (operator === "and") return operands.every(holds);
    if (operator === "or") return operands.some(holds);
    if (operator === "not" && operands.length === 1) return !holds(operands[0]);
    if (operator === "library" && operands.length === 1) return importer.exists(operands[0], body);
    throw new BadSyntax(`expected ${what}`, requirement);
  }

  const parts = clauses.map((clause) => partsOf(clause, "a clause: (requirement form …)", 1));
  const chosen = parts.find(([requirement]) => holds(requirement));
  body.passedOver.push(...clauses.filter((_, index) => parts[index] !== chosen));
  if (chosen !== undefined) body.conditional.push(...chosen.map(({ span }) => span));
  return chosen?.slice(1);
}
