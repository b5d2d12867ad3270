/** The files that transformers read. Portable R6RS has no `include`, so programs write it as a macro. */
import { normalize } from "node:path";
import { write } from "../../../data/printer/index.js";
import { obtain } from "../../../data/tables.js";
import { itemsOf, listOf, Pair, type Value } from "../../../data/values.js";
import type { Source } from "../../../ir/source.js";
import type { Meter } from "../expander/meter.js";
import { quoted } from "../expander/quoting.js";
import type { ScopeSet } from "../expander/scopes.js";
import type { SourceFiles } from "../expander/stage.js";
import { syntaxOf } from "../expander/syntax.js";
import type { Datum } from "../reader/datum.js";
import type { Files, ParsedFile } from "./files.js";

interface Written {
  readonly file: ParsedFile;
  readonly datum: Datum;
}

/** A transformer can read whatever `include` can, and nothing else. */
export class MacroFiles implements SourceFiles {
  /** What the present transformer has opened. */
  private opened: Source[] = [];
  /** The forms of those files, by how they print. */
  private forms: Map<string, Written[]> | undefined;

  constructor(
    private readonly files: Files,
    private readonly meter: Meter,
    /** Hears that a file's forms have become code. */
    private readonly onIncluded: (source: Source) => void,
  ) {}

  exists(path: string): boolean {
    return this.files.open(normalize(path)) !== undefined;
  }

  text(path: string): string | undefined {
    const source = this.files.open(normalize(path));
    if (source !== undefined) this.opened.push(source);
    this.forms = undefined;
    return source?.text;
  }

  /** Runs one transformer. Another may run in its midst. */
  during<T>(work: () => T): T {
    const { opened, forms } = this;
    this.opened = [];
    this.forms = undefined;
    try {
      return work();
    } finally {
      this.opened = opened;
      this.forms = forms;
    }
  }

  libraryFolders(from: Source): string[] {
    return [...new Set([...this.files.libraryPath, ".", ...this.files.foldersAbove(from)])];
  }

  placed(value: Value, scopes: ScopeSet, from: Source): Value {
    if (this.opened.length === 0) return value;
    this.forms ??= this.formsOpened(scopes, from);
    const { forms } = this;
    const recognised = (part: Value): Value => {
      const written = part instanceof Pair ? forms.get(write(part))?.shift() : undefined;
      if (written === undefined) return part;
      this.onIncluded(this.files.use(written.file).source);
      return syntaxOf(written.datum, scopes);
    };
    const whole = recognised(value);
    const items = whole === value ? itemsOf(value) : undefined;
    return items === undefined ? whole : listOf(items.map(recognised));
  }

  private formsOpened(scopes: ScopeSet, from: Source): Map<string, Written[]> {
    const forms = new Map<string, Written[]>();
    const dialect = this.files.used.get(from)?.dialect ?? this.files.dialectOf(from);
    for (const source of this.opened) {
      const file = this.files.read(source, dialect);
      for (const datum of file.data) {
        const syntax = syntaxOf(datum, scopes);
        const printed = write(this.meter.afresh(syntax, () => quoted(syntax, this.meter)));
        obtain(forms, printed, () => []).push({ file, datum });
      }
    }
    return forms;
  }
}
