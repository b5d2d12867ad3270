/** `index-out-of-range`, where the text shows it whatever the length is: `(vector-ref v (vector-length v))`. */
import type { Expression } from "../../ir/core.js";
import { agreed, type Lint } from "./lint.js";
import type { Survey } from "./survey.js";
import { writtenName } from "./text.js";

/** The primitive that measures what each of these indexes. */
const MEASURES: ReadonlyMap<string, string> = new Map([
  ["vector-ref", "vector-length"],
  ["vector-set!", "vector-length"],
  ["string-ref", "string-length"],
  ["string-set!", "string-length"],
  ["bytevector-u8-ref", "bytevector-length"],
  ["bytevector-u8-set!", "bytevector-length"],
  ["list-ref", "length"],
  ["list-set!", "length"],
]);

export function lengthsAsIndices(survey: Survey): Lint[] {
  const variableOf = (operand: Expression | undefined) =>
    operand?.kind === "reference" && !survey.mayChange(operand.variable) ? operand.variable : undefined;
  return agreed(survey.calls, (call) => {
    const name = survey.primitiveOf(call)?.name ?? "";
    const measure = MEASURES.get(name);
    const [sequence, operand] = [variableOf(call.operands[0]), call.operands.at(1)];
    if (measure === undefined || sequence === undefined || operand === undefined) return undefined;
    // A list may have grown since a variable took its length.
    const index = measure === "length" ? operand : survey.resolve(operand);
    if (index.kind !== "call" || survey.primitiveOf(index)?.name !== measure) return undefined;
    if (variableOf(index.operands[0]) !== sequence) return undefined;
    const message = `${writtenName(call.operator) ?? name}: the index is the length of ${sequence.name}, which is one past its last item`;
    return { rule: "index-out-of-range", severity: "error", span: call.span, message };
  });
}
