/** A project as one program: each of its modules, and each script that no other file brings in. */
import { normalize } from "node:path";
import { type Expression, type OpaqueCode, type Program, walk } from "../../../ir/core.js";
import { InputError, Source } from "../../../ir/source.js";
import type { Project, ReadOptions } from "../../options.js";
import { DIALECTS } from "../dialects/index.js";
import { isFile } from "../modules/exports.js";
import { Assembly, onlyDefinitions } from "./assembly.js";
import { seemsData } from "./data-files.js";
import { FileGraph } from "./file-graph.js";
import { Files, type ParsedFile } from "./files.js";
import { FrontEnd, type Services } from "./front-end.js";
import { Neighbours } from "./neighbours.js";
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
  const neighbours = new Neighbours(
    parsed.flatMap((file) => frontEnd.modules.partsOf(file)),
    frontEnd.sandbox,
  );
  const { builtins, modules } = frontEnd;
  const isData = (file: ParsedFile): boolean => {
    const isKnown = (name: string): boolean =>
      neighbours.defines(name) ||
      builtins.common(name) !== undefined ||
      builtins.exporters(name, file.dialect).length > 0 ||
      modules.exporter(name, file.source.file) !== undefined;
    return before.length === 0 && !isModule(file) && !graph.isBroughtIn(file) && seemsData(file.data, isKnown);
  };
  const roots: TopBody[] = [];
  const scripts = new Map<Source, TopBody>();
  const data = new Set<ParsedFile>();
  const start = (file: ParsedFile): void => {
    if (isData(file)) {
      data.add(file);
      return;
    }
    if (files.used.has(file.source) && frontEnd.splicer.hosts.has(file.source)) return;
    const body = frontEnd.script(
      file,
      before.filter(({ source }) => source !== file.source),
      (script) => {
        if (graph.imports(file)) return;
        script.top.elsewhere = neighbours.seenFrom(script);
        script.top.rebound = neighbours.rebound;
      },
    );
    roots.push(body);
    scripts.set(file.source, body);
    frontEnd.expand([body]);
  };
  const needed = graph.leadingTo(parsed.filter(({ source }) => isTarget(source)));
  const isModule = (file: ParsedFile): boolean => frontEnd.modules.partsOf(file).some((part) => "declaration" in part);
  for (const file of needed) if (isModule(file)) start(file);
  for (const file of needed) if (!isModule(file) && !graph.isBroughtIn(file)) start(file);
  // What is loaded only when a procedure runs, or only in a cycle, is as good as a script.
  for (const file of needed) if (!files.used.has(file.source) && !graph.isIncluded(file)) start(file);
  for (const { top } of roots) {
    neighbours.addAll(top.ownNames());
    if (top.elsewhere) for (const name of top.mentioned) neighbours.lent.add(name);
  }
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
      options.open || ((onlyDefinitions(steps) || seemsLibrary(steps)) && [...body.exports.names()].length === 0)
        ? "all"
        : "exports",
    entries(body) {
      const file = frontEnd.modules.loaded.get(body)?.file.source ?? files.open(body.name);
      const lent = body.top.elsewhere ? [...body.top.ownNames()].filter((name) => neighbours.lent.has(name)) : [];
      return [...lent, ...(options.entry ?? []), ...(body.top.dialect.entries?.(file?.text ?? "") ?? [])];
    },
    fragments() {
      const isPart = (body: TopBody): boolean => neighbours.areNeededBy(body) || isFile(body.top.imports.missing());
      const hosts = new Map(frontEnd.splicer.hosts);
      for (const [source, body] of scripts) hosts.set(source, new Set([...(hosts.get(source) ?? []), body]));
      return new Set([...hosts].flatMap(([source, all]) => ([...all].every(isPart) ? source : [])));
    },
    leftOut: () => leftOut.flatMap((file) => allOf(file, data.has(file) ? IS_DATA : NOT_INCLUDED)),
  }).program();
}

/** With this many procedures that nothing names, and a third of them all, a script is there to be loaded by other code. */
const LIBRARY_PROCEDURES = 8;

function seemsLibrary(steps: readonly Expression[]): boolean {
  const unnamed = new Set(
    steps.flatMap((step) => (step.kind === "define" && step.value.kind === "lambda" ? step.variable : [])),
  );
  const count = unnamed.size;
  for (const step of steps) {
    walk(step, (part) => {
      if (part.kind === "reference" && (step.kind !== "define" || step.variable !== part.variable))
        unnamed.delete(part.variable);
    });
  }
  return unnamed.size >= Math.max(LIBRARY_PROCEDURES, count / 3);
}

const NOT_INCLUDED = "this file is included only by code for another system, or by code that is opaque";
const IS_DATA = "this file seems to hold data: it defines nothing, and most of its operators are defined nowhere";

function allOf({ source, data }: ParsedFile, reason: string): OpaqueCode[] {
  return data.length === 0
    ? []
    : [{ span: { source, start: data[0].span.start, end: data[data.length - 1].span.end }, reason }];
}
