import { normalize } from "node:path";
import { addTo } from "../../../data/tables.js";
import { Text } from "../../../data/values.js";
import type { Source } from "../../../ir/source.js";
import type { Datum } from "../reader/datum.js";
import { headOf } from "./data-files.js";
import type { Files, ParsedFile } from "./files.js";

/** Which files seem to bring in which, by their text alone. */
export class FileGraph {
  private readonly loaders = new Map<Source, Set<ParsedFile>>();
  private readonly included = new Set<Source>();
  private readonly importing = new Set<ParsedFile>();

  constructor(parsed: readonly ParsedFile[], files: Files) {
    const known = new Map(parsed.map(({ source }) => [normalize(source.file), source]));
    for (const file of parsed) {
      const pending: Datum[] = [...file.data];
      if (pending.some((form) => /^(import|use-modules)$/.test(headOf(form)))) this.importing.add(file);
      for (let form = pending.pop(); form !== undefined; form = pending.pop()) {
        if (form.kind !== "list" || headOf(form) === "quote") continue;
        const isRequest = /(^|[^a-z])(load|include)($|[^a-z])/.test(headOf(form));
        for (const item of form.items) {
          if (item.kind === "list") pending.push(item);
          if (!isRequest || item.kind !== "atom" || !(item.value instanceof Text)) continue;
          const paths = files.loadPaths(item.value.toString(), file.source, file.dialect);
          const source = paths.map((path) => known.get(normalize(path))).find((each) => each !== undefined);
          if (source === undefined || source === file.source) continue;
          addTo(this.loaders, source, file);
          if (headOf(form).includes("include")) this.included.add(source);
        }
      }
    }
  }

  /** Whether it says what it needs by importing it. */
  imports(file: ParsedFile): boolean {
    return this.importing.has(file);
  }

  isBroughtIn({ source }: ParsedFile): boolean {
    return this.loaders.has(source);
  }

  isIncluded({ source }: ParsedFile): boolean {
    return this.included.has(source);
  }

  /** Some files, and all that bring them in. */
  leadingTo(targets: readonly ParsedFile[]): Set<ParsedFile> {
    const all = new Set(targets);
    for (const { source } of all) for (const loader of this.loaders.get(source) ?? []) all.add(loader);
    return all;
  }
}
