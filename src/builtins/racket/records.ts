/** How Racket's structures, hashes and sets lie in records. The dialect's Scheme files define their types. */
import { Instance, type Value } from "../../data/values.js";

/** `struct` names a transparent type so, and that is also how Racket writes one. */
export const TRANSPARENT = "struct:";

export function isTransparent(value: Value): boolean {
  return value instanceof Instance && value.type.name.startsWith(TRANSPARENT);
}

/** The name of a record's type, if the library defines it. */
export function libraryType(value: Value): string | undefined {
  return value instanceof Instance && value.type.builtin ? value.type.name : undefined;
}

export interface Table {
  /** "equal", "eqv" or "eq". */
  readonly comparison: string;
  readonly mutable: boolean;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly code: Value;
  readonly key: Value;
  readonly value: Value;
}

/** A hash, or the hash that a set keeps its members in. */
export function tableOf(record: Instance): Table {
  const [first, mutable, , tree] = record.fields;
  if (first instanceof Instance) return tableOf(first);
  const entries: Entry[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!(node instanceof Instance)) continue;
    const [code, key, value, lower, higher] = node.fields;
    entries.push({ code, key, value });
    pending.push(higher, lower);
  }
  return { comparison: String(first), mutable: mutable !== false, entries };
}

/** The keyword arguments that a call's last argument holds, if any. */
export function keywordsOf(last: Value | undefined): Map<Value, Value> {
  const values = new Map<Value, Value>();
  for (let link = last; link instanceof Instance && link.type.name.startsWith("#:"); link = link.fields[0]) {
    values.set(link.type.name, link.fields[1]);
  }
  return values;
}
