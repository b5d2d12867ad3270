import { Exhausted, within } from "../engine/budget.js";
import { ConcreteSpace } from "../engine/concrete.js";
import type { Progress } from "../engine/explore.js";
import type { Facts } from "../facts/facts.js";
import { Inventory } from "../facts/inventory.js";
import type { CheckReport, Report } from "../facts/report.js";
import { positionOf } from "../ir/source.js";
import { compile, type Executable } from "../machines/index.js";
import { Broadcast } from "../machines/kernel/observer.js";
import { LazyMachine } from "../machines/krivine/machine.js";
import type { CheckOptions } from "../options.js";
import { noticingInput, shieldedHost } from "../runtime/memory-host.js";
import { Runtime } from "../runtime/runtime.js";
import { BlameCheck } from "../soundness/blame.js";
import { ByNeedCheck } from "../soundness/by-need.js";
import { Claims } from "../soundness/claims.js";
import { ReportIndex } from "../soundness/report-index.js";
import { Simulation } from "../soundness/simulation.js";
import { Violations } from "../soundness/violations.js";
import { watchedParts } from "../soundness/watched.js";
import { WitnessCheck } from "../soundness/witnesses.js";
import { analyseText } from "./analyse.js";
import { concreteParts, execute } from "./execution.js";
import { load } from "./load.js";
import type { Checked } from "./results.js";
import { budgetOf, krivineOf, requireCount, settingsOf } from "./settings.js";
import { KERNEL } from "./solve.js";

const DEFAULT_STEPS = 1_000_000;

export function checkText(text: string, options: CheckOptions = {}, kernel = KERNEL): Checked {
  requireCount("maxSteps", options.maxSteps);
  if (options.report !== undefined) return checkSaved(text, options.report, options);
  const { report, facts } = analyseText(text, options, kernel);
  return facts?.complete ? checkRun(facts.fixpoint.executable, report, facts, options) : unchecked(options);
}

/** The program is read as it was for the report, unless the options say otherwise. */
function checkSaved(text: string, report: Report, given: CheckOptions): Checked {
  const saved: Pick<CheckOptions, "krivine" | "foldCase" | "open"> = report.options;
  const { language = report.language, foldCase = saved.foldCase === true, krivine = saved.krivine } = given;
  const options = { ...given, language, foldCase, krivine, open: given.open ?? saved.open === true };
  const program = within(() => load(text, options, budgetOf(options)));
  if (program instanceof Exhausted || !report.complete) return unchecked(options);
  return checkRun(compile(program, krivineOf(options)), report, undefined, options);
}

function checkRun(executable: Executable, report: Report, facts: Facts | undefined, options: CheckOptions): Checked {
  const { program } = executable;
  const progress: Progress = { steps: 0 };
  const violations = new Violations(progress);
  const simulation = facts && new Simulation(facts, report, violations);
  if (simulation?.ready === false) return unchecked(options);
  const errors = facts?.faults.flatMap(({ severity, sites }) => (severity === "error" ? sites : []));
  const index = new ReportIndex(report, program, facts?.inventory ?? new Inventory(program));
  const claims = new Claims(index, program, violations, new Set(errors));

  const budget = budgetOf(options, options.maxSteps ?? DEFAULT_STEPS);
  const witnesses = new WitnessCheck(program, progress);
  const now = (): number => {
    witnesses.readsInput();
    return performance.now();
  };
  const host = noticingInput(shieldedHost(options.host), () => witnesses.readsInput());
  const runtime = new Runtime(host, budget, {
    foldCase: options.foldCase,
    clock: { timeOrigin: performance.timeOrigin, now },
  });
  const machine = executable.machine(
    simulation
      ? watchedParts(simulation, facts.fixpoint.naming, settingsOf(options).stack, runtime)
      : concreteParts(runtime),
  );
  machine.observer = simulation ? new Broadcast(simulation, claims) : claims;
  if (report.findings.some(({ witness }) => witness)) machine.observer = new Broadcast(machine.observer, witnesses);
  const blame = new BlameCheck(index, violations);
  if (blame.hasClaims && machine.space instanceof ConcreteSpace) {
    machine.space.listener = blame;
    machine.observer = new Broadcast(machine.observer, blame);
  }
  const byNeed = machine instanceof LazyMachine ? new ByNeedCheck(machine, index, claims, violations) : undefined;
  const ending = execute(machine, runtime, progress);
  witnesses.judge(report, violations);

  const checked: CheckReport = {
    ...unchecked(options).report,
    sound: violations.found.length === 0,
    run: ending.outcome === "exited" ? "finished" : ending.outcome,
    steps: progress.steps,
    violations: violations.found,
    complete: true,
    ...(simulation?.active === false && { usedEval: true }),
    ...claims.precision(),
    ...(byNeed && { verdicts: byNeed.shares() }),
    ...(ending.outcome === "failed" && {
      failure: { at: positionOf(ending.span ?? program.body.span), message: ending.message },
    }),
  };
  return { report: checked, sources: program.sources };
}

function unchecked({ file = "program" }: CheckOptions): Checked {
  const nothing = { steps: 0, violations: [], callEdges: { observed: 0, predicted: 0 }, complete: false, gaps: [] };
  return { report: { schemaVersion: 1, file, sound: false, run: "cut-off", ...nothing }, sources: [] };
}
