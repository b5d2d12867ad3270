import type { AbstractValue } from "../domain/abstract/value.js";
import type { Exact } from "../domain/concrete.js";
import { type Budget, Exhausted, within } from "../engine/budget.js";
import { ConcreteSpace } from "../engine/concrete.js";
import { opaqueOf } from "../facts/build-report.js";
import { gather } from "../facts/facts.js";
import { replay } from "../facts/fixpoint.js";
import type { StateGraph } from "../facts/graph.js";
import { Inventory } from "../facts/inventory.js";
import type { Report } from "../facts/report.js";
import { GraphBuilder } from "../facts/state-graph.js";
import { abstractWords, exactWords } from "../facts/state-words.js";
import { compile, type Executable } from "../machines/index.js";
import type { Frame, State } from "../machines/kernel/machine.js";
import type { GraphOptions } from "../options.js";
import { shieldedHost } from "../runtime/memory-host.js";
import { Runtime } from "../runtime/runtime.js";
import { concreteParts, execute } from "./execution.js";
import { judgementOf } from "./judgement.js";
import { load } from "./load.js";
import { budgetOf, krivineOf, requireCount, settingsOf } from "./settings.js";
import { KERNEL, solve } from "./solve.js";
import { spills } from "./solve-project.js";

const DEFAULT_STEPS = 10_000;

export function stateGraph(text: string, options: GraphOptions): StateGraph & Pick<Report, "opaque" | "hints"> {
  requireCount("maxSteps", options.maxSteps);
  const settings = settingsOf(options);
  const budget = budgetOf(options);
  const program = within(() => load(text, options, budget));
  if (program instanceof Exhausted)
    return { complete: false, nodes: [], edges: [], procedures: [], opaque: [], hints: [] };
  const caveats = { opaque: opaqueOf(program), hints: [...program.hints] };
  const executable = (): Executable => compile(program, krivineOf(options));
  if (options.concrete)
    return { ...trace(executable(), budget.withSteps(options.maxSteps ?? DEFAULT_STEPS), options), ...caveats };

  const facts = spills(program, settings)
    ? judgementOf(program, { ...options, refine: false }, budget, KERNEL).facts
    : gather(solve(executable(), settings, budget, options.onProgress), budget);
  const builder = new GraphBuilder<AbstractValue>(program, facts.inventory, abstractWords(facts));
  const stopped = replay(facts.fixpoint, budget.withGrace(), builder, {
    visit: (state) => builder.visit(state.portrait()),
    successor: (node, rule) => builder.successor(node, rule),
  });
  return { ...pruned(builder.graph, facts.complete && stopped === undefined), ...caveats };
}

function trace({ program, machine: makeMachine }: Executable, budget: Budget, options: GraphOptions): StateGraph {
  const builder = new GraphBuilder<Exact>(program, new Inventory(program), exactWords);
  const runtime = new Runtime(shieldedHost(options.host), budget, options);
  const machine = makeMachine({ ...concreteParts(runtime), space: new TracedSpace(builder) });
  machine.observer = builder;
  const { outcome } = execute(machine, runtime, { steps: 0 });
  if (outcome === "exited") builder.finish();
  return { ...pruned(builder.graph, outcome !== "cut-off"), concrete: true };
}

function pruned(graph: StateGraph, complete: boolean): StateGraph {
  return { ...graph, complete, edges: graph.edges.filter(({ to }) => to < graph.nodes.length) };
}

class TracedSpace extends ConcreteSpace<Exact, State<Exact>, Frame<Exact>> {
  constructor(private readonly builder: GraphBuilder<Exact>) {
    super();
  }

  override add(state: State<Exact>, rule: string): void {
    this.builder.successor(this.builder.graph.nodes.length, rule);
    super.add(state, rule);
  }

  override next(): State<Exact> | undefined {
    const state = super.next();
    if (state !== undefined) this.builder.visit(state.portrait());
    return state;
  }
}
