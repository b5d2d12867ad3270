/** All that is built in, for the front end. Nothing is read until it is asked for. */
import { obtain } from "../../data/tables.js";
import type { BuiltInModule, Catalogue, NameTable, ShelfText } from "../../languages/scheme/catalogue.js";
import { primitiveNamed, primitivesOn } from "../primitives.js";
import { documentReader } from "./documents.js";
import { TextTable } from "./name-table.js";

class LazyCatalogue implements Catalogue {
  private readonly read = documentReader();
  private readonly shelves = new Map<string, ShelfText | undefined>();
  private readonly tables = new Map<string, NameTable | undefined>();
  private readonly names = new Map<string, ReadonlySet<string>>();
  private declared: readonly BuiltInModule[] | undefined;

  shelf(name: string): ShelfText | undefined {
    return obtain(this.shelves, name, () => this.document<ShelfText>(`shelf-${name}`));
  }

  modules(name: string): BuiltInModule[] {
    return this.allModules().filter((module) => module.name === name);
  }

  exporters(name: string): BuiltInModule[] {
    return this.allModules().filter(({ exports }) => Object.hasOwn(exports, name));
  }

  table(dialect: string): NameTable | undefined {
    return obtain(this.tables, dialect, () => {
      const text = this.document<string>(`table-${dialect}`);
      return text === undefined ? undefined : new TextTable(text);
    });
  }

  primitives(shelf: string): ReadonlySet<string> {
    return obtain(this.names, shelf, () => new Set(primitivesOn(shelf).keys()));
  }

  givesUnknown(key: string): boolean {
    return primitiveNamed(key)?.declaration.unknown === true;
  }

  allModules(): readonly BuiltInModule[] {
    this.declared ??= this.document<BuiltInModule[]>("modules") ?? [];
    return this.declared;
  }

  /** The build made the documents, so their types need no check. */
  private document<T>(name: string): T | undefined {
    return this.read(name) as T | undefined;
  }
}

export const CATALOGUE = new LazyCatalogue();
