/** `define-library` and `import`. A library is flattened into the program, with a top level of its own. */
import type { Expression, Variable } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import { MAX_IMPORT_DEPTH } from "../../limits.js";
import { standardLibrary } from "../library/exports.js";
import type { Expander } from "./expander.js";
import { chooseClause } from "./forms/features.js";
import { type Exports, importSet, type LibraryName, libraryName } from "./import-sets.js";
import type { Binding } from "./scope.js";
import {
  BadSyntax,
  headName,
  type Identifier,
  identifierOf,
  isIdentifier,
  type ListSyntax,
  listSyntax,
  operandsOf,
  partsOf,
  type Syntax,
} from "./syntax.js";
import { TopBody } from "./top-body.js";
import { TopLevel } from "./top-level.js";

const SECURITY = ["frame", "grant", "test", "fail"];

const LIBRARY_SHAPE = "(name …) declaration …";

interface Library {
  readonly form: ListSyntax;
  /** Set once its code is part of the program. */
  exports?: Map<string, Binding>;
}

export class Libraries {
  /** The names of those that were imported, but not found. */
  readonly missing = new Set<string>();
  private readonly known = new Map<string, Library>();
  private readonly loading: string[] = [];

  constructor(private readonly expander: () => Expander) {}

  /** Notes the libraries that some forms define, so that they can import one another in any order. */
  register(forms: readonly Syntax[]): void {
    for (const form of forms) if (form.kind === "list" && headName(form) === "define-library") this.registerOne(form);
  }

  /** The steps of a library that is defined in place, unless an importer has had them already. */
  define(form: ListSyntax): Expression[] {
    const name = this.registerOne(form);
    const steps: Expression[] = [];
    this.exportsOf(name, steps);
    return steps;
  }

  /** Binds what an `import` form names, and gives the steps of the libraries that it is the first to need. */
  import(form: ListSyntax, top: TopLevel): Expression[] {
    const { builtins, meter } = this.expander().parts;
    const steps: Expression[] = [];
    for (const set of operandsOf(form, "library …", 0)) {
      const { names, isOpen } = importSet(set, meter, (name) => this.exportsOf(name, steps));
      top.importsUnknown ||= isOpen;
      for (const [name, meaning] of names) {
        if (meaning === name) continue; // Built-ins are visible anyway.
        const binding = typeof meaning === "string" ? builtins.visible(meaning) : meaning;
        if (binding !== undefined) top.import(name, binding);
      }
    }
    return steps;
  }

  exists(name: LibraryName): boolean {
    return (this.find(name) ?? this.builtIn(name)) !== undefined;
  }

  /** What a client of the library that the form defines may use, directly or through its macros. */
  exposedBy(form: ListSyntax): Variable[] {
    const exports = this.known.get(libraryName(form.items[1]).text)?.exports?.values() ?? [];
    return [...exports].flatMap((binding) => {
      if (binding.kind === "macro") return [...this.expander().variablesNamedIn(binding.text, binding.scope)];
      return binding.kind === "variable" && binding.variable.origin !== "library" ? [binding.variable] : [];
    });
  }

  private registerOne(form: ListSyntax): LibraryName {
    const name = libraryName(operandsOf(form, LIBRARY_SHAPE, 1)[0]);
    const other = this.known.get(name.text)?.form.span;
    if (other === undefined) this.known.set(name.text, { form });
    else if (other.source !== form.span.source || other.start !== form.span.start) {
      throw new InputError(`the library ${name.text} is defined twice`, form.span);
    }
    return name;
  }

  private builtIn({ text }: LibraryName): Exports["names"] | undefined {
    const { builtins } = this.expander().parts;
    if (text === "(absint security)") return new Map(SECURITY.map((name) => [name, builtins.find(`%${name}`) ?? name]));
    const names = standardLibrary(text);
    return names && new Map(names.map((name) => [name, name]));
  }

  private find(name: LibraryName): Library | undefined {
    if (this.known.has(name.text) || this.builtIn(name) !== undefined) return this.known.get(name.text);
    const { files } = this.expander().parts;
    for (const source of files.libraryFiles(name.parts)) {
      this.register(files.read(source).forms);
      if (this.known.has(name.text)) break;
    }
    return this.known.get(name.text);
  }

  private exportsOf(name: LibraryName, steps: Expression[]): Exports {
    const library = this.find(name);
    const names = library === undefined ? this.builtIn(name) : (library.exports ?? this.load(name, library, steps));
    if (names === undefined) this.missing.add(name.text);
    return { names: names ?? new Map(), isOpen: names === undefined };
  }

  private load({ text, site }: LibraryName, library: Library, steps: Expression[]): Map<string, Binding> {
    if (this.loading.includes(text)) {
      const cycle = [...this.loading.slice(this.loading.indexOf(text)), text].join(" → ");
      throw new InputError(`libraries import each other: ${cycle}`, site.span);
    }
    if (this.loading.length >= MAX_IMPORT_DEPTH) {
      throw new InputError(`libraries import libraries too deeply: the limit is ${MAX_IMPORT_DEPTH}`, site.span);
    }
    this.loading.push(text);
    try {
      const top = new TopLevel(this.expander().parts.globals);
      const { code, exported } = this.declarations(library.form.items.slice(2));
      for (const step of TopBody.expand(this.expander(), top, code)) steps.push(step);
      library.exports = new Map(exported.map((spec) => exportOf(spec, top)));
      return library.exports;
    } finally {
      this.loading.pop();
    }
  }

  /** Sorts a library's declarations into forms for its top level, and what it exports. */
  private declarations(given: readonly Syntax[]): { code: Syntax[]; exported: Syntax[] } {
    const { builtins, files, meter } = this.expander().parts;
    const code: Syntax[] = [];
    const exported: Syntax[] = [];
    const unread = given.toReversed();
    const splice = (forms: readonly Syntax[]): void => {
      for (const form of forms.toReversed()) unread.push(form);
    };
    for (let form = unread.pop(); form !== undefined; form = unread.pop()) {
      meter.grow(form);
      const keyword = headName(form) ?? "";
      const operands = partsOf(form, "a library declaration").slice(1);
      if (keyword === "export") for (const spec of operands) exported.push(spec);
      else if (keyword === "cond-expand") splice(chooseClause(this.expander(), operands));
      else if (keyword === "include-library-declarations") splice(operands.flatMap((path) => files.include(path)));
      else if (["import", "begin", "include", "include-ci"].includes(keyword)) {
        code.push(listSyntax([builtins.identifier(keyword, keyword, form), ...operands], null, form));
      } else throw new BadSyntax("expected a library declaration: export, import, begin, include or cond-expand", form);
    }
    return { code, exported };
  }
}

function exportOf(spec: Syntax, top: TopLevel): [string, Binding] {
  const [inner, outer] = exportedNames(spec);
  const binding = top.resolve(inner) ?? (top.importsUnknown ? { kind: "foreign" } : undefined);
  if (binding === undefined) throw new BadSyntax(`${inner.value} is exported, but never defined or imported`, inner);
  return [outer.value, binding];
}

function exportedNames(spec: Syntax): Identifier[] {
  if (isIdentifier(spec)) return [spec, spec];
  const what = "a name, or (rename name new-name)";
  if (headName(spec) !== "rename") throw new BadSyntax(`expected ${what}`, spec);
  return partsOf(spec, what, 3, 3)
    .slice(1)
    .map((name) => identifierOf(name));
}
