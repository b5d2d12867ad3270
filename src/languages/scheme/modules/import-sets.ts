/** Import sets, as R7RS, R6RS and Chez write them. Other module systems are adapted to these. */
import { BadSyntax, identifierOf, partsOf, textOf } from "../expander/shapes.js";
import { headName, type Identifier, isIdentifier, type Syntax } from "../expander/syntax.js";
import { type Exports, prefixed, selected, union, without } from "./exports.js";

export interface Importing {
  /** The exports of what stands innermost in a set. */
  exportsOf(reference: Syntax): Exports;
  /** Hears of each name that a set asks of another. */
  expect(name: Identifier, from: Exports): void;
}

const MODIFIERS = ["only", "except", "prefix", "add-prefix", "drop-prefix", "rename", "alias", "for"];

export function importSet(set: Syntax, importing: Importing): Exports {
  const modifiers: Syntax[] = [];
  let inner = set;
  for (; inner.shape === "list" && isModified(inner); inner = inner.items[1]) modifiers.push(inner);
  if (inner.shape === "list" && headName(inner) === "library" && inner.items[1]?.shape === "list")
    inner = inner.items[1];
  return modifiers.reduceRight((exports, modifier) => modify(exports, modifier, importing), importing.exportsOf(inner));
}

/** `(only x)` is a library's name, as `(rename a)` is. */
function isModified(set: Syntax): boolean {
  if (set.shape !== "list" || !MODIFIERS.includes(headName(set) ?? "") || set.items.length < 2) return false;
  return !isIdentifier(set.items[1]) || set.items.length > 2;
}

function modify(from: Exports, modifier: Syntax, importing: Importing): Exports {
  const operands = partsOf(modifier, "an import set").slice(2);
  const asked = (syntax: Syntax): string => {
    const name = identifierOf(syntax);
    importing.expect(name, from);
    return name.value;
  };
  const keyword = headName(modifier);
  if (keyword === "for") return from;
  if (keyword === "only") return selected(from, new Map(operands.map(asked).map((name) => [name, name])));
  if (keyword === "except") return without(from, new Set(operands.map((name) => identifierOf(name).value)));
  if (keyword?.endsWith("prefix")) {
    const prefix = identifierOf(partsOf(modifier, `(${keyword} library name)`, 3, 3)[2]).value;
    // `(prefix set p:)`, where the reader takes `p:` for a keyword.
    const text = prefix.replace(/^#:(.*)$/, "$1:");
    return keyword === "drop-prefix" ? prefixed(from, text, "") : prefixed(from, "", text);
  }
  const pairs = operands.map((pair) => partsOf(pair, "(name new-name)", 2, 2));
  const renamed = new Map(pairs.map(([old, name]) => [identifierOf(name).value, asked(old)]));
  return union([selected(from, renamed), keyword === "alias" ? from : without(from, new Set(renamed.values()))]);
}

/** The parts of a module's name, without R6RS's version. A bare name is one part. */
export function nameParts(syntax: Syntax): string[] {
  const what = "a library name, such as (scheme base)";
  const parts = isIdentifier(syntax) ? [syntax] : partsOf(syntax, what, 1);
  return (parts.length > 1 && parts[parts.length - 1].shape === "list" ? parts.slice(0, -1) : parts).map((part) => {
    const value = part.shape === "atom" ? (textOf(part) ?? part.value) : undefined;
    if (typeof value === "string" || typeof value === "number") return `${value}`;
    throw new BadSyntax(`expected ${what}`, syntax);
  });
}
