import type { Kinds } from "./kinds.js";
import type { RecordType } from "./values.js";

/** A symbol, the type of a record, or the one number that is worth ruling out. */
export type Tag = string | RecordType | 0;

/** What the tests on the way to a reference have shown about its variable. */
export interface Filter {
  readonly kinds: Kinds;
  /** If it is a symbol or a record, it is one of these. */
  readonly among: readonly Tag[] | null;
  readonly except: readonly Tag[];
}

/** A record type is among its ancestors. */
export function isAmong(tag: Tag, tags: readonly Tag[]): boolean {
  return tags.includes(tag) || (typeof tag === "object" && tag.parent !== undefined && isAmong(tag.parent, tags));
}
