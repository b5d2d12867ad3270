/** A built-in such as `map` may return without calling its procedure, yet one that it can never call is a mistake. */
import { Closure } from "../machines/kernel/environment.js";
import type { Facts } from "./facts.js";
import type { Fault } from "./faults.js";
import type { Incident } from "./outcomes.js";

/** A warning in place of a note, if the call names a procedure that takes none of the counts that it is called with. */
export function withCallback(fault: Fault, { fixpoint, flows, complete }: Facts, judged: Facts): Fault {
  const [place] = fault.sites;
  if (fault.rule !== "wrong-arity" || fault.severity !== "note" || place.kind !== "call" || !complete) return fault;
  const written = place.operands.map((operand) => fixpoint.executable.bindings.procedure(operand) ?? operand);
  const isNeverCalled = ({ site, failure: { value } }: Incident): boolean => {
    const [callee] = site.origin === "library" && value ? judged.fixpoint.domain.procedures(value) : [];
    if (!(callee instanceof Closure) || callee.lambda.source.origin !== "user") return false;
    const { source } = callee.lambda;
    return written.includes(source) && !fault.sites.some((copy) => flows.callbacks.get(copy)?.has(source));
  };
  const incidents = fault.incidents.filter(isNeverCalled);
  return incidents.length === 0 ? fault : { ...fault, severity: "warning", incidents, blamed: place };
}
