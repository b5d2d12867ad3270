/** Racket's module paths and import specifications, as import sets. */
import { derivedFrom, type Site } from "../../../../ir/builder.js";
import { BadSyntax, identifierOf, partsOf, textOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Shape } from "../../modules/declaration.js";
import { itemsOf, made } from "./building.js";

const OTHER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "eopl/eopl": "eopl",
    "lazy/lazy": "lazy",
    "htdp/bsl": "lang/htdp-beginner",
    "htdp/bsl+": "lang/htdp-beginner-abbr",
    "htdp/isl": "lang/htdp-intermediate",
    "htdp/isl+": "lang/htdp-intermediate-lambda",
    "htdp/asl": "lang/htdp-advanced",
  }),
);

/** As in "racket/list". Undefined for a file or a submodule. */
export function collectionPath(path: Syntax): string | undefined {
  if (isIdentifier(path)) return shortest(path.value);
  const head = headName(path);
  if (path.shape !== "list" || (head !== "lib" && head !== "planet")) return undefined;
  const [first, ...rest] = path.items.slice(1).map((part) => textOf(part) ?? wordsOf(part));
  if (first === undefined) throw new BadSyntax("expected a module path", path);
  if (head === "planet") return /\bsicp\b/.test([first, ...rest].join(" ")) ? "sicp" : `planet/${first}`;
  const inMzlib = rest.length === 0 && !first.includes("/") && first.includes(".");
  return shortest([...(inMzlib ? ["mzlib"] : rest), first.replace(/\.(?:ss|rkt)$/, "")].join("/"));
}

function wordsOf(syntax: Syntax): string {
  return syntax.shape === "atom" ? String(syntax.value) : syntax.items.map(wordsOf).join(" ");
}

function shortest(path: string): string {
  return OTHER_NAMES.get(path) ?? path.replace(/\/main$|^teachpack\/(?=2htdp\/)/, "");
}

/** Submodules have names of their own, apart from variables. */
export function submoduleName(name: Syntax): Syntax {
  return made(`submodule ${identifierOf(name).value}`, name);
}

export function moduleSet(path: Syntax, at: Site = path): Syntax {
  if (textOf(path) !== undefined) return path;
  const [, first, name] = itemsOf(path);
  if (headName(path) === "file") return partsOf(path, '(file "path")', 2, 2)[1];
  if (headName(path) === "quote" && first !== undefined) return submoduleName(first);
  if (headName(path) === "submod" && /^\.\.?$/.test(textOf(first) ?? "") && name) return submoduleName(name);
  // Any other form is a module that cannot be found, and so may supply any name.
  const collection = collectionPath(path) ?? wordsOf(path);
  return made(/^srfi\/\d+$/.test(collection) ? collection.split("/") : [collection], path, at);
}

/**
 * It takes the forms of `require`, and those of `#%require` and MzScheme, whose names all differ. There is one phase, so
 * what is imported `forSyntax` only differs in never being called unused.
 */
export function importsOf(spec: Syntax, forSyntax = false): Syntax[] {
  const operands = itemsOf(spec).slice(1);
  const at = forSyntax ? derivedFrom(spec) : spec;
  const all = (specs: readonly Syntax[], shifted = forSyntax): Syntax[] =>
    specs.flatMap((inner) => importsOf(inner, shifted));
  const within = (index: number, shape: (set: Syntax) => Shape): Syntax[] => {
    if (index >= operands.length) throw new BadSyntax("expected a module path", spec);
    return all([operands[index]]).map((set) => made(shape(set), spec, at));
  };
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
      return all(operands);
    case "only-meta-in":
    case "just-meta":
      return all(rest);
    case "for-syntax":
    case "for-template":
      return all(operands, true);
    case "for-meta":
      return all(rest, true);
    case "for-label":
      return [];
    default:
      return headName(spec) === "submod" && rest.length === 0 && textOf(first) === ".." ? [] : [moduleSet(spec, at)];
  }
}

function renaming(pair: Syntax): Syntax[] {
  return partsOf(pair, "[old-name new-name]", 2, 2).map((name) => identifierOf(name));
}

function renamed(set: Shape, pairs: readonly Syntax[]): Shape {
  return pairs.length === 0 ? set : ["rename", set, ...pairs.map(renaming)];
}
