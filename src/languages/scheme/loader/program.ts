/** One Scheme program: a main file, with what it loads and imports. */
import type { Program } from "../../../ir/core.js";
import type { Source } from "../../../ir/source.js";
import type { ReadOptions } from "../../options.js";
import { Assembly } from "./assembly.js";
import { Files } from "./files.js";
import { FrontEnd, type Services } from "./front-end.js";
import { TopBody } from "./top-body.js";

export function loadScheme(text: string, options: ReadOptions & { open?: boolean }, services: Services): Program {
  const files = new Files(options, services.checkBudget);
  const main: Source = files.add(options.file ?? "program", text);
  const dialect = files.dialectOf(main);
  const file = files.use(files.read(main, dialect));
  const before = (options.load ?? []).map((each) => {
    const source = files.add(each.file, each.text);
    return files.read(source, files.dialectOf(source, dialect.name));
  });
  const isLazy = (options.language ?? file.lang?.name) === "lazy";
  const frontEnd = new FrontEnd(files, services, { isLazy, main: main.file, tolerant: false });
  const script = frontEnd.script(file, before);
  const own = script.parts.filter((part) => part instanceof TopBody).filter((body) => frontEnd.isMain(body));
  const isLone = frontEnd.modules.partsOf(file).every((part) => "declaration" in part);
  const header = dialect.entries?.(main.text) ?? [];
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
