/** One Scheme program: a main file, with what it loads and imports. */
import type { Program } from "../../../ir/core.js";
import type { Source } from "../../../ir/source.js";
import type { ReadOptions } from "../../options.js";
import { isLazyModule } from "../dialects/racket/laziness.js";
import type { Datum } from "../reader/datum.js";
import { Assembly } from "./assembly.js";
import { Files, type ParsedFile } from "./files.js";
import { FrontEnd, type Services } from "./front-end.js";
import { TopBody } from "./top-body.js";

/** Ends a script with a call, on the command line, of each entry that it defines. The calls stand at its `#!`. */
function withCalls(file: ParsedFile, entries: readonly string[]): ParsedFile {
  const span = { source: file.source, start: 0, end: 2 };
  const name = (value: string): Datum => ({ kind: "atom", value, span });
  const list = (...items: Datum[]): Datum => ({ kind: "list", items, tail: null, span });
  const leftmost = (datum: Datum | undefined): unknown =>
    datum?.kind === "list" ? leftmost(datum.items[0]) : datum?.kind === "atom" && datum.value;
  const defined = file.data.map(
    (form) => form.kind === "list" && /^define/.test(`${leftmost(form)}`) && leftmost(form.items[1]),
  );
  const calls = entries
    .filter((entry) => defined.includes(entry))
    .map((entry) => list(name("#%call-entry"), name(entry)));
  return calls.length === 0 ? file : { ...file, data: [...file.data, ...calls] };
}

export function loadScheme(text: string, options: ReadOptions & { open?: boolean }, services: Services): Program {
  const files = new Files(options, services.checkBudget);
  const main: Source = files.add(options.file ?? "program", text);
  const dialect = files.dialectOf(main);
  const header = dialect.entries?.(main.text) ?? [];
  const file = files.use(withCalls(files.read(main, dialect), header));
  const before = (options.load ?? []).map((each) => {
    const source = files.add(each.file, each.text);
    return files.read(source, files.dialectOf(source, dialect.name));
  });
  const isLazy =
    options.language === undefined
      ? file.lang?.name === "lazy" || isLazyModule(main.file, main.text, (path) => files.open(path)?.text)
      : options.language === "lazy";
  const frontEnd = new FrontEnd(files, services, { isLazy, main: main.file, tolerant: false });
  const script = frontEnd.script(file, before);
  const own = script.parts.filter((part) => part instanceof TopBody).filter((body) => frontEnd.isMain(body));
  const isLone = frontEnd.modules.partsOf(file).every((part) => "declaration" in part);
  return new Assembly(frontEnd, {
    roots: [script],
    evalIn: (isLone && own.at(-1)) || script,
    site: { span: { source: main, start: 0, end: main.text.length }, origin: "derived" },
    isProject: false,
    exposes({ body }) {
      if (options.open) return "all";
      return body === script || (isLone && own.includes(body)) ? "exports" : "nothing";
    },
    entries: (body) => (body === script || own.includes(body) ? [...header, ...(options.entry ?? [])] : []),
    leftOut: () => [],
  }).program();
}
