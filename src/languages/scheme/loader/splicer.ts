/** Brings the forms of files into a top level or a body: a script's own, and those that it loads or includes. */
import { obtain } from "../../../data/tables.js";
import { InputError, type Source } from "../../../ir/source.js";
import { MAX_IMPORT_DEPTH } from "../../limits.js";
import { isBuiltinValue, resolveHead } from "../expander/bindings.js";
import type { Context } from "../expander/context.js";
import type { Form } from "../expander/protocol.js";
import { Change } from "../expander/scopes.js";
import { BadSyntax, textOf } from "../expander/shapes.js";
import { changed, headName, type ListSyntax, type Syntax, syntaxOf } from "../expander/syntax.js";
import type { Adapting } from "../modules/declaration.js";
import { missingFile } from "../modules/exports.js";
import { declaredBy } from "./declarations.js";
import type { Files, ParsedFile } from "./files.js";
import type { Modules, OwnModule } from "./modules.js";
import type { TopBody } from "./top-body.js";

const LOADER = /(^|[^a-z])load($|[^a-z])/;
/** Procedures of such names load pictures and data too. */
const SCHEME_FILE = /\.(scm|ss|sch|sls|sld|rkt)$/;

export class Splicer {
  /** The top levels that each file has become part of, through another. */
  readonly hosts = new Map<Source, Set<TopBody>>();
  /** The files that were asked for, but not found. */
  readonly missing = new Set<string>();
  /** The file that last asked for each other file. */
  private readonly requesters = new Map<Source, Source>();

  constructor(
    private readonly files: Files,
    private readonly modules: Modules,
    private readonly make: Adapting,
    /** Where a project's top levels need no second copy of a file, nor any order of running. */
    private readonly isProject: boolean,
  ) {}

  /** Scans a whole file as part of a top level. */
  scanFile(file: ParsedFile, body: TopBody, context = body.context): void {
    this.files.use(file);
    for (const part of this.modules.partsOf(file)) {
      if ("declaration" in part) this.place(part, body, context);
      else body.scanWritten({ syntax: changed(part, Change.replacing(context.scopes)), context });
    }
  }

  /** Deals with a top-level form if it declares a module, or loads a file that it names. */
  intercept(body: TopBody, { syntax, context }: Form): boolean {
    const head = headName(syntax);
    if (syntax.shape !== "list" || head === undefined) return false;
    const { dialect } = body.top;
    const isLoad = head === "load" && textOf(syntax.items[1]) !== undefined && syntax.items.length <= 3;
    if (this.isProject && head !== "load" && LOADER.test(head)) this.loadNamed(syntax, body, context);
    if (!isLoad && !dialect.moduleSystems.some(({ keyword }) => keyword === head)) return false;
    const binding = resolveHead(syntax);
    if (isLoad && (isBuiltinValue(binding) || binding?.kind === "foreign")) {
      this.load(syntax.items[1], body, context);
      return true;
    }
    const isUsers =
      binding?.kind === "variable"
        ? !isBuiltinValue(binding)
        : binding?.kind === "macro" && binding.text.origin !== "library";
    const declared = isLoad || isUsers ? undefined : declaredBy(syntax, () => [], dialect, this.make);
    const file = this.files.used.get(syntax.span.source);
    if (declared === undefined || file === undefined) return false;
    // Within another form, Guile's header has no rest of the file to take: it heads the top level that it is in.
    if (declared.takesRest) body.splice(declared.declaration.body, context);
    else this.place(this.modules.declare(declared, { ...file, dialect }), body, context);
    return true;
  }

  /** A loader's own procedure, as in `(load-relative "parts")`, is taken to load the files that its call names. */
  private loadNamed(form: ListSyntax, body: TopBody, context: Context): void {
    const binding = resolveHead(form);
    // The dialect has said what its own macro does.
    if (binding?.kind === "macro" && binding.text.origin === "library") return;
    for (const path of form.items) {
      const name = textOf(path);
      const source = name && this.files.first(this.files.loadPaths(name, path.span.source, body.top.dialect));
      if (source && source !== path.span.source && SCHEME_FILE.test(source.file)) this.load(path, body, context);
    }
  }

  load(path: Syntax, body: TopBody, context: Context): void {
    const { files } = this;
    const { dialect } = body.top;
    const source = this.find(path, body, (name) => files.loadPaths(name, path.span.source, dialect));
    const isAgain = this.hosts.get(source)?.has(body) || (this.isProject && source.file === body.name);
    if (this.isProject && isAgain) return;
    this.request(source, path, body);
    this.scanFile(files.read(source, files.dialectOf(source, dialect.name)), body, context);
  }

  /** The forms of the file that a string names. They have the scopes of the string, as if they stood there. */
  included(path: Syntax, body: TopBody, context: Context, foldCase?: boolean): Syntax[] {
    const { files } = this;
    const { dialect } = body.top;
    const source = this.find(path, body, (name) => files.includePaths(name, path.span.source, dialect));
    this.request(source, path, body);
    const scopes = path.origin === "user" ? path.scopes : context.scopes;
    return files.use(files.read(source, dialect, foldCase)).data.map((datum) => syntaxOf(datum, scopes));
  }

  private place(module: OwnModule, body: TopBody, context: Context): void {
    const { name, site } = module.declaration;
    const form = { syntax: changed(site, Change.replacing(context.scopes)), context };
    const error = body.expander.attempt(form, () => {
      if (!module.takesRest && this.modules.twinOf(module))
        throw new BadSyntax(`the library ${name} is defined twice`, site);
      body.need(this.modules.load(module, undefined, body));
    });
    if (error !== undefined) body.add(form, () => body.expander.failed(form, error));
  }

  /** A file that is not there may have defined anything. */
  private find(path: Syntax, body: TopBody, pathsOf: (name: string) => string[]): Source {
    const name = textOf(path);
    if (name === undefined) throw new BadSyntax("expected a file name", path);
    const paths = pathsOf(name);
    const source = this.files.first(paths);
    if (source !== undefined) return source;
    const shown = paths.find((each) => each.endsWith(name.replace(/^(\.\.?\/)+/, ""))) ?? name;
    this.missing.add(shown);
    body.top.imports.add(missingFile(name), name);
    throw new InputError(`cannot find the file ${shown}`, path.span);
  }

  private request(source: Source, at: Syntax, body: TopBody): void {
    const chain = [source.file];
    for (
      let link: Source | undefined = at.span.source;
      link !== undefined && chain.length <= MAX_IMPORT_DEPTH;
      link = this.requesters.get(link)
    ) {
      chain.unshift(link.file);
      if (link === source) throw new InputError(`${source.file} brings in itself: ${chain.join(" → ")}`, at.span);
      if (!this.hosts.get(link)?.has(body)) break;
    }
    if (chain.length > MAX_IMPORT_DEPTH)
      throw new InputError(`files bring in other files too deeply: the limit is ${MAX_IMPORT_DEPTH}`, at.span);
    this.requesters.set(source, at.span.source);
    obtain(this.hosts, source, () => new Set()).add(body);
  }
}
