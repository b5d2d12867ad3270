/** Library names, and the `only`, `except`, `prefix` and `rename` around them. */
import type { Meter } from "./meter.js";
import type { Binding } from "./scope.js";
import {
  BadSyntax,
  headName,
  type Identifier,
  identifierOf,
  isIdentifier,
  partsOf,
  type Site,
  type Syntax,
} from "./syntax.js";

export interface LibraryName {
  readonly parts: readonly string[];
  /** As in "(scheme base)". */
  readonly text: string;
  readonly site: Site;
}

/** A binding, or the name of a built-in, which is not looked up until it is needed. */
type Meaning = Binding | string;

export interface Exports {
  readonly names: ReadonlyMap<string, Meaning>;
  /** There may be any other names too, since the library is unknown. */
  readonly isOpen: boolean;
}

const MODIFIERS = ["only", "except", "prefix", "rename"];

/** Chicken's `scheme` and `srfi-1`, Guile's `(srfi srfi-1)` and R6RS's `(srfi :1)`, as R7RS names them. */
function standardName(parts: readonly string[]): readonly string[] {
  const srfi = /^(?:srfi-|srfi srfi-|srfi :)(\d+)(?: |$)/.exec(parts.join(" "))?.[1];
  if (srfi !== undefined) return ["srfi", srfi];
  return parts.length === 1 && parts[0] === "scheme" ? ["scheme", "r5rs"] : parts;
}

export function libraryName(syntax: Syntax): LibraryName {
  const what = "a library name, such as (scheme base)";
  const written = (isIdentifier(syntax) ? [syntax] : partsOf(syntax, what, 1)).map((part) => {
    if (part.kind === "atom" && (typeof part.value === "string" || typeof part.value === "number"))
      return `${part.value}`;
    throw new BadSyntax(`expected ${what}`, syntax);
  });
  const parts = standardName(written);
  return { parts, text: `(${parts.join(" ")})`, site: syntax };
}

export function importSet(set: Syntax, meter: Meter, exportsOf: (name: LibraryName) => Exports): Exports {
  const modifiers: Syntax[] = [];
  let inner = set;
  for (; inner.kind === "list" && isModified(inner); inner = inner.items[1]) modifiers.push(inner);
  return modifiers.reduceRight(
    (exports, modifier) => {
      meter.grow(modifier, exports.names.size);
      return modify(exports, modifier);
    },
    exportsOf(libraryName(inner)),
  );
}

function isModified(set: Syntax): boolean {
  return MODIFIERS.includes(headName(set) ?? "") && set.kind === "list" && set.items[1]?.kind === "list";
}

function modify({ names, isOpen }: Exports, modifier: Syntax): Exports {
  const operands = partsOf(modifier, "an import set").slice(2);
  const meaningOf = (name: Identifier): Meaning => {
    const meaning = names.get(name.value) ?? (isOpen ? { kind: "foreign" } : undefined);
    if (meaning === undefined) throw new BadSyntax(`the library does not export ${name.value}`, name);
    return meaning;
  };
  const entry = (from: Syntax, to = from): [string, Meaning] => [identifierOf(to).value, meaningOf(identifierOf(from))];
  const without = (dropped: readonly Syntax[]): Map<string, Meaning> => {
    const rest = new Map(names);
    for (const name of dropped) rest.delete(entry(name)[0]);
    return rest;
  };
  switch (headName(modifier)) {
    case "only":
      return { names: new Map(operands.map((name) => entry(name))), isOpen: false };
    case "except":
      return { names: without(operands), isOpen };
    case "prefix": {
      const prefix = identifierOf(partsOf(modifier, "(prefix library name)", 3, 3)[2]).value;
      return { names: new Map([...names].map(([name, meaning]) => [prefix + name, meaning])), isOpen };
    }
    default: {
      const pairs = operands.map((pair) => partsOf(pair, "(name new-name)", 2, 2));
      const renamed = pairs.map(([from, to]) => entry(from, to));
      return { names: new Map([...without(pairs.map(([from]) => from)), ...renamed]), isOpen };
    }
  }
}
