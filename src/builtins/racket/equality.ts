/** Racket's `equal?`, which also looks into transparent structures, boxes, mutable pairs, hashes and sets. */
import { equal, eqv } from "../../data/equality.js";
import { BOOLEAN, Kind } from "../../data/kinds.js";
import { obtain } from "../../data/tables.js";
import { type Compound, fieldsOf, Instance, isCompound, Pair, type Value, Vector } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { alike } from "../equivalence/equivalence.js";
import { HASHING_PRIMITIVES } from "../tables/hashing.js";
import { type Entry, isTransparent, libraryType, tableOf } from "./records.js";

const isTable = (value: Value): boolean => ["hash", "set"].includes(libraryType(value) ?? "");

function showsFields(value: Compound): boolean {
  return !(value instanceof Instance) || isTransparent(value) || ["box", "mpair"].includes(libraryType(value) ?? "");
}

/** Only a comparison that goes on longer than this pays for the search for cycles. */
const PARTS_BEFORE_CYCLES = 1000;

function racketEqual(first: Value, second: Value): boolean {
  if (!isCompound(first)) return equal(first, second);
  const pending: Value[] = [first, second];
  const begun = new Map<Compound, Set<Compound>>();
  for (let count = 0; pending.length > 0; count++) {
    const right = pending.pop() ?? null;
    const left = pending.pop() ?? null;
    if (left === right) continue;
    if (!isCompound(left) || !isCompound(right)) {
      if (equal(left, right)) continue;
      return false;
    }
    if (count > PARTS_BEFORE_CYCLES) {
      const partners = obtain(begun, left, () => new Set<Compound>());
      if (partners.has(right)) continue;
      partners.add(right);
    }
    if (!pairParts(left, right, pending)) return false;
  }
  return true;
}

/** Adds the parts that must be equal, two by two. False if the shapes differ. */
function pairParts(left: Compound, right: Compound, pending: Value[]): boolean {
  if (left.constructor !== right.constructor) return false;
  if (left instanceof Instance && right instanceof Instance) {
    if (left.type !== right.type) return false;
    if (isTable(left)) return pairEntries(left, right, pending);
  }
  const [lefts, rights] = [fieldsOf(left), fieldsOf(right)];
  if (!showsFields(left) || lefts.length !== rights.length) return false;
  for (let index = lefts.length - 1; index >= 0; index--) pending.push(lefts[index], rights[index]);
  return true;
}

function pairEntries(left: Instance, right: Instance, pending: Value[]): boolean {
  const [one, other] = [tableOf(left), tableOf(right)];
  if (one.comparison !== other.comparison || one.mutable !== other.mutable) return false;
  if (one.entries.length !== other.entries.length) return false;
  const same = one.comparison === "equal" ? racketEqual : eqv;
  const byCode = new Map<Value, Entry[]>();
  for (const entry of other.entries) obtain(byCode, entry.code, (): Entry[] => []).push(entry);
  return one.entries.every(({ code, key, value }) => {
    const partner = byCode.get(code)?.find((entry) => same(key, entry.key));
    if (partner !== undefined) pending.push(value, partner.value);
    return partner !== undefined;
  });
}

/** How many parts of a key its hash code depends on. */
const MOST_PARTS = 64;

/** The first atoms of a value, which are the same for all that are equal to it. */
function leavesOf(root: Value): Vector {
  const queue = [root];
  const leaves: Value[] = [];
  for (let index = 0; index < queue.length && index < MOST_PARTS; index++) {
    const value = queue[index];
    if (value instanceof Pair) queue.push(value.car, value.cdr);
    else if (isCompound(value) && showsFields(value)) queue.push(...fieldsOf(value).slice(0, MOST_PARTS));
    else leaves.push(value instanceof Instance && isTable(value) ? tableOf(value).entries.length : value);
  }
  return new Vector(leaves);
}

export function equalityPrimitives(): Primitive[] {
  const [hashContents] = HASHING_PRIMITIVES.filter(({ name }) => name === "%hash");
  return [
    primitive("equal?", {
      takes: [anything, anything],
      run: (args) => racketEqual(args[0], args[1]),
      gives: ([left, right], heap) =>
        left.kinds & right.kinds & Kind.Record ? heap.of(BOOLEAN) : alike(left, right, heap),
      deep: true,
    }),
    primitive("equal-hash-code", {
      takes: [anything],
      run: ([value], runtime) => hashContents.run([leavesOf(value)], runtime),
      gives: Kind.Integer,
      deep: true,
    }),
  ];
}
