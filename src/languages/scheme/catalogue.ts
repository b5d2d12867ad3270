/** What the front end needs to know of the built-ins. docs/adding-a-dialect.md has the format of their files. */

/** From the fewest to the most arguments, which may be infinitely many. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** A namespace of built-in definitions. It also sees the shelves that it uses, and then the common one. */
export interface ShelfText {
  readonly uses: readonly string[];
  /** The text of the one form that defines each name. */
  readonly forms: Readonly<Record<string, string>>;
}

export const COMMON_SHELF = "common";

export interface BuiltInModule {
  /** As in "(srfi 1)". */
  readonly name: string;
  /** The dialect in whose folder it is declared, if any. */
  readonly dialect: string | null;
  readonly shelf: string;
  /** Each name that it is known to export, and its name on the shelf. A dialect's table may add to them. */
  readonly exports: Readonly<Record<string, string>>;
  /** Names that mean something else on the shelf, and so are only declared. */
  readonly except: readonly string[];
}

/** What a real implementation says of a name. A procedure's arities are absent if it does not tell them. */
export type Signature =
  | { readonly kind: "procedure"; readonly arities: readonly Arity[] | undefined }
  | { readonly kind: "syntax" | "value" };

/** The modules of a real implementation. */
export interface NameTable {
  exportsOf(module: string): ReadonlyMap<string, Signature> | undefined;
  /** The modules that export a name, in the order of the table. */
  exporters(name: string): readonly string[];
}

export interface Catalogue {
  shelf(name: string): ShelfText | undefined;
  /** The declarations of a module, in any dialect. */
  modules(name: string): readonly BuiltInModule[];
  /** The modules that list a name among their exports. */
  exporters(name: string): readonly BuiltInModule[];
  table(dialect: string): NameTable | undefined;
  /** The names of a shelf's primitives. */
  primitives(shelf: string): ReadonlySet<string>;
  /** Whether an analysis may get an unknown value from a primitive. `key` is from `primitiveKey`. */
  givesUnknown(key: string): boolean;
}

/** How the core language names a primitive. */
export function primitiveKey(shelf: string, name: string): string {
  return shelf === COMMON_SHELF ? name : `${shelf} ${name}`;
}
