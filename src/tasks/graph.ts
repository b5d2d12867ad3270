import { Kind } from "../data/kinds.js";
import { brief } from "../data/printer/index.js";
import { UNSET } from "../data/values.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Exact } from "../domain/concrete.js";
import { shieldedHost } from "../domain/memory-host.js";
import { Runtime } from "../domain/runtime.js";
import { type Budget, Exhausted, within } from "../engine/budget.js";
import { ConcreteSpace } from "../engine/concrete.js";
import { Describer } from "../facts/describe.js";
import { type Facts, gather } from "../facts/facts.js";
import { replay } from "../facts/fixpoint.js";
import type { StateGraph } from "../facts/graph.js";
import { Inventory } from "../facts/inventory.js";
import { GraphBuilder } from "../facts/state-graph.js";
import { Closure } from "../machine/environment.js";
import { compile, type Executable } from "../machine/index.js";
import { Thunk } from "../machine/krivine/states.js";
import type { Frame, State } from "../machine/machine.js";
import type { GraphOptions } from "../options.js";
import type { Expression, Lambda } from "../syntax/core.js";
import { positionOf } from "../syntax/source.js";
import { concreteParts, execute } from "./execution.js";
import { load } from "./load.js";
import { budgetOf, krivineOf, requireCount, settingsOf } from "./settings.js";
import { solve } from "./solve.js";

const DEFAULT_STEPS = 10_000;

export function stateGraph(text: string, options: GraphOptions): StateGraph {
  requireCount("maxSteps", options.maxSteps);
  const settings = settingsOf(options);
  const budget = budgetOf(options);
  const program = within(() => load(text, options, budget));
  if (program instanceof Exhausted) return { complete: false, nodes: [], edges: [], procedures: [] };
  const executable = compile(program, krivineOf(options));
  if (options.concrete) return trace(executable, budget.withSteps(options.maxSteps ?? DEFAULT_STEPS), options);

  const facts = gather(solve(executable, settings, budget, options.onProgress), budget);
  const builder = new GraphBuilder<AbstractValue>(program, facts.inventory, abstractWords(facts));
  const stopped = replay(facts.fixpoint, budget.withGrace(), builder, {
    visit: (state) => builder.visit(state.portrait()),
    successor: (node, rule) => builder.successor(node, rule),
  });
  return pruned(builder.graph, facts.complete && stopped === undefined);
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

/** A thunk goes by its place, not by the value that it may get. */
function abstractWords(facts: Facts): (value: AbstractValue) => string {
  const { domain } = facts.fixpoint;
  const describer = new Describer(facts);
  return (value) => {
    const { procedures, primitives, constants, kinds } = describer.flow(domain.only(value, ~Kind.Thunk));
    const named = procedures.map((index) => lambdaName(facts.inventory.procedures[index][0]));
    const words = [...constants, ...kinds, ...primitives, ...named, ...new Set(domain.thunks(value).map(exactWords))];
    return [words.slice(0, -1).join(", "), ...words.slice(-1)].filter((part) => part !== "").join(" or ");
  };
}

function exactWords(value: Exact): string {
  if (value === undefined || value === UNSET) return "";
  if (value instanceof Thunk) return placed("thunk", value.code.source);
  return value instanceof Closure ? lambdaName(value.lambda.source) : brief(value);
}

function lambdaName(lambda: Lambda): string {
  return lambda.name ?? placed("lambda", lambda);
}

function placed(noun: string, { origin, span }: Expression): string {
  const { line, column } = positionOf(span);
  return origin === "library" ? noun : `${noun} ${line}:${column}`;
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
