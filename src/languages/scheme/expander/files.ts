/** The user's source files: those given, and those that they include, load or import. */
import { dirname, isAbsolute, join, normalize } from "node:path";
import { Text } from "../../../data/values.js";
import { InputError, Source, type Span } from "../../../ir/source.js";
import { MAX_IMPORT_DEPTH } from "../../limits.js";
import type { ReadOptions } from "../../options.js";
import { readSource } from "../reader/index.js";
import { BadSyntax, type Site, type Syntax } from "./syntax.js";

const LIBRARY_ENDINGS = [".sld", ".sls", ".scm"];

export class Files {
  /** The comments for absint in each file that has been read. */
  readonly comments = new Map<Source, readonly Span[]>();
  private readonly byPath = new Map<string, Source>();
  /** The file that last asked for each other file. */
  private readonly requesters = new Map<Source, Source>();

  constructor(
    private readonly main: Source,
    private readonly options: ReadOptions,
    private readonly checkBudget: () => void,
  ) {
    this.byPath.set(normalize(main.file), main);
  }

  /** The main file first. */
  get sources(): Source[] {
    return [...this.byPath.values()];
  }

  add(file: string, text: string): Source {
    const known = this.byPath.get(normalize(file));
    const source = new Source(file, text);
    if (known?.text === source.text) return known;
    this.byPath.set(known === undefined ? normalize(file) : `${this.byPath.size}\0${file}`, source);
    return source;
  }

  read(source: Source, foldCase = this.options.foldCase): { language?: string; forms: readonly Syntax[] } {
    const { lang, data, comments } = readSource(source, { foldCase, checkBudget: this.checkBudget });
    this.comments.set(source, comments);
    return { language: lang?.name, forms: data };
  }

  /** The forms of the file that a string names, from the folder of the file that it stands in. */
  include(path: Syntax, foldCase?: boolean): readonly Syntax[] {
    return this.formsOf(path, [dirname(path.span.source.file), ...(this.options.libraryPath ?? [])], foldCase);
  }

  /** As `include`, but most systems take such a path from the working folder, so that is tried too. */
  load(path: Syntax): readonly Syntax[] {
    return this.formsOf(path, [dirname(path.span.source.file), ".", ...(this.options.libraryPath ?? [])]);
  }

  /** The files that may define the library `(a b)`, in the order to try them. */
  *libraryFiles(name: readonly string[]): Iterable<Source> {
    for (const folder of [...(this.options.libraryPath ?? []), dirname(this.main.file)]) {
      for (const ending of LIBRARY_ENDINGS) {
        const source = this.open(join(folder, name.join("/") + ending));
        if (source !== undefined) yield source;
      }
    }
  }

  private formsOf(path: Syntax, folders: readonly string[], foldCase?: boolean): readonly Syntax[] {
    if (path.kind !== "atom" || !(path.value instanceof Text)) throw new BadSyntax("expected a file name", path);
    const name = path.value.toString();
    const candidates = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
    for (const candidate of candidates) {
      const source = this.open(candidate);
      if (source === undefined) continue;
      this.request(source, path);
      return this.read(source, foldCase).forms;
    }
    throw new InputError(`cannot find the file ${candidates[0]}`, path.span);
  }

  private open(path: string): Source | undefined {
    const known = this.byPath.get(normalize(path));
    if (known !== undefined) return known;
    const text = this.options.readFile?.(path);
    return text === undefined ? undefined : this.add(path, text);
  }

  private request(source: Source, at: Site): void {
    const chain = [source.file];
    for (let link: Source | undefined = at.span.source; link !== undefined; link = this.requesters.get(link)) {
      chain.unshift(link.file);
      if (link === source) throw new InputError(`${source.file} brings in itself: ${chain.join(" → ")}`, at.span);
    }
    if (chain.length > MAX_IMPORT_DEPTH) {
      throw new InputError(`files bring in other files too deeply: the limit is ${MAX_IMPORT_DEPTH}`, at.span);
    }
    this.requesters.set(source, at.span.source);
  }
}
