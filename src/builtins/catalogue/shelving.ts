/** Reads the built-ins' Scheme files, and sorts their forms onto shelves. docs/adding-a-dialect.md has the format. */
import { obtain } from "../../data/tables.js";
import { InputError, Source } from "../../ir/source.js";
import { type BuiltInModule, COMMON_SHELF, type ShelfText } from "../../languages/scheme/catalogue.js";
import { moduleName } from "../../languages/scheme/modules/names.js";
import type { Datum } from "../../languages/scheme/reader/datum.js";
import { readSource } from "../../languages/scheme/reader/index.js";

export interface LibraryFile {
  readonly file: string;
  readonly text: string;
  /** The dialect in whose folder it lies, if any. */
  readonly dialect: string | null;
}

interface Shelf extends ShelfText {
  readonly uses: string[];
  readonly forms: Record<string, string>;
}

export function shelve(files: readonly LibraryFile[]): { shelves: Map<string, ShelfText>; modules: BuiltInModule[] } {
  const shelves = new Map<string, Shelf>();
  const modules: BuiltInModule[] = [];
  for (const { file, text, dialect } of files) {
    const { data } = readSource(new Source(file, text));
    const header = data.length > 0 && headOf(data[0]) === "shelf" ? itemsOf(data[0]) : undefined;
    const name = header === undefined ? COMMON_SHELF : nameOf(header[1]);
    const shelf = obtain(shelves, name, (): Shelf => ({ uses: [], forms: Object.create(null) }));
    const uses = header?.[2] === undefined ? [] : itemsOf(header[2]).slice(1).map(nameOf);
    shelf.uses.push(...uses.filter((used) => !shelf.uses.includes(used)));
    for (const form of data.slice(header === undefined ? 0 : 1)) {
      if (headOf(form) === "provides") modules.push(moduleOf(itemsOf(form), name, dialect));
      else put(shelf, form);
    }
  }
  return { shelves, modules };
}

function put({ forms }: Shelf, form: Datum): void {
  const { source, start, end } = (headOf(form) === "defines" ? itemsOf(form)[2] : form).span;
  for (const name of definedBy(form)) {
    if (name in forms) throw new InputError(`${source.file} defines ${name}, which its shelf has already`, form.span);
    forms[name] = source.text.slice(start, end);
  }
}

function definedBy(form: Datum): string[] {
  const [, target, maker, predicate, ...fields] = itemsOf(form);
  if (headOf(form) === "defines") return itemsOf(target).map(nameOf);
  if (!headOf(form)?.startsWith("define")) throw expected("a definition", form);
  if (headOf(form) !== "define-record-type") return [leftmost(target)];
  const accessors = fields.flatMap((field) => (field.kind === "list" ? field.items.slice(1) : []));
  return [maker, predicate, ...accessors].filter((part) => part.kind !== "atom" || part.value).map(leftmost);
}

function moduleOf([, name, ...specs]: readonly Datum[], shelf: string, dialect: string | null): BuiltInModule {
  const exports: Record<string, string> = Object.create(null);
  const except: string[] = [];
  for (const spec of specs) {
    const names = spec.kind === "list" ? spec.items.slice(1).map(nameOf) : [nameOf(spec)];
    if (headOf(spec) === "except") except.push(...names);
    else exports[names[names.length - 1]] = names[0];
  }
  return { name: moduleName(itemsOf(name).map(nameOf)), dialect, shelf, exports, except };
}

function headOf(form: Datum): string | undefined {
  const head = form.kind === "list" ? form.items[0] : undefined;
  return head?.kind === "atom" && typeof head.value === "string" ? head.value : undefined;
}

function leftmost(datum: Datum): string {
  return datum.kind === "list" ? leftmost(datum.items[0]) : nameOf(datum);
}

function itemsOf(datum: Datum): readonly Datum[] {
  if (datum.kind !== "list") throw expected("a list", datum);
  return datum.items;
}

function nameOf(datum: Datum): string {
  if (datum.kind !== "atom" || typeof datum.value === "object") throw expected("a name", datum);
  return `${datum.value}`;
}

function expected(what: string, { span }: Datum): InputError {
  return new InputError(`${span.source.file}:${span.source.position(span.start).line}: expected ${what}`, span);
}
