/** Short runs in the sandbox, to see failures happen. */
import { type Budget, Exhausted, within } from "../engine/budget.js";
import type { Facts } from "../facts/facts.js";
import { spanKey } from "../facts/inventory.js";
import type { Report } from "../facts/report.js";
import { type Witness, withWitnesses } from "../facts/witnessed.js";
import { compile } from "../machines/index.js";
import { ANY_ORDER, isForSomeSystems, OPEN_DIALECTS, turned } from "./witness/other-system.js";
import { ModuleCompiler, scriptsOf } from "./witness/scripts.js";
import { type Conditions, type Stages, tryOut } from "./witness/trial.js";

/** The runs may take `least` steps in all, and `more` for each step of the analysis, up to `most`. */
const PROGRAM_STEPS = { least: 100_000, more: 20, most: 1_000_000 };
const PROJECT_STEPS = { least: 200_000, more: 4, most: Number.POSITIVE_INFINITY };

/** No script of a project takes more than this. */
const SCRIPT_STEPS = 200_000;

/** Something to run, and the same with its operands in the other order. */
interface Script {
  readonly stages: Stages;
  readonly turned: Stages;
}

/** The report, with what its runs have shown. */
export function witnessed(report: Report, facts: Facts, budget: Budget): Report {
  if (!facts.complete || !facts.outcomes.mayFail) return report;
  const { program, steps } = facts.fixpoint;
  const scripts = scriptsIn(facts);
  const witnesses: Witness[] = [];
  const { least, more, most } = program.isProject ? PROJECT_STEPS : PROGRAM_STEPS;
  let left = Math.min(least + more * steps, most);
  const stopped = within(() => {
    for (const [index, script] of scripts.entries()) {
      // Most scripts end early, so each may take more than an even share.
      const share = Math.floor(Math.min(left, (4 * left) / (scripts.length - index + 3)));
      const steps = program.isProject ? Math.min(share, SCRIPT_STEPS) : share;
      const conditions = { program, budget, steps, foldCase: report.options.foldCase === true };
      const { witness, steps: taken } = tryOut(script.stages, conditions);
      left -= taken;
      if (witness && isConfirmed(witness, script, conditions)) witnesses.push(witness);
    }
  });
  const findings = witnesses.length > 0 ? withWitnesses(report.findings, witnesses, facts) : report.findings;
  return { ...report, findings, ...(stopped instanceof Exhausted && { complete: false, exhausted: stopped.resource }) };
}

function scriptsIn({ fixpoint: { program, executable } }: Facts): Script[] {
  if (!program.isProject) {
    return [
      {
        stages: (parts) => [{ machine: executable.machine(parts) }],
        turned: (parts) => [{ machine: compile({ ...program, body: turned(program.body) }, []).machine(parts) }],
      },
    ];
  }
  const [plain, other] = [new ModuleCompiler(program), new ModuleCompiler(program, turned)];
  return scriptsOf(program).map((script) => ({
    stages: (parts) => plain.stagesOf(script, parts),
    turned: (parts) => other.stagesOf(script, parts),
  }));
}

/**
 * A failure may be only one system's. So a run that makes the other choices must fail at the same place, and one in the
 * other order must not get to its end. That one may come to another failure first, or to a longer computation.
 */
function isConfirmed({ failure, place, steps }: Witness, script: Script, given: Conditions): boolean {
  const { language, dialect } = given.program;
  if (failure.rule === "uncaught-exception" && OPEN_DIALECTS.includes(dialect) && isForSomeSystems(place.span))
    return false;
  const conditions = { ...given, steps: Math.max(given.steps, 2 * steps) };
  const second = tryOut(script.stages, { ...conditions, contrary: true }).witness;
  if (second === undefined || spanKey(second.place.span) !== spanKey(place.span)) return false;
  if (language !== "scheme" || !ANY_ORDER.includes(dialect)) return true;
  return ["failed", "cut-off"].includes(tryOut(script.turned, conditions).outcome);
}
