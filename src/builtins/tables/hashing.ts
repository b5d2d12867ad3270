import { Kind } from "../../data/kinds.js";
import { formatNumber } from "../../data/numbers/format.js";
import { Bytevector, Char, Instance, Pair, Text, type Value, Vector } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aNumber, anything } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";

/** How many values of a structure are looked at. Equal structures unfold alike, so cycles need no other care. */
const MOST_VALUES = 64;

/** Hashes stay small enough for V8 to keep them unboxed. */
const MASK = 2 ** 30 - 1;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return (product ^ (product >>> 15)) & MASK;
}

function hashCodes(codes: ArrayLike<number>): number {
  let hash = codes.length;
  for (let index = 0; index < codes.length; index++) hash = mix(hash + 1, codes[index]);
  return hash;
}

function hashName(name: string): number {
  let hash = name.length;
  for (let index = 0; index < name.length; index++) hash = mix(hash + 1, name.charCodeAt(index));
  return hash;
}

function hashByIdentity(value: Value, runtime: Runtime): number {
  if (typeof value === "number") return mix(Math.floor(value / 2 ** 32), value);
  if (typeof value === "string") return hashName(value);
  if (value === null || typeof value === "boolean") return Number(value);
  if (value instanceof Char) return value.code;
  return aNumber.accepts(value) ? hashName(formatNumber(value)) : runtime.identityOf(value);
}

function hashAtom(value: Value, runtime: Runtime): number {
  if (value instanceof Text) return hashCodes(value.codes);
  return value instanceof Bytevector ? hashCodes(value.bytes) : hashByIdentity(value, runtime);
}

function hashByContents(root: Value, runtime: Runtime): number {
  const queue = [root];
  let hash = 0;
  for (let index = 0; index < queue.length && index < MOST_VALUES; index++) {
    const value = queue[index];
    if (value instanceof Pair) queue.push(value.car, value.cdr);
    else if (value instanceof Vector) queue.push(value.items.length, ...value.items.slice(0, MOST_VALUES));
    else if (value instanceof Instance && value.type.byContents) queue.push(...value.fields);
    else hash = mix(hash + index, hashAtom(value, runtime));
  }
  return hash;
}

export const HASHING_PRIMITIVES: readonly Primitive[] = [
  primitive("%hash", {
    takes: [anything],
    run: ([value], runtime) => hashByContents(value, runtime),
    gives: Kind.Integer,
    deep: true,
  }),
  primitive("%hash-by-identity", {
    takes: [anything],
    run: ([value], runtime) => hashByIdentity(value, runtime),
    gives: Kind.Integer,
  }),
];
