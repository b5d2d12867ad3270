import { Kind } from "../../data/kinds.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import type { Budget } from "../../engine/budget.js";
import type { Expression, Lambda, Variable } from "../../ir/core.js";
import { Closure } from "../../machines/kernel/environment.js";
import type { Code, DelayCode } from "../../machines/krivine/code.js";
import { Thunk } from "../../machines/krivine/states.js";
import type { Fixpoint } from "../fixpoint.js";
import type { Flows } from "../flows.js";
import type { Demand, Entries } from "../report.js";
import type { Demands } from "./demands.js";
import { Strictness } from "./strictness.js";

/** What holds of every instance of a thunk, a parameter or a closure. */
export interface Verdicts {
  /** Each expression of the user's that is delayed. */
  readonly thunks: ReadonlyMap<Expression, Entries>;
  demandOf(parameter: Variable): Demand;
  isOneShot(lambda: Lambda): boolean;
}

/** All that can be said before the fixpoint. */
export function noVerdicts(demands: Demands): Verdicts {
  return {
    thunks: new Map(sitesOf(demands).map(({ source }) => [source, "many"])),
    demandOf: () => "lazy",
    isOneShot: () => false,
  };
}

export function verdictsOf(fixpoint: Fixpoint, main: Code, demands: Demands, flows: Flows, budget: Budget): Verdicts {
  const reused = new Set<DelayCode | Lambda>();
  for (const subject of demands.reuse.answer(budget)) {
    if (subject instanceof Thunk) reused.add(subject.code);
    else if (subject instanceof Closure) reused.add(subject.lambda.source);
  }
  const entriesOf = (code: DelayCode): Entries =>
    !demands.entered.has(code) ? "never" : reused.has(code) ? "many" : "once";
  const neverEntered = (value: AbstractValue | undefined): boolean =>
    value?.kinds === Kind.Thunk &&
    fixpoint.domain.thunks(value).every((thunk) => thunk instanceof Thunk && entriesOf(thunk.code) === "never");
  const used = demands.usedVariables();
  const strictness = new Strictness(main, demands, budget);
  return {
    thunks: new Map(sitesOf(demands).map((code) => [code.source, entriesOf(code)])),
    demandOf(parameter) {
      if (!used.has(parameter) || neverEntered(flows.bindings.get(parameter)?.all)) return "absent";
      return strictness.isStrict(parameter) ? "strict" : "lazy";
    },
    isOneShot: (lambda) => !reused.has(lambda),
  };
}

/** A variable or a lambda that built-in syntax or a macro made up is nothing of the user's. */
export function isUsersThunk({ origin, kind }: Expression): boolean {
  return origin === "user" || (origin !== "library" && kind !== "reference" && kind !== "lambda");
}

function sitesOf({ made }: Demands): DelayCode[] {
  return [...made].flatMap((thunk) => (thunk instanceof Thunk && isUsersThunk(thunk.code.source) ? [thunk.code] : []));
}
