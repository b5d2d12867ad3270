/** The program's own modules: where each is declared, which one a name means, and their first passes. */
import { dirname, join, normalize } from "node:path";
import { obtain } from "../../../data/tables.js";
import type { Site } from "../../../ir/builder.js";
import { InputError, type Source } from "../../../ir/source.js";
import { MAX_IMPORT_DEPTH } from "../../limits.js";
import type { Dialect } from "../dialects/dialect.js";
import { Change } from "../expander/scopes.js";
import { BadSyntax } from "../expander/shapes.js";
import { changed, type Syntax } from "../expander/syntax.js";
import type { Adapting } from "../modules/declaration.js";
import { fileModuleName } from "../modules/names.js";
import { type Declared, partsOfFile } from "./declarations.js";
import type { Files, ParsedFile } from "./files.js";
import type { TopBody } from "./top-body.js";

export interface OwnModule extends Declared {
  readonly file: ParsedFile;
  /** Set once its first pass has begun. */
  body?: TopBody;
}

export interface ModuleTools {
  readonly files: Files;
  readonly make: Adapting;
  /** An empty top level. */
  newBody(name: string, dialect: Dialect): TopBody;
  /** Imports a set that comes with the language. */
  importLanguage(set: Syntax, body: TopBody): void;
}

export class Modules {
  readonly loaded = new Map<TopBody, OwnModule>();
  private readonly byName = new Map<string, OwnModule[]>();
  private readonly byExport = new Map<string, OwnModule[]>();
  private readonly byFile = new Map<ParsedFile, (Syntax | OwnModule)[]>();
  private readonly scanning: OwnModule[] = [];

  constructor(private readonly tools: ModuleTools) {}

  /** A file's forms and modules. The forms belong to no top level yet: `claim` gives them one. */
  partsOf(file: ParsedFile): readonly (Syntax | OwnModule)[] {
    const { make, newBody } = this.tools;
    return obtain(this.byFile, file, () => {
      const parts = partsOfFile(file, newBody("", file.dialect).top.scopes, make);
      return parts.map((part) => ("declaration" in part ? this.declare(part, file) : part));
    });
  }

  declare(declared: Declared, file: ParsedFile): OwnModule {
    const module = { ...declared, file };
    const { name, exports } = declared.declaration;
    // To CHICKEN, `(a.b)` is `(a b)`.
    const undotted = name.startsWith("(") ? name.replaceAll(".", " ") : name;
    for (const key of new Set([name, undotted, fileModuleName(file.source.file)]))
      obtain(this.byName, key, () => []).push(module);
    for (const exported of exports) obtain(this.byExport, exported, () => []).push(module);
    return module;
  }

  /** The other modules of the same name that its file declares. */
  twinOf(module: OwnModule): OwnModule | undefined {
    const [first] = this.byName.get(module.declaration.name)?.filter(({ file }) => file === module.file) ?? [];
    return first === module ? undefined : first;
  }

  /** Of those known so far. Where several have the name, the search rules choose, and then nearness. */
  named(name: string, from: Source, dialect: Dialect, parts?: readonly string[]): OwnModule | undefined {
    const candidates = (this.byName.get(name) ?? []).filter(
      ({ declaration: { written } }) => !parts?.[1]?.startsWith(":") || !written || written.join() === parts.join(),
    );
    if (candidates.length <= 1) return candidates[0];
    const paths = dialect.moduleFiles(parts ?? name.slice(1, -1).split(" ")).map((path) => normalize(path));
    const rank = ({ file: { source } }: OwnModule): number => {
      const index = source === from ? -1 : paths.findIndex((path) => `/${source.file}`.endsWith(`/${path}`));
      return index < 0 && source !== from ? paths.length : index;
    };
    const nearness = ({ file }: OwnModule): number => sharedFolders(file.source.file, from.file);
    return candidates.toSorted((a, b) => rank(a) - rank(b) || nearness(b) - nearness(a))[0];
  }

  /** Looks through the files that may declare a module, until one does. */
  search(
    name: string,
    paths: readonly string[],
    from: Source,
    dialect: Dialect,
    parts?: readonly string[],
  ): OwnModule | undefined {
    const { files } = this.tools;
    for (const path of paths) {
      const source = files.open(path);
      if (source !== undefined) this.partsOf(files.read(source, files.dialectOf(source, dialect.name)));
      // Where a file is a module, that is its only name.
      const byFile = source && dialect.wholeFile && this.named(fileModuleName(source.file), from, dialect);
      const found = source && (this.named(name, from, dialect, parts) ?? byFile);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  searchPaths(parts: readonly string[], folders: readonly string[], dialect: Dialect): string[] {
    return folders.flatMap((folder) => dialect.moduleFiles(parts).map((path) => join(folder, path)));
  }

  /** A module that can be seen to export a name, the nearest to a file first. */
  exporter(name: string, from: string): OwnModule | undefined {
    const nearness = ({ file }: OwnModule): number => sharedFolders(file.source.file, from);
    return this.byExport.get(name)?.toSorted((a, b) => nearness(b) - nearness(a))[0];
  }

  /** Makes a module's first pass, unless that has begun. With `at`, it is imported there. */
  load(module: OwnModule, at?: Site, outer?: TopBody): TopBody {
    if (at !== undefined) this.checkImport(module, at);
    if (module.body !== undefined) return module.body;
    const { declaration, file } = module;
    const body = this.tools.newBody(declaration.name, file.dialect);
    module.body = body;
    this.loaded.set(body, module);
    this.tools.files.use(file);
    const move = Change.moving(declaration.site.scopes.home, body.top);
    body.top.outer = module.takesRest ? outer?.top : undefined;
    body.eachResult = declaration.eachResult && changed(declaration.eachResult, move);
    this.scanning.push(module);
    try {
      for (const set of declaration.language) this.tools.importLanguage(changed(set, move), body);
      for (const form of declaration.body) body.scanWritten({ syntax: changed(form, move), context: body.context });
      body.close();
    } finally {
      this.scanning.pop();
    }
    return body;
  }

  /** Whether importing it now would close a cycle that its module system forbids. */
  isCircular(module: OwnModule): boolean {
    return this.scanning.includes(module) && !module.takesRest;
  }

  private checkImport(module: OwnModule, at: Site): void {
    const { scanning } = this;
    if (this.isCircular(module)) {
      const cycle = [...scanning.slice(scanning.indexOf(module)), module].map(({ declaration }) => declaration.name);
      throw new BadSyntax(`libraries import each other: ${cycle.join(" → ")}`, at);
    }
    if (scanning.length >= MAX_IMPORT_DEPTH)
      throw new InputError(`libraries import libraries too deeply: the limit is ${MAX_IMPORT_DEPTH}`, at.span);
  }
}

function sharedFolders(a: string, b: string): number {
  const [first, second] = [dirname(a).split("/"), dirname(b).split("/")];
  const differs = first.findIndex((folder, index) => folder !== second[index]);
  return differs < 0 ? first.length : differs;
}
