/** Puts the parts of the expander and the loader together, for one program. */
import { dirname } from "node:path";
import { obtain } from "../../../data/tables.js";
import { Builder } from "../../../ir/builder.js";
import type { Expression, Unit, Variable } from "../../../ir/core.js";
import { type Catalogue, COMMON_SHELF } from "../catalogue.js";
import type { Dialect } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/index.js";
import type { Binding, Home } from "../expander/bindings.js";
import { Clock, Context } from "../expander/context.js";
import { CoreExpander } from "../expander/expander.js";
import { coreKeywords } from "../expander/forms/index.js";
import { Aliases } from "../expander/macros/invocation.js";
import { matchKeywords } from "../expander/match/index.js";
import { Meter } from "../expander/meter.js";
import { Notes } from "../expander/notes.js";
import { BadSyntax } from "../expander/shapes.js";
import type { SourceFiles } from "../expander/stage.js";
import { headName, identifiersIn, type Syntax } from "../expander/syntax.js";
import { missingModule } from "../modules/exports.js";
import { BuiltInModules } from "./built-in-modules.js";
import { adapting } from "./declarations.js";
import type { Files, ParsedFile } from "./files.js";
import { Importer } from "./importer.js";
import { Imports } from "./imports.js";
import { loaderKeywords } from "./keywords.js";
import { Linker } from "./linker.js";
import type { Loader } from "./loader.js";
import { MacroFiles } from "./macro-files.js";
import { Modules } from "./modules.js";
import { type Evaluator, Sandbox } from "./sandbox.js";
import { Shelves } from "./shelves.js";
import { Splicer } from "./splicer.js";
import { TopBody } from "./top-body.js";
import { TopLevel } from "./top-level.js";

const STANDARD_ROOTS = ["scheme", "rnrs", "chezscheme", "chibi"];

/** What the front end needs of the layers that come after it. */
export interface Services {
  readonly catalogue: Catalogue;
  /** A sandboxed machine for transformers. */
  evaluator(files: SourceFiles): Evaluator;
  /** Those of some variables that may be read before their definitions. */
  readEarly(
    unit: Unit,
    evaluable: ReadonlySet<Variable> | undefined,
    among: ReadonlySet<Variable>,
  ): ReadonlySet<Variable>;
  checkBudget(): void;
}

export interface Setting {
  readonly isLazy: boolean;
  /** The file that is run, unless the program is a project. */
  readonly main: string | undefined;
  readonly tolerant: boolean;
}

export class FrontEnd implements Loader {
  readonly notes: Notes;
  readonly expander: CoreExpander;
  readonly shelves: Shelves;
  readonly builtins: BuiltInModules;
  readonly sandbox: Sandbox;
  readonly modules: Modules;
  readonly importer: Importer;
  readonly splicer: Splicer;
  private readonly bodies = new Map<Home, TopBody>();
  private readonly clock = new Clock();

  constructor(
    readonly files: Files,
    readonly services: Services,
    private readonly setting: Setting,
  ) {
    const { isLazy, main, tolerant } = setting;
    const stage = (): Sandbox => this.sandbox;
    const meter = new Meter(() => services.checkBudget());
    this.notes = new Notes(tolerant);
    const workshop = { build: new Builder(), meter, notes: this.notes, isLazy, main, stage };
    const expander = new CoreExpander({ ...workshop, builtins: () => this.shelves.common });
    const make = adapting(expander);
    const keywords = (shelf: string): [string, Binding][] => this.keywordsOn(shelf);
    this.expander = expander;
    this.shelves = new Shelves({ catalogue: services.catalogue, expander, clock: this.clock, stage, keywords });
    this.builtins = new BuiltInModules(this.shelves);
    const lacksCode = (): boolean => tolerant || this.importer.missing.size > 0;
    const macroFiles = new MacroFiles(files, meter, (source) => obtain(this.splicer.hosts, source, () => new Set()));
    const evaluator = (): Evaluator => services.evaluator(macroFiles);
    this.sandbox = new Sandbox(expander, new Linker(this.shelves), macroFiles, evaluator, lacksCode);
    const newBody = (name: string, dialect: Dialect): TopBody => this.newBody(name, dialect);
    this.modules = new Modules({ files, make, newBody, importLanguage: (set, body) => this.importLanguage(set, body) });
    this.importer = new Importer(files, this.modules, this.builtins, dirname(main ?? "."));
    this.splicer = new Splicer(files, this.modules, make, main === undefined);
  }

  bodyOf({ top }: Context, form: Syntax): TopBody {
    const body = this.bodies.get(top);
    if (body === undefined) throw new BadSyntax(`${headName(form)} is out of place here`, form);
    return body;
  }

  isMain(body: TopBody): boolean {
    return this.modules.loaded.get(body)?.file.source.file === this.setting.main;
  }

  /** The first pass of a script: some files that come before it, and then its own. */
  script(file: ParsedFile, before: readonly ParsedFile[] = [], prepare?: (body: TopBody) => void): TopBody {
    const { dialect } = file;
    const body = this.newBody(file.source.file, dialect);
    const { imports } = body.top;
    const [first] = this.modules.partsOf(file);
    const isProgram =
      dialect.strictPrograms && first !== undefined && !("declaration" in first) && startsProgram(first);
    body.top.setDefines = true;
    prepare?.(body);
    // A program's `import` is no name that it has to import.
    if (dialect.strictPrograms) {
      const find = (name: string) => (name === "import" ? this.builtins.common(name) : undefined);
      imports.add({ find, names: () => [], missing: () => undefined }, "");
    }
    imports.seesCommon = !isProgram && dialect.implicit === "all";
    for (const module of isProgram || dialect.implicit === "all" ? [] : dialect.implicit)
      imports.add(this.builtins.exportsOf(module, dialect) ?? missingModule(module), module);
    for (const each of [...before, file]) this.splicer.scanFile(each, body);
    body.close();
    return body;
  }

  /** The second pass of some top levels and of all that they need, which it gives in the order in which they start. */
  expand(roots: readonly TopBody[]): TopBody[] {
    const all = new Set(roots);
    for (const body of all) {
      body.expandAll();
      for (const part of body.parts) if (part instanceof TopBody) all.add(part);
    }
    return [...all];
  }

  /** A top level that goes on where another has ended, for `eval`. */
  continuation({ name, top, context }: TopBody): TopBody {
    const body = new TopBody(this.expander, this.sandbox, name, top, context, (each, form) =>
      this.splicer.intercept(each, form),
    );
    this.bodies.set(top, body);
    return body;
  }

  /** The first value of a variable that stands in for a built-in. */
  firstValue({ name, variable, builtin }: TopLevel["reassigned"][number], { context }: TopBody): Expression {
    const { expander } = this;
    const site = { span: name.span, origin: "derived" } as const;
    const value =
      builtin.kind === "foreign" ? expander.value(name, builtin, context) : expander.bound(builtin, name.value, site);
    return expander.build.define(site, variable, value);
  }

  private newBody(name: string, dialect: Dialect): TopBody {
    const { builtins, modules } = this;
    const imports = new Imports(dialect, builtins, (wanted) => {
      const module = modules.exporter(wanted, modules.loaded.get(body)?.file.source.file ?? name);
      if (module === undefined || module.body === body) return undefined;
      const exports = () => {
        const loaded = modules.load(module);
        body.need(loaded);
        return loaded.exports;
      };
      return { module: module.declaration.name, exports };
    });
    const isStandard = (wanted: string): boolean =>
      ["(scheme base)", "(scheme lazy)"].some((module) => builtins.exportsOf(module, DIALECTS.generic)?.find(wanted));
    const isReserved = (wanted: string): boolean =>
      builtins.common(wanted)?.kind === "keyword" || isStandard(wanted) || (!imports.seesCommon && imports.has(wanted));
    const top = new TopLevel(dialect, imports, this.expander.build, isReserved);
    const body: TopBody = new TopBody(
      this.expander,
      this.sandbox,
      name,
      top,
      Context.of(top, this.clock),
      (each, form) => this.splicer.intercept(each, form),
    );
    this.bodies.set(top, body);
    return body;
  }

  private importLanguage(set: Syntax, body: TopBody): void {
    const form = { syntax: set, context: body.context };
    const error = this.expander.attempt(form, () => {
      const { exports, module } = this.importer.resolve(set, body);
      body.top.imports.add(exports, module);
    });
    if (error !== undefined) body.add(form, () => this.expander.failed(form, error));
  }

  private keywordsOn(shelf: string): [string, Binding][] {
    const { expander, sandbox } = this;
    if (shelf === "match") return matchKeywords(this.shelves.named(shelf)).map((keyword) => [keyword.name, keyword]);
    const own =
      shelf === COMMON_SHELF
        ? coreKeywords({ meter: expander.meter, stage: sandbox, aliases: new Aliases() })
        : (Object.values(DIALECTS).find(({ name }) => name === shelf)?.keywords ?? []);
    const named = own.map((keyword): [string, Binding] => [keyword.name, keyword]);
    return shelf === COMMON_SHELF
      ? [...named, ...loaderKeywords(this, Context.of(this.shelves.common, this.clock))]
      : named;
  }
}

/** A script that imports no standard library is meant for a system's interactive top level, which has them already. */
function startsProgram(form: Syntax): boolean {
  return headName(form) === "import" && identifiersIn(form).some(({ value }) => STANDARD_ROOTS.includes(value));
}
