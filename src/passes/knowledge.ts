/** What is known of variables at a place in the code, and how it is joined and lost. */
import { type Field, type FieldFilter, type Filter, isAmong, type Tag } from "../data/filter.js";
import { ANY, Kind, type Kinds } from "../data/kinds.js";
import type { Variable } from "../ir/core.js";
import { type Effect, mutating } from "./effects.js";

export type Knowledge = ReadonlyMap<Variable, Filter>;

export const NOTHING_KNOWN: Knowledge = new Map();
/** What is known where control never comes. */
export const UNREACHABLE: Knowledge = new Map();

/** Forgetting is always sound, and these keep the work linear in the size of the program. */
const MAX_VARIABLES = 16;
const MAX_TAGS = 48;
const MAX_FIELDS = 4;

const TAGGED: Kinds = Kind.Symbol | Kind.Record | Kind.Integer;

/** An unknown value may pass any test, and a thunk is not yet what was tested. */
export function ofKinds(kinds: Kinds): Filter {
  return { kinds: (kinds & ANY) | Kind.Unknown | Kind.Thunk, among: null, except: [] };
}

/** The filter of an object that has a value at this path, which passes. The `effect` may have changed that since. */
export function atPath(path: readonly Field[], filter: Filter, effect: Effect): Filter {
  return path.reduceRight(
    (inner, { kind, index }): Filter => ({
      ...ofKinds(kind),
      fields: [{ kind, index, filter: inner, isPast: (effect & mutating(kind)) !== 0 }],
    }),
    filter,
  );
}

/** What is known of what a field holds now. */
export function inField(filter: Filter | null | undefined, field: Field): Filter | null {
  return filter?.fields?.find((each) => !each.isPast && isSame(each, field))?.filter ?? null;
}

function isSame(a: Field, b: Field): boolean {
  return a.kind === b.kind && a.index === b.index;
}

export function both(a: Filter, b: Filter): Filter {
  if (implies(a, b)) return a;
  // Of a record type and its ancestor, the first is what passes both.
  const within = (tags: readonly Tag[], others: readonly Tag[]): Tag[] => tags.filter((tag) => isAmong(tag, others));
  const among =
    a.among && b.among
      ? [...new Set([...within(a.among, b.among), ...within(b.among, a.among)])]
      : (a.among ?? b.among);
  const range: Filter["range"] =
    a.range && b.range ? [Math.max(a.range[0], b.range[0]), Math.min(a.range[1], b.range[1])] : (a.range ?? b.range);
  const isEmpty = range !== undefined && range[0] > range[1];
  return {
    kinds: a.kinds & b.kinds & (isEmpty ? ~Kind.Integer : ANY | Kind.Unknown),
    among,
    except: [...a.except, ...b.except].slice(-MAX_TAGS),
    range: isEmpty ? undefined : range,
    fields: a.fields && b.fields ? bothFields(a.fields, b.fields) : (a.fields ?? b.fields),
  };
}

/** What a field held at two times may be two values, so only what it holds now is known in one piece. */
function bothFields(old: readonly FieldFilter[], more: readonly FieldFilter[]): FieldFilter[] {
  const all = [...old];
  for (const field of more) {
    const at = field.isPast ? -1 : all.findIndex((each) => !each.isPast && isSame(each, field));
    if (at >= 0) all[at] = { ...field, filter: both(all[at].filter, field.filter) };
    else all.push(field);
  }
  // The tag that a value has tells more than the many that it has not.
  while (all.length > MAX_FIELDS)
    all.splice(
      Math.max(
        0,
        all.findIndex(({ filter }) => filter.among === null),
      ),
      1,
    );
  return all;
}

/** Whether the second plainly adds nothing to the first. */
function implies(a: Filter, b: Filter): boolean {
  if ((a.kinds & ~b.kinds) !== 0 || b.except.length > 0 || b.range !== undefined) return false;
  if (b.among !== null && !a.among?.every((tag) => b.among?.includes(tag))) return false;
  const isImplied = (field: FieldFilter): boolean | undefined =>
    a.fields?.some(
      (each) => isSame(each, field) && (field.isPast || !each.isPast) && implies(each.filter, field.filter),
    );
  return b.fields?.every(isImplied) ?? true;
}

function either(a: Filter, b: Filter): Filter {
  if (a === b) return a;
  const kinds = a.kinds | b.kinds;
  const fields = a.fields || b.fields ? eitherFields(a, b) : undefined;
  if ((a.kinds & TAGGED) === 0) return { ...b, kinds, fields };
  if ((b.kinds & TAGGED) === 0) return { ...a, kinds, fields };
  const among = a.among && b.among && a.among.length < MAX_TAGS ? [...new Set([...a.among, ...b.among])] : null;
  const range: Filter["range"] = a.range &&
    b.range && [Math.min(a.range[0], b.range[0]), Math.max(a.range[1], b.range[1])];
  return { kinds, among, except: a.except.filter((tag) => b.except.includes(tag)), range, fields };
}

function eitherFields(a: Filter, b: Filter): FieldFilter[] | undefined {
  const fields = (a.fields ?? []).flatMap((field) => {
    if ((b.kinds & field.kind) === 0) return field;
    const other = b.fields?.includes(field) ? field : b.fields?.findLast((each) => isSame(each, field));
    if (other === undefined) return [];
    const filter = either(field.filter, other.filter);
    return tellsNothing(filter) ? [] : { ...field, filter, isPast: field.isPast || other.isPast };
  });
  fields.push(...(b.fields ?? []).filter(({ kind }) => (a.kinds & kind) === 0));
  return fields.length === 0 ? undefined : fields;
}

export function tellsNothing({ kinds, among, except, range, fields }: Filter): boolean {
  return (kinds & ANY) === ANY && among === null && except.length === 0 && !range && !fields;
}

/** The same filter, after an effect that may have changed fields. */
export function aged(filter: Filter, effect: Effect): Filter {
  if (filter.fields === undefined) return filter;
  const fields = filter.fields.map((field) => {
    if (field.isPast) return field;
    if (effect & mutating(field.kind)) return { ...field, isPast: true };
    const inner = aged(field.filter, effect);
    return inner === field.filter ? field : { ...field, filter: inner };
  });
  return fields.every((field, index) => field === filter.fields?.[index]) ? filter : { ...filter, fields };
}

/** What is known where two paths meet. */
export function merge(a: Knowledge, b: Knowledge): Knowledge {
  if (a === b || b === UNREACHABLE) return a;
  if (a === UNREACHABLE) return b;
  const merged = new Map<Variable, Filter>();
  for (const [variable, filter] of a) {
    const other = b.get(variable);
    if (other !== undefined) merged.set(variable, either(filter, other));
  }
  return merged;
}

export function adding(known: Knowledge, variable: Variable, filter: Filter): Knowledge {
  const old = known.get(variable);
  const combined = old === undefined ? filter : both(old, filter);
  if (known === UNREACHABLE || combined === old) return known;
  const learned = new Map(known);
  learned.delete(variable);
  learned.set(variable, combined);
  for (const oldest of learned.keys()) {
    if (learned.size <= MAX_VARIABLES) break;
    learned.delete(oldest);
  }
  return learned;
}

/** Replaces each filter. One that becomes undefined is forgotten. */
export function revised(
  known: Knowledge,
  revise: (variable: Variable, filter: Filter) => Filter | undefined,
): Knowledge {
  let copy: Map<Variable, Filter> | undefined;
  for (const [variable, filter] of known) {
    const now = revise(variable, filter);
    if (now === filter) continue;
    copy ??= new Map(known);
    if (now === undefined) copy.delete(variable);
    else copy.set(variable, now);
  }
  return copy ?? known;
}
