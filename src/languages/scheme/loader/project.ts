/** A project as one program: each of its modules, and each script that no other file brings in. */
import { normalize } from "node:path";
import { addTo } from "../../../data/tables.js";
import { Text } from "../../../data/values.js";
import type { OpaqueCode, Program } from "../../../ir/core.js";
import { InputError, Source } from "../../../ir/source.js";
import type { Project, ReadOptions } from "../../options.js";
import { DIALECTS } from "../dialects/index.js";
import type { Binding } from "../expander/bindings.js";
import { definedName } from "../expander/shapes.js";
import { headName, identifiersIn } from "../expander/syntax.js";
import type { Datum } from "../reader/datum.js";
import { Assembly, onlyDefinitions } from "./assembly.js";
import { Files, type ParsedFile } from "./files.js";
import { FrontEnd, type Services } from "./front-end.js";
import type { TopBody } from "./top-body.js";

export function loadProject(project: Project, options: ReadOptions & { open?: boolean }, services: Services): Program {
  const files = new Files(options, services.checkBudget);
  const frontEnd = new FrontEnd(files, services, { isLazy: false, main: undefined, tolerant: project.tolerant });
  const wanted = new Set(project.targets.map((file) => normalize(file)));
  const sources = project.sources.map(({ file, text }) => files.add(file, text));
  const isTarget = (source: Source): boolean => wanted.has(normalize(source.file));
  const parsed = sources.flatMap((source) => {
    try {
      const file = files.read(source, files.dialectOf(source));
      frontEnd.modules.partsOf(file);
      return file.lang?.name === "lazy" ? [] : [file];
    } catch (error) {
      if (error instanceof InputError && !isTarget(source)) return [];
      throw error;
    }
  });
  const before = (options.load ?? []).map(({ file, text }) => {
    const source = files.add(file, text);
    return files.read(source, files.dialectOf(source));
  });
  const graph = new FileGraph(parsed, files);
  const neighbours = scriptDefinitions(parsed, frontEnd);
  const roots: TopBody[] = [];
  const start = (file: ParsedFile): void => {
    if (files.used.has(file.source) && frontEnd.splicer.hosts.has(file.source)) return;
    const elsewhere = (name: string): Binding | undefined => neighbours.get(name);
    const body = frontEnd.script(
      file,
      before.filter(({ source }) => source !== file.source),
      (top) => {
        if (!graph.imports(file)) top.elsewhere = elsewhere;
      },
    );
    roots.push(body);
    frontEnd.expand([body]);
  };
  const needed = graph.leadingTo(parsed.filter(({ source }) => isTarget(source)));
  const isModule = (file: ParsedFile): boolean => frontEnd.modules.partsOf(file).some((part) => "declaration" in part);
  for (const file of needed) if (isModule(file)) start(file);
  for (const file of needed) if (!isModule(file) && !graph.isBroughtIn(file)) start(file);
  // What is loaded only when a procedure runs, or only in a cycle, is as good as a script.
  for (const file of needed) if (!files.used.has(file.source) && !graph.isIncluded(file)) start(file);
  const leftOut = parsed
    .filter(({ source }) => isTarget(source) && !files.used.has(source))
    .map((file) => files.use(file));

  const name = new Source(options.file ?? ".", "");
  const evalIn = frontEnd.script(files.read(name, DIALECTS[options.dialect ?? project.dialect ?? "generic"]));
  files.used.delete(name);
  return new Assembly(frontEnd, {
    roots,
    evalIn,
    site: { span: { source: name, start: 0, end: 0 }, origin: "derived" },
    isProject: true,
    exposes: ({ body, steps }) =>
      options.open || (onlyDefinitions(steps) && [...body.exports.names()].length === 0) ? "all" : "exports",
    entries(body) {
      const file = frontEnd.modules.loaded.get(body)?.file.source ?? files.open(body.name);
      return [...(options.entry ?? []), ...(body.top.dialect.entries?.(file?.text ?? "") ?? [])];
    },
    leftOut: () => leftOut.flatMap(notIncluded),
  }).program();
}

function notIncluded({ source, data }: ParsedFile): OpaqueCode[] {
  const reason = "this file is included only by code for another system, or by code that is opaque";
  return data.length === 0
    ? []
    : [{ span: { source, start: data[0].span.start, end: data[data.length - 1].span.end }, reason }];
}

/**
 * The names that the project's scripts define. People load such files by hand, or by managers of their own, so a script
 * that uses one of these names is not wrong for lacking it.
 */
function scriptDefinitions(parsed: readonly ParsedFile[], { modules }: FrontEnd): Map<string, Binding> {
  const names = new Map<string, Binding>();
  for (const part of parsed.flatMap((file) => modules.partsOf(file))) {
    const name = "declaration" in part ? undefined : definedName(part)?.value;
    if (name === undefined || "declaration" in part) continue;
    const keyword = headName(part) ?? "";
    const opaque = `${name} is a macro of ${part.span.source.file}, which is not loaded here`;
    if (/syntax|macro/.test(keyword)) names.set(name, { kind: "foreign", opaque });
    else
      for (const each of /record|structure/.test(keyword) ? identifiersIn(part).map(({ value }) => value) : [name])
        if (!names.has(each)) names.set(each, { kind: "foreign" });
  }
  return names;
}

/** Which files seem to bring in which, by their text alone. */
class FileGraph {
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

function headOf(form: Datum): string {
  const head = form.kind === "list" ? form.items[0] : undefined;
  return head?.kind === "atom" && typeof head.value === "string" ? head.value : "";
}
