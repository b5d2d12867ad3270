/** Racket's module paths and import specifications, as import sets. */
import { Text } from "../../../../data/values.js";
import { BadSyntax, identifierOf, partsOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting, Shape } from "../../modules/declaration.js";

export function stringIn(syntax: Syntax | undefined): string | undefined {
  return syntax?.shape === "atom" && syntax.value instanceof Text ? syntax.value.toString() : undefined;
}

/** As in "racket/list". Undefined for a file or a submodule. */
export function collectionPath(path: Syntax): string | undefined {
  if (isIdentifier(path)) return shortest(path.value);
  const head = headName(path);
  if (path.shape !== "list" || (head !== "lib" && head !== "planet")) return undefined;
  const [first, ...rest] = path.items.slice(1).map((part) => stringIn(part) ?? wordsOf(part));
  if (first === undefined) throw new BadSyntax("expected a module path", path);
  if (head === "planet") return /\bsicp\b/.test([first, ...rest].join(" ")) ? "sicp" : `planet/${first}`;
  const inMzlib = rest.length === 0 && !first.includes("/") && first.includes(".");
  return shortest([...(inMzlib ? ["mzlib"] : rest), first.replace(/\.(?:ss|rkt)$/, "")].join("/"));
}

function wordsOf(syntax: Syntax): string {
  return syntax.shape === "atom" ? String(syntax.value) : syntax.items.map(wordsOf).join(" ");
}

function shortest(path: string): string {
  return path.replace(/\/main$/, "").replace(/^(eopl|lazy)\/\1$|^teachpack\/(?=2htdp\/)/, "$1");
}

/** The name of the submodule, if the path is that of one in the same file. */
export function submoduleName(path: Syntax): Syntax | undefined {
  if (path.shape !== "list") return undefined;
  const [, first, name] = path.items;
  if (headName(path) === "quote") return first;
  return headName(path) === "submod" && [".", ".."].includes(stringIn(first) ?? "") ? name : undefined;
}

export function moduleSet(path: Syntax, make: Adapting): Syntax {
  if (stringIn(path) !== undefined) return path;
  if (headName(path) === "file") return partsOf(path, '(file "path")', 2, 2)[1];
  const collection = collectionPath(path);
  if (collection !== undefined)
    return make.datum(/^srfi\/\d+$/.test(collection) ? collection.split("/") : [collection], path);
  // Any other is a module that cannot be found, and so may supply any name.
  return submoduleName(path) ?? make.datum([wordsOf(path)], path);
}

export interface Import {
  readonly set: Syntax;
  /** Whether only macros need it. */
  readonly forSyntax: boolean;
}

/** It takes the forms of `require`, and those of `#%require` and MzScheme, whose names all differ. */
export function importsOf(spec: Syntax, make: Adapting): Import[] {
  const operands = spec.shape === "list" ? spec.items.slice(1) : [];
  const all = (specs: readonly Syntax[]): Import[] => specs.flatMap((inner) => importsOf(inner, make));
  const within = (index: number, shape: (set: Syntax) => Shape): Import[] => {
    if (index >= operands.length) throw new BadSyntax("expected a module path", spec);
    return all([operands[index]]).map((inner) => ({ ...inner, set: make.datum(shape(inner.set), spec) }));
  };
  const shifted = (specs: readonly Syntax[]): Import[] => all(specs).map(({ set }) => ({ set, forSyntax: true }));
  const [first, ...rest] = operands;
  switch (headName(spec)) {
    case "only-in":
    case "only": {
      const names = rest.map((name) => (isIdentifier(name) ? name : renaming(name)[0]));
      const renamings = rest.filter((name) => !isIdentifier(name));
      return within(0, (set) => renamed(["only", set, ...names], renamings));
    }
    case "except-in":
    case "all-except":
      return within(0, (set) => ["except", set, ...rest]);
    case "prefix-in":
    case "prefix":
      return within(1, (set) => ["prefix", set, first]);
    case "prefix-all-except":
      return within(1, (set) => ["prefix", ["except", set, ...rest.slice(1)], first]);
    case "rename-in":
      return within(0, (set) => renamed(set, rest));
    case "rename": {
      const [, , local, exported] = partsOf(spec, "(rename module local-name exported-name)", 4, 4);
      return within(0, (set) => ["rename", ["only", set, exported], [exported, local]]);
    }
    case "combine-in":
    case "for-template":
      return all(operands);
    case "only-meta-in":
    case "just-meta":
      return all(rest);
    case "for-syntax":
      return shifted(operands);
    case "for-meta":
      return first?.shape === "atom" && first.value === 0 ? all(rest) : shifted(rest);
    case "for-label":
      return [];
    default:
      return [{ set: moduleSet(spec, make), forSyntax: false }];
  }
}

function renaming(pair: Syntax): Syntax[] {
  return partsOf(pair, "[old-name new-name]", 2, 2).map((name) => identifierOf(name));
}

function renamed(set: Shape, pairs: readonly Syntax[]): Shape {
  return pairs.length === 0 ? set : ["rename", set, ...pairs.map(renaming)];
}
