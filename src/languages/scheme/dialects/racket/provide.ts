/** Racket's export specifications, as those of `%export`. Contracts are passed over. */
import { partsOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting, Shape } from "../../modules/declaration.js";
import { moduleSet } from "./module-paths.js";

/** A form that may be a macro for `provide`, which absint does not run. */
export class UnknownExport {
  constructor(readonly spec: Syntax) {}
}

/** It takes the forms of `provide`, and those of `#%provide` and MzScheme. No structure is left in them by now. */
export function exportsOf(spec: Syntax, make: Adapting): Shape[] {
  if (spec.shape !== "list") return [spec];
  const operands = spec.items.slice(1);
  const [first, ...rest] = operands;
  const all = (specs: readonly Syntax[]): Shape[] => specs.flatMap((inner) => exportsOf(inner, make));
  const from = (path: Syntax): Shape => ["all-from", moduleSet(path, make)];
  switch (headName(spec)) {
    case "rename-out":
      return operands.map((pair) => ["rename", ...partsOf(pair, "[name exported-name]", 2, 2)]);
    case "rename":
      return [["rename", ...operands.slice(0, 2)]];
    case "all-defined-out":
    case "all-defined":
      return [["all-defined"]];
    case "all-defined-except":
      return [["except", ["all-defined"], ...operands]];
    case "prefix-all-defined":
      return [["prefix", ["all-defined"], ...operands]];
    case "all-from-out":
    case "all-from":
      return operands.map(from);
    case "all-from-except":
      return operands.slice(0, 1).map((path) => ["except", from(path), ...rest]);
    case "except-out":
      return without(all(operands.slice(0, 1)), all(rest), spec);
    case "prefix-out":
      return all(rest).map((inner) => ["prefix", inner, first]);
    case "combine-out":
    case "protect-out":
    case "protect":
    case "for-syntax":
      return all(operands);
    case "for-meta":
      return all(rest);
    case "for-label":
    case "for-template":
      return [];
    case "contract-out":
      return all(contracted(operands));
    default:
      throw new UnknownExport(spec);
  }
}

function isName(shape: Shape): shape is Syntax & { value: string } {
  return typeof shape === "object" && "kind" in shape && isIdentifier(shape);
}

function without(kept: readonly Shape[], dropped: readonly Shape[], spec: Syntax): Shape[] {
  if (!dropped.every(isName)) throw new UnknownExport(spec);
  return kept.flatMap((shape): Shape[] => {
    if (!isName(shape)) return [["except", shape, ...dropped]];
    return dropped.some(({ value }) => value === shape.value) ? [] : [shape];
  });
}

/** What the clauses of `contract-out` export. A keyword and its operand export nothing. */
function contracted(clauses: readonly Syntax[]): Syntax[] {
  return clauses.flatMap((clause, index) => {
    if (clause.shape !== "list" || isKeyword(clauses[index - 1])) return [];
    const whole = headName(clause) === "combine-out" || (headName(clause) === "rename" && clause.items.length === 4);
    return whole ? [clause] : partsOf(clause, "[name contract]", 2, 2).slice(0, 1);
  });
}

export function isKeyword(syntax: Syntax | undefined): boolean {
  return syntax?.shape === "atom" && typeof syntax.value === "string" && syntax.value.startsWith("#:");
}

/** Whether an export names a structure, so that it must wait for the structure's definition. */
export function namesStructure(spec: Syntax): boolean {
  if (spec.shape !== "list") return false;
  return ["struct-out", "struct"].includes(headName(spec) ?? "") || spec.items.some(namesStructure);
}
