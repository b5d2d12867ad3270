import { explain, subjectAt } from "../facts/explanation.js";
import { endOf, InputError, type Position, positionOf, Source } from "../ir/source.js";
import type { AnalyseOptions } from "../options.js";
import { analyseText } from "./analyse.js";
import type { Explanation } from "./results.js";

/** Explains the innermost variable or call around a place. Throws an `InputError` if there is none. */
export function explainText(
  text: string,
  place: Position,
  options: AnalyseOptions,
): { explanation: Explanation; source: Source } {
  const { file } = place;
  const source = new Source(file, options.project?.sources.find((each) => each.file === file)?.text ?? text);
  const offset = offsetOf(source, place);
  const {
    report: { opaque, hints },
    facts,
  } = analyseText(text, { file, ...options, findingsOnly: true, witness: false });
  if (facts === undefined) {
    const unfinished = { complete: false, at: place, end: place, subject: "this place", reached: false, values: [] };
    return { explanation: { ...unfinished, opaque, hints }, source };
  }
  const here = { source, start: offset, end: offset + 1 };
  const hidden = facts.fixpoint.program.opaque.find(
    ({ span }) => span.source.file === file && span.start <= offset && offset < span.end,
  );
  if (hidden !== undefined) throw new InputError(`this code is opaque, and was not analysed: ${hidden.reason}`, here);
  const subject = subjectAt(facts, file, offset);
  if (subject === undefined) {
    throw new InputError("there is no variable or call here: point at a name, or at the bracket of a call", here);
  }
  const { complete, ...found } = explain(facts, subject);
  const extent = { at: positionOf(subject.span), end: endOf(subject.span) };
  return { explanation: { complete, ...extent, ...found, opaque, hints }, source };
}

function offsetOf(source: Source, { line, column }: Position): number {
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
