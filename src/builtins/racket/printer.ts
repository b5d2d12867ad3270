/** Racket's three ways to show a value, and that of its teaching languages. */
import { compare } from "../../data/numbers/compare.js";
import { partsToLabel } from "../../data/printer/sharing.js";
import { type Compound, fieldsOf, Instance, isCompound, Pair, Text, type Value, Vector } from "../../data/values.js";
import { aReal } from "../../domain/types.js";
import { atomText, needsQuote, type Style } from "./atoms.js";
import { type Entry, isTransparent, libraryType, TRANSPARENT, tableOf } from "./records.js";

/** Inside the quotation that `print` has opened. */
type Mode = Style | "quoted";

/** Text, or a value that is still to be shown. */
type Piece = string | { readonly value: Value; readonly mode: Mode };

const ABBREVIATIONS: ReadonlyMap<Value, string> = new Map(
  Object.entries({ quote: "'", quasiquote: "`", unquote: ",", "unquote-splicing": ",@" }),
);

/** Pieces wait on a stack, so that no depth of nesting overflows Node's. */
export function show(root: Value, style: Style, reserve: (bytes: number) => void): string {
  const cyclic = isCompound(root) ? partsToLabel(root, "cycles", reserve) : new Set<Compound>();
  const labels = new Map<Compound, number>();
  const pending: Piece[] = [{ value: root, mode: style }];
  let text = "";
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") {
      reserve(32 + 2 * piece.length);
      text += piece;
      continue;
    }
    const { value, mode } = piece;
    if (isCompound(value) && cyclic.has(value) && partsOf(value).length > 0) {
      const known = labels.get(value);
      text += known === undefined ? `#${labels.size}=` : `#${known}#`;
      if (known !== undefined) continue;
      labels.set(value, labels.size);
    }
    for (const next of piecesOf(value, mode, cyclic).reverse()) pending.push(next);
  }
  return text;
}

function piecesOf(value: Value, mode: Mode, cyclic: ReadonlySet<Compound>): Piece[] {
  const isExpression = mode === "print" || mode === "student";
  if (!isCompound(value)) {
    return [(isExpression && needsQuote(value) ? "'" : "") + atomText(value, mode === "quoted" ? "write" : mode)];
  }
  if (value instanceof Instance && !isTransparent(value) && !SEEN_INTO.has(libraryType(value) ?? "")) {
    return [opaqueText(value)];
  }
  if (mode === "print" && isQuotable(value)) return ["'", ...asDatum(value, "quoted", cyclic)];
  return isExpression ? asExpression(value, mode, cyclic) : asDatum(value, mode, cyclic);
}

const SEEN_INTO = new Set(["box", "mpair", "hash", "set"]);

function opaqueText(record: Instance): string {
  const [source, perl] = record.fields;
  if (libraryType(record) === "regexp" && source instanceof Text) {
    return `#${perl ? "px" : "rx"}${atomText(source, "write")}`;
  }
  return `#<${libraryType(record) === "error" ? "exn:fail" : record.type.name}>`;
}

/** The values that are shown within a compound. */
function partsOf(value: Compound): readonly Value[] {
  if (!(value instanceof Instance) || isTransparent(value)) return fieldsOf(value);
  const type = libraryType(value) ?? "";
  if (type === "hash") return sorted(value).flatMap((entry) => [entry.key, entry.value]);
  if (type === "set") return sorted(value).map(({ key }) => key);
  return SEEN_INTO.has(type) ? value.fields : [];
}

function isQuotable(root: Compound): boolean {
  const parts = new Set([root]);
  for (const part of parts) {
    if (isTransparent(part) || ["mpair", "set"].includes(libraryType(part) ?? "")) return false;
    for (const inner of partsOf(part)) if (isCompound(inner)) parts.add(inner);
  }
  return true;
}

function sorted(table: Instance): Entry[] {
  const rank = (key: Value): number => (aReal.accepts(key) ? 0 : typeof key === "string" ? 1 : 2);
  const text = (key: Value): string => (isCompound(key) ? "" : atomText(key, "display"));
  return tableOf(table).entries.toSorted(({ key: a }, { key: b }) => {
    if (aReal.accepts(a) && aReal.accepts(b)) return compare(a, b);
    return rank(a) - rank(b) || Number(text(a) > text(b)) - Number(text(a) < text(b));
  });
}

/** The items of a chain of pairs, or of mutable pairs, and what ends it. */
function chainOf(first: Compound, cyclic: ReadonlySet<Compound>): { items: Value[]; end: Value } {
  const items: Value[] = [];
  const links = (next: Value): next is Compound =>
    first instanceof Pair ? next instanceof Pair : libraryType(next) === "mpair";
  let end: Value = first;
  while (links(end) && (items.length === 0 || !cyclic.has(end))) {
    const [item, rest]: readonly Value[] = fieldsOf(end);
    items.push(item);
    end = rest;
  }
  return { items, end };
}

function enclosed(opener: string, values: readonly Value[], closer: string, mode: Mode, gap = ""): Piece[] {
  return [opener, ...values.flatMap((value, index): Piece[] => [index === 0 ? gap : " ", { value, mode }]), closer];
}

function asDatum(value: Compound, mode: Mode, cyclic: ReadonlySet<Compound>): Piece[] {
  const type = libraryType(value);
  if (value instanceof Vector) return enclosed("#(", value.items, ")", mode);
  if (value instanceof Pair || type === "mpair") {
    const { items, end } = chainOf(value, cyclic);
    const mark = mode === "quoted" && items.length === 2 && end === null ? ABBREVIATIONS.get(items[0]) : undefined;
    if (mark !== undefined) return [mark, { value: items[1], mode }];
    const [opener, closer] = type === "mpair" ? "{}" : "()";
    return [...enclosed(opener, items, "", mode), ...(end === null ? [] : [" . ", { value: end, mode }]), closer];
  }
  if (type === "box") return enclosed("#&", value.fields, "", mode);
  if (type === "set") return enclosed(`#<${constructorOf(value)}:`, partsOf(value), ">", mode, " ");
  if (type !== "hash") return enclosed(`#(${value.type.name}`, value.fields, ")", mode, " ");
  const entries = sorted(value).flatMap((entry, index) => [
    ...enclosed(index === 0 ? "(" : " (", [entry.key], " . ", mode),
    ...enclosed("", [entry.value], ")", mode),
  ]);
  return [`#${constructorOf(value)}(`, ...entries, ")"];
}

function asExpression(value: Compound, mode: Mode, cyclic: ReadonlySet<Compound>): Piece[] {
  const call = (name: string, values: readonly Value[]): Piece[] => enclosed(`(${name}`, values, ")", mode, " ");
  if (value instanceof Vector) return call("vector", value.items);
  if (value instanceof Instance) {
    return call((mode === "student" && isTransparent(value) ? "make-" : "") + constructorOf(value), partsOf(value));
  }
  const { items, end } = chainOf(value, cyclic);
  return end === null ? call("list", items) : call(items.length === 1 ? "cons" : "list*", [...items, end]);
}

function constructorOf(record: Instance): string {
  const type = libraryType(record);
  if (isTransparent(record)) return record.type.name.slice(TRANSPARENT.length);
  if (type !== "hash" && type !== "set") return type === "mpair" ? "mcons" : record.type.name;
  const { comparison, mutable } = tableOf(record);
  return (type === "set" && mutable ? "mutable-" : "") + type + (comparison === "equal" ? "" : comparison);
}
