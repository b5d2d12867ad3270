/** `immutable-literal`. */
import { Kind, type Kinds } from "../../data/kinds.js";
import { obtain } from "../../data/tables.js";
import { kindOf } from "../../data/values.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Call, type Clause, type Expression, type Literal, walk } from "../../ir/core.js";
import { positionOf, showPosition } from "../../ir/source.js";
import { agreed, type Lint } from "./lint.js";
import type { Survey } from "./survey.js";
import { writtenName } from "./text.js";

const NOUNS: ReadonlyMap<Kinds, string> = new Map([
  [Kind.Pair, "list"],
  [Kind.Vector, "vector"],
  [Kind.String, "string"],
  [Kind.Bytevector, "bytevector"],
]);

/** How many procedures may hand an argument on before one changes it. */
const MAX_DEPTH = 6;

/** An operand that a call changes, if that is of these kinds. */
interface Target {
  readonly index: number;
  readonly kinds: Kinds;
}

export function changedConstants(survey: Survey): Lint[] {
  const changes = new Changes(survey);
  return agreed(survey.calls, (call) => {
    for (const { index, kinds } of changes.targetsOf(call)) {
      const constant = constantIn(call.operands[index], kinds, survey);
      if (constant === undefined) continue;
      const { literal, kind } = constant;
      const isElsewhere = literal !== undefined && literal !== call.operands[index];
      const place = isElsewhere ? `, which is written at ${showPosition(positionOf(literal.span))}` : "";
      const message = `${writtenName(call.operator) ?? "this call"} changes a constant ${NOUNS.get(kind)}${place}`;
      return { rule: "immutable-literal", severity: "warning", span: call.span, message };
    }
    return undefined;
  });
}

class Changes {
  private readonly known = new Map<Clause, Target[]>();

  constructor(private readonly survey: Survey) {}

  targetsOf(call: Call, depth = 0): Target[] {
    const primitive = this.survey.primitiveOf(call);
    if (primitive !== undefined) {
      const index = primitive.declaration.mutates ? 0 : primitive.declaration.overwrites;
      const fits = index !== undefined && primitive.least <= call.operands.length && index < call.operands.length;
      return fits ? [{ index, kinds: primitive.typeAt(index).kinds }] : [];
    }
    const clause = depth < MAX_DEPTH ? this.survey.clauseOf(call) : undefined;
    return clause === undefined ? [] : obtain(this.known, clause, () => this.parametersChanged(clause, depth));
  }

  private parametersChanged(clause: Clause, depth: number): Target[] {
    const targets: Target[] = [];
    this.known.set(clause, []);
    walk(clause.body, (call) => {
      // The user's tests may well keep a constant from the change.
      if (call.origin !== "library" && (call.kind === "if" || call.kind === "lambda")) return false;
      if (call.kind !== "call") return true;
      const indices = call.operands.map((operand) =>
        operand.kind === "reference" && !this.survey.mayChange(operand.variable)
          ? clause.parameters.indexOf(operand.variable)
          : -1,
      );
      if (indices.every((index) => index < 0)) return true;
      for (const { index, kinds } of this.targetsOf(call, depth + 1))
        if (indices[index] >= 0 && !targets.some((known) => known.index === indices[index] && known.kinds === kinds))
          targets.push({ index: indices[index], kinds });
      return true;
    });
    return targets;
  }
}

/** The constant that an operand is, whenever it is of one of these kinds. */
function constantIn(operand: Expression, kinds: Kinds, survey: Survey): { literal?: Literal; kind: Kinds } | undefined {
  const written = survey.resolve(operand);
  if (written.kind === "literal") {
    const kind = kindOf(written.value) & kinds;
    return NOUNS.has(kind) && written.origin === "user" ? { literal: written, kind } : undefined;
  }
  const value = survey.flowOf(operand);
  const kind = (value?.kinds ?? 0) & (kinds | Kind.Unknown);
  if (value === undefined || !NOUNS.has(kind) || value.whole & kind) return undefined;
  // Only a literal string is known by its text.
  if (kind === Kind.String) return { kind };
  const literals = kind === Kind.Pair || kind === Kind.Vector ? makersOf(value, kind, survey) : [];
  return literals.every((each) => each !== undefined) && literals.length > 0
    ? { literal: literals[0], kind }
    : undefined;
}

function makersOf(value: AbstractValue, kind: Kind.Pair | Kind.Vector, { facts }: Survey): (Literal | undefined)[] {
  return facts.fixpoint.domain.lattice.objectsOf(value, kind).map(({ site }) => {
    const maker = site as Expression;
    return maker.kind === "literal" && maker.origin === "user" ? maker : undefined;
  });
}
