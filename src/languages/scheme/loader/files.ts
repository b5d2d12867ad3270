/** The user's source files: those given, and those that they include, load or import. */
import { dirname, isAbsolute, join, normalize } from "node:path";
import { obtain } from "../../../data/tables.js";
import { Text } from "../../../data/values.js";
import { Source, type Span } from "../../../ir/source.js";
import type { ReadOptions } from "../../options.js";
import { dialectOfFile } from "../dialects/detect.js";
import type { Dialect, DialectName } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/index.js";
import type { Datum } from "../reader/datum.js";
import { readSource, type SourceData } from "../reader/index.js";

export interface ParsedFile extends SourceData {
  readonly source: Source;
  readonly dialect: Dialect;
}

export class Files {
  /** The files whose code is part of the program, in the order in which they came to be. */
  readonly used = new Map<Source, ParsedFile>();
  private readonly byPath = new Map<string, Source | undefined>();
  private readonly addedFolders = new Set<string>();
  private readonly parsed = new Map<Source, Map<string, ParsedFile>>();

  constructor(
    private readonly options: ReadOptions,
    private readonly checkBudget: () => void,
  ) {}

  get libraryPath(): readonly string[] {
    return [...this.addedFolders, ...(this.options.libraryPath ?? [])];
  }

  /** A program may put a folder on its own path. */
  searchIn(folder: string, from: Source): void {
    for (const path of isAbsolute(folder) ? [folder] : [join(dirname(from.file), folder), folder])
      this.addedFolders.add(normalize(path));
  }

  add(file: string, text: string): Source {
    const known = this.byPath.get(normalize(file));
    const source = new Source(file, text);
    if (known?.text === source.text) return known;
    if (known === undefined) this.byPath.set(normalize(file), source);
    return source;
  }

  open(path: string): Source | undefined {
    return obtain(this.byPath, normalize(path), () => {
      const text = this.options.readFile?.(path);
      return text === undefined ? undefined : new Source(path, text);
    });
  }

  /** `around` is the dialect of the file that needs it. */
  dialectOf({ file, text }: Source, around: DialectName | undefined = this.options.project?.dialect): Dialect {
    return DIALECTS[
      this.options.dialect ?? dialectOfFile(file, text, around === "generic" ? undefined : around) ?? "generic"
    ];
  }

  read(source: Source, dialect: Dialect, foldCase = this.options.foldCase): ParsedFile {
    const { checkBudget, options } = this;
    const readings = obtain(this.parsed, source, () => new Map<string, ParsedFile>());
    return obtain(readings, `${dialect.name} ${foldCase}`, () => {
      const read = readSource(source, {
        foldCase,
        checkBudget,
        switches: dialect.reader,
        tolerant: options.project?.tolerant,
      });
      return { ...read, data: withGaps(read), source, dialect };
    });
  }

  use(file: ParsedFile): ParsedFile {
    if (!this.used.has(file.source)) this.used.set(file.source, file);
    return file;
  }

  /** The paths that `include` tries, from the folder of the file that it stands in. */
  includePaths(name: string, from: Source, dialect: Dialect): string[] {
    return this.paths(
      name,
      [dirname(from.file), ...this.libraryPath, dirname(this.options.file ?? "."), ...this.foldersAbove(from)],
      dialect,
    );
  }

  /** Most systems take the path of a `load` from the working folder. In a project, that may be any on the way. */
  loadPaths(name: string, from: Source, dialect: Dialect): string[] {
    return this.paths(name, [dirname(from.file), ".", ...this.libraryPath, ...this.foldersAbove(from)], dialect);
  }

  /** In a project, the folders between a file's own and the working folder. */
  foldersAbove({ file }: Source): string[] {
    const folders: string[] = [];
    if (this.options.project === undefined) return folders;
    for (let folder = dirname(file); folder !== dirname(folder) && !folder.endsWith(".."); ) {
      folder = dirname(folder);
      folders.push(folder);
    }
    return folders;
  }

  first(paths: readonly string[]): Source | undefined {
    return paths.reduce<Source | undefined>((found, path) => found ?? this.open(path), undefined);
  }

  private paths(name: string, folders: readonly string[], { loadEndings }: Dialect): string[] {
    const places = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
    const endings = loadEndings.some((ending) => name.endsWith(ending)) ? [] : loadEndings;
    return places.flatMap((place) => [...endings.map((ending) => place + ending), place]);
  }
}

/** The data, with `(#%unread "message")` for each stretch between them that could not be read. */
function withGaps({ data, unread }: SourceData): Datum[] {
  const isInside = (span: Span): boolean =>
    data.some(({ span: { start, end } }) => start <= span.start && span.end <= end);
  const gaps = unread.flatMap(({ span, message }): Datum[] => {
    const items = ["#%unread", Text.of(message, false)].map((value): Datum => ({ kind: "atom", value, span }));
    return isInside(span) ? [] : [{ kind: "list", items, tail: null, span }];
  });
  return gaps.length === 0 ? data : [...data, ...gaps].sort((a, b) => a.span.start - b.span.start);
}
