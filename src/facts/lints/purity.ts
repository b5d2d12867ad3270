/** Which code has no effect: primitives by their declarations, and other procedures by their bodies. */
import { Kind } from "../../data/kinds.js";
import { type Call, type Clause, type Expression, type Variable, walk } from "../../ir/core.js";
import type { Survey } from "./survey.js";

/** In order. Code that `CallsBack` has no effect but those of procedures that the text does not show. */
enum Effect {
  None,
  CallsBack,
  Some,
}

/** The search does not follow a chain of calls further than this. */
const MAX_DEPTH = 40;

export class Purity {
  private readonly known = new Map<Clause, Effect>();
  /** The clauses that the present search has entered. What it finds of them may rest on one that it has not left. */
  private readonly entered = new Map<Clause, Effect>();

  constructor(private readonly survey: Survey) {}

  /** Whether evaluating an expression can do nothing but give a value, or fail. */
  isPure(expression: Expression): boolean {
    this.entered.clear();
    return this.effectOf(expression, 0) === Effect.None;
  }

  /** Likewise for a call itself, its operands aside. */
  isPureCall(call: Call): boolean {
    this.entered.clear();
    return this.effectOfCall(call, 0) === Effect.None;
  }

  private effectOf(root: Expression, depth: number): Effect {
    let effect = Effect.None;
    const own = new Set<Variable>();
    walk(root, (part) => {
      // The library hands its own procedures to its helpers, which call them.
      if (effect === Effect.Some || (part.kind === "lambda" && part.origin !== "library")) return false;
      if (part.kind === "let" || part.kind === "block") for (const variable of part.variables) own.add(variable);
      if (part.kind === "call") effect = Math.max(effect, this.effectOfCall(part, depth));
      else if (part.kind === "assign" && !own.has(part.variable)) effect = Effect.Some;
      else if (part.kind === "with-mark" || (part.kind === "control" && part.operator !== "apply"))
        effect = Effect.Some;
      else if (part.kind === "control") effect = Math.max(effect, this.effectOfProcedure(part.operands[0], depth));
      return true;
    });
    return effect;
  }

  private effectOfCall(call: Call, depth: number): Effect {
    const { survey } = this;
    const isLibrary = call.origin === "library";
    // The library's checks of its arguments count for no more than a primitive's.
    if (isLibrary && survey.primitiveOf(call)?.declaration.ends === "failing") return Effect.None;
    const clause = survey.clauseOf(call);
    const effect = clause ? this.effectOfClause(clause, depth) : this.effectOfProcedure(call.operator, depth);
    if (effect !== Effect.CallsBack) return effect;
    const procedures = call.operands.filter((operand) => isProcedure(survey.resolve(operand)));
    const given = Math.max(Effect.None, ...procedures.map((each) => this.effectOfProcedure(each, depth)));
    if (isLibrary) return Math.max(given, effect);
    // Of the built-ins that call back, nearly all take one procedure, and the others take theirs side by side.
    const isAccounted = clause?.body.origin === "library" && procedures.length > 0 && !this.mayGiveOthers(call);
    return isAccounted && given === Effect.None ? Effect.None : Effect.Some;
  }

  private mayGiveOthers({ operands }: Call): boolean {
    const { survey } = this;
    return operands.some(
      (operand) => !isProcedure(survey.resolve(operand)) && (survey.flowOf(operand)?.kinds ?? 0) & Kind.Procedure,
    );
  }

  private effectOfProcedure(expression: Expression, depth: number): Effect {
    const procedure = this.survey.resolve(expression);
    if (procedure.kind === "lambda")
      return Math.max(Effect.None, ...procedure.clauses.map((clause) => this.effectOfClause(clause, depth)));
    const declaration = this.survey.facts.fixpoint.executable.bindings.primitive(procedure)?.declaration;
    if (declaration === undefined)
      return procedure.kind === "reference" && !procedure.variable.global ? Effect.CallsBack : Effect.Some;
    return declaration.effect || declaration.mutates || declaration.ends ? Effect.Some : Effect.None;
  }

  private effectOfClause(clause: Clause, depth: number): Effect {
    const known = this.known.get(clause) ?? this.entered.get(clause);
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH) return Effect.Some;
    this.entered.set(clause, Effect.None);
    const effect = this.effectOf(clause.body, depth + 1);
    this.entered.set(clause, effect);
    if (effect === Effect.Some || depth === 0) this.known.set(clause, effect);
    return effect;
  }
}

function isProcedure({ kind }: Expression): boolean {
  return kind === "lambda" || kind === "builtin" || kind === "record-operation";
}
