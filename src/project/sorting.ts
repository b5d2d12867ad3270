/** Puts each source file with those that are analysed as it is. */
import type { Language } from "../ir/core.js";
import { InputError } from "../ir/source.js";
import { MAX_FILE_CHARACTERS } from "../languages/limits.js";
import { languageOf } from "../languages/program.js";
import { isLazyModule } from "../languages/scheme/dialects/racket/laziness.js";
import { whyNotScheme } from "./recognition.js";

export interface SourceFile {
  readonly file: string;
  readonly text: string;
}

/** A file that was asked about, and cannot be analysed. */
export interface SkippedFile extends SourceFile {
  readonly reason: string;
  /** The user gave its own name, not a folder's. */
  readonly named: boolean;
}

export class Sorting {
  readonly sources: SourceFile[] = [];
  readonly apart: SourceFile[] = [];
  readonly skipped: SkippedFile[] = [];

  constructor(
    private readonly language: Language | undefined,
    private readonly readIfThere: (path: string) => string | undefined,
  ) {}

  add(file: string, { wanted, named }: { wanted: boolean; named: boolean }, read: () => string): void {
    let text: string;
    try {
      text = read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (wanted) this.skipped.push({ file, text: "", reason: error.message, named });
      return;
    }
    const language =
      languageOf({ language: this.language, file }) ?? (isLazyModule(file, text, this.readIfThere) ? "lazy" : "scheme");
    const tooLong =
      text.length > MAX_FILE_CHARACTERS ? `the file has more than ${MAX_FILE_CHARACTERS} characters` : undefined;
    const reason = tooLong ?? (named || language === "core" ? undefined : whyNotScheme(file, text));
    if (reason === undefined && language === "scheme") this.sources.push({ file, text });
    else if (wanted && reason === undefined) this.apart.push({ file, text });
    else if (wanted && reason !== undefined) this.skipped.push({ file, text, reason, named });
  }
}
