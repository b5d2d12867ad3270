/** Turns import sets into exports: of the program's own modules first, then of the built-in ones. */
import { dirname, join } from "node:path";
import type { Source } from "../../../ir/source.js";
import { resolve } from "../expander/bindings.js";
import { textOf } from "../expander/shapes.js";
import { headName, type Identifier, isIdentifier, type Syntax } from "../expander/syntax.js";
import { type Exports, missingModule } from "../modules/exports.js";
import { importSet, nameParts } from "../modules/import-sets.js";
import { fileModuleName, moduleName, standardParts } from "../modules/names.js";
import type { BuiltInModules } from "./built-in-modules.js";
import type { Files } from "./files.js";
import { definitionsOf } from "./module-exports.js";
import type { Modules, OwnModule } from "./modules.js";
import type { TopBody } from "./top-body.js";

export interface Imported {
  readonly exports: Exports;
  readonly module: string;
  /** The name of the module as it stands in the set. */
  readonly reference: Syntax;
}

export class Importer {
  /** The names of the modules that were imported, but not found. */
  readonly missing = new Set<string>();
  /** The names that sets have asked of modules. Cycles leave it to the end to see whether they have them. */
  readonly expected: { name: Identifier; from: Exports; module: () => string }[] = [];
  /** The top level behind each import of one of the program's own modules. */
  readonly bodies = new Map<Exports, TopBody>();

  constructor(
    private readonly files: Files,
    private readonly modules: Modules,
    private readonly builtins: BuiltInModules,
    /** The folder of the main file. */
    private readonly mainFolder: string,
  ) {}

  /** Loads what the set names, and has `body` come after that. */
  resolve(set: Syntax, body: TopBody): Imported {
    let [module, reference] = ["", set];
    let own: TopBody | undefined;
    const exports = importSet(set, {
      exportsOf: (inner) => {
        reference = inner;
        const found = this.exportsOf(inner, body);
        ({ module, own } = found);
        return found.exports;
      },
      expect: (name, from) => this.expected.push({ name, from, module: () => module }),
    });
    if (own !== undefined) this.bodies.set(exports, own);
    return { exports, module, reference };
  }

  exists(reference: Syntax, body: TopBody): boolean {
    const parts = nameParts(reference);
    return this.has(parts, reference.span.source, body);
  }

  /** A program that asks has a fallback, which is better than a module of which absint has only the names. */
  has(parts: readonly string[], from: Source, body: TopBody): boolean {
    return this.builtins.isOffered(moduleName(parts), body.top.dialect) || this.own(parts, from, body) !== undefined;
  }

  private exportsOf(given: Syntax, body: TopBody): { exports: Exports; module: string; own?: TopBody } {
    const isPrivate = given.shape === "list" && headName(given) === "%private";
    const reference = isPrivate ? given.items[1] : given;
    const local = isIdentifier(reference) ? resolve(reference) : undefined;
    if (local?.kind === "module" && isIdentifier(reference)) {
      const bindings = new Map(local.exports.map(([name, binding]) => [name.value, binding]));
      const exports = {
        find: (name: string) => bindings.get(name),
        names: () => bindings.keys(),
        missing: () => undefined,
      };
      return { exports, module: reference.value };
    }
    if (headName(reference) === "all-defined") return { exports: definitionsOf(body.top), module: body.name };
    const { source } = reference.span;
    const path = textOf(reference);
    const parts = path === undefined ? nameParts(reference) : [];
    const module = path === undefined ? moduleName(parts) : JSON.stringify(path);
    const own = path === undefined ? this.own(parts, source, body) : this.inFile(path, source, body);
    // An implementation's own standard library may rest on a module that imports it.
    const isCircular = own !== undefined && this.modules.isCircular(own) && this.builtIn(module, body) !== undefined;
    if (own !== undefined && !isCircular) {
      const loaded = this.modules.load(own, reference);
      loaded.isImported ||= loaded.isScanned;
      body.need(loaded);
      return { exports: isPrivate ? definitionsOf(loaded.top, true) : loaded.exports, module, own: loaded };
    }
    const exports = path === undefined ? this.builtIn(module, body) : undefined;
    if (exports !== undefined && !isPrivate) return { exports, module };
    if (exports !== undefined)
      return { exports: { ...exports, find: (name) => exports.find(name) ?? { kind: "foreign" } }, module };
    this.missing.add(module);
    return { exports: missingModule(module), module };
  }

  /** CHICKEN's `scheme` is R5RS. */
  private builtIn(module: string, { top: { dialect } }: TopBody): Exports | undefined {
    const { builtins } = this;
    return (
      builtins.exportsOf(module, dialect) ??
      (module === "(scheme)" ? builtins.exportsOf("(scheme r5rs)", dialect) : undefined)
    );
  }

  /** A module that absint models is not looked for in files, though one that is known already wins over it. */
  private own(parts: readonly string[], from: Source, { top: { dialect } }: TopBody): OwnModule | undefined {
    const { files, modules } = this;
    const name = moduleName(parts);
    const known = modules.named(name, from, dialect, parts);
    if (known !== undefined || this.builtins.isModelled(name)) return known;
    const folders = [...files.libraryPath, this.mainFolder, ...files.foldersAbove(from)];
    const spellings = [parts, standardParts(parts)];
    return modules.search(
      name,
      [...new Set(spellings.flatMap((each) => modules.searchPaths(each, folders, dialect)))],
      from,
      dialect,
      parts,
    );
  }

  private inFile(path: string, from: Source, { top: { dialect } }: TopBody): OwnModule | undefined {
    const file = path.startsWith("/") ? path : join(dirname(from.file), path);
    const paths = [file, ...dialect.loadEndings.map((ending) => file + ending)];
    const found = paths.find((each) => this.files.open(each) !== undefined);
    return found === undefined ? undefined : this.modules.search(fileModuleName(found), [found], from, dialect);
  }
}
