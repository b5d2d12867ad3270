/** Racket's export specifications, as those of `%export`. Contracts are passed over. */
import { identifierOf, partsOf } from "../../expander/shapes.js";
import { headName, type Identifier, type Syntax } from "../../expander/syntax.js";
import type { Shape } from "../../modules/declaration.js";
import { isKeyword } from "./building.js";
import { moduleSet } from "./module-paths.js";

type Export =
  | { readonly kind: "name"; readonly inner: Syntax; readonly outer: Shape }
  | { readonly kind: "set"; readonly set: Shape };

const DEFINED: Export = { kind: "set", set: ["all-defined"] };

export function exportsOf(spec: Syntax): Shape[] {
  return read(spec).map((each) => (each.kind === "set" ? ["all-from", each.set] : ["rename", each.inner, each.outer]));
}

/** It takes the forms of `provide`, and those of `#%provide` and MzScheme. No structure is left in them by now. */
function read(spec: Syntax): Export[] {
  if (spec.shape !== "list") return [{ kind: "name", inner: spec, outer: spec }];
  const operands = spec.items.slice(1);
  const [first = spec, ...rest] = operands;
  const from = (path: Syntax): Export => ({ kind: "set", set: moduleSet(path) });
  const renamed = ([inner = spec, outer = spec]: readonly Syntax[]): Export => ({ kind: "name", inner, outer });
  switch (headName(spec)) {
    case "rename-out":
      return operands.map((pair) => renamed(partsOf(pair, "[name exported-name]", 2, 2)));
    case "rename":
      return [renamed(operands)];
    case "all-defined-out":
    case "all-defined":
      return [DEFINED];
    case "all-defined-except":
      return without([DEFINED], operands);
    case "prefix-all-defined":
      return [prefixed(DEFINED, identifierOf(first))];
    case "all-from-out":
    case "all-from":
      return operands.map(from);
    case "all-from-except":
      return without([from(first)], rest);
    case "except-out": {
      const names = rest.flatMap(read).flatMap((each) => (each.kind === "name" ? [each.inner] : []));
      return without(read(first), names);
    }
    case "prefix-out":
      return rest.flatMap(read).map((each) => prefixed(each, identifierOf(first)));
    case "combine-out":
    case "protect-out":
    case "protect":
    case "for-syntax":
      return operands.flatMap(read);
    case "for-meta":
      return rest.flatMap(read);
    case "for-label":
    case "for-template":
      return [];
    case "contract-out":
      return contracted(operands).flatMap(read);
    default:
      // It is a macro, and like a module that cannot be found may give any name.
      return [from(spec)];
  }
}

function nameOf(shape: Shape): string {
  return typeof shape === "string" ? shape : "shape" in shape ? identifierOf(shape).value : "";
}

function prefixed(each: Export, prefix: Identifier): Export {
  if (each.kind === "set") return { ...each, set: ["prefix", each.set, prefix] };
  return { ...each, outer: prefix.value + nameOf(each.outer) };
}

function without(kept: readonly Export[], names: readonly Syntax[]): Export[] {
  return kept.flatMap((each): Export[] => {
    if (each.kind === "set") return [{ ...each, set: ["except", each.set, ...names] }];
    return names.some((name) => nameOf(name) === nameOf(each.inner)) ? [] : [each];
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

/** Whether an export names a structure, so that it must wait for the structure's definition. */
export function namesStructure(spec: Syntax): boolean {
  if (spec.shape !== "list") return false;
  return ["struct-out", "struct"].includes(headName(spec) ?? "") || spec.items.some(namesStructure);
}

export function hasContracts(spec: Syntax): boolean {
  return spec.shape === "list" && (headName(spec) === "contract-out" || spec.items.some(hasContracts));
}
