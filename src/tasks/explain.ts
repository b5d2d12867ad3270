import { explain, subjectAt } from "../facts/explanation.js";
import { endOf, InputError, positionOf, Source } from "../ir/source.js";
import type { AnalyseOptions } from "../options.js";
import { analyseText } from "./analyse.js";
import type { Explanation } from "./results.js";

interface Place {
  line: number;
  column: number;
}

/** Explains the innermost variable or call around a place. Throws an `InputError` if there is none. */
export function explainText(text: string, place: Place, options: AnalyseOptions): Explanation {
  const source = new Source(options.file ?? "program", text);
  const offset = offsetOf(source, place);
  const { facts } = analyseText(text, options);
  if (facts === undefined) {
    const at = source.position(offset);
    return { complete: false, at, end: at, subject: "this place", reached: false, values: [] };
  }
  const subject = subjectAt(facts, offset);
  if (subject === undefined) {
    const span = { source, start: offset, end: offset + 1 };
    throw new InputError("there is no variable or call here: point at a name, or at the bracket of a call", span);
  }
  const { complete, ...found } = explain(facts, subject);
  return { complete, at: positionOf(subject.span), end: endOf(subject.span), ...found };
}

function offsetOf(source: Source, { line, column }: Place): number {
  const lines = source.text.replace(/\n$/, "").split("\n");
  if (line > lines.length) throw new InputError(`there is no line ${line}: the last is line ${lines.length}`);
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const characters = [...lines[line - 1]];
  if (column > characters.length + 1) {
    const end = start + lines[line - 1].length;
    throw new InputError(`there is no column ${column}: the line ends here`, { source, start: end, end });
  }
  return start + characters.slice(0, column - 1).join("").length;
}
