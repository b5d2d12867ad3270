/** Gathers the states that a machine goes through, for a picture. */

import { obtain } from "../data/tables.js";
import { complain } from "../domain/complaints.js";
import type { Time } from "../engine/memory.js";
import { type Case, type Expression, type If, type Lambda, type Program, type Variable, walk } from "../ir/core.js";
import { positionOf } from "../ir/source.js";
import type { Portrait } from "../machines/kernel/machine.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import type { Failure } from "../runtime/failure.js";
import { describeContext } from "./describe.js";
import type { StateGraph, StateNode } from "./graph.js";
import type { Inventory } from "./inventory.js";

/** No picture shows more of a state's text. */
const MAX_TEXT = 240;

/** The library's private names start with this. They mean nothing to a reader. */
const PRIVATE = "%";

export class GraphBuilder<V> extends Observer<V> {
  readonly graph: StateGraph = { complete: true, nodes: [], edges: [], procedures: [] };
  private readonly indices = new Map<Lambda, number>();
  private readonly libraryOwners = new Map<Expression, Lambda>();
  private source: Expression | undefined;
  private successors = new Set<string>();
  /** What has been bound on the way to the next successor. */
  private flows: string[] = [];
  /** On that way a procedure is entered, so what is bound is an argument and no result. */
  private calling = false;

  /** `showValue` gives "" for what is no value yet. */
  constructor(
    private readonly program: Program,
    private readonly inventory: Inventory,
    private readonly showValue: (value: V) => string,
  ) {
    super();
    for (const { value } of program.library) {
      if (value.kind === "lambda") walk(value, (expression) => void this.libraryOwners.set(expression, value));
    }
  }

  /** Adds the next node. The events and edges that follow are its own. */
  visit({ action, source, time }: Portrait): void {
    const place = placeOf(source, time);
    const node: StateNode = {
      action,
      text: textOf(source),
      at: positionOf((place ?? this.program.body).span),
      context: describeContext(time.context, this.inventory),
      procedure: this.indexOf(this.ownerOf(source, action === "return")),
      final: false,
    };
    if (action === "return" && source.kind === "lambda") node.text = source.name?.replace(PRIVATE, "") ?? "lambda";
    if (source.origin === "library") {
      if (node.text.includes(PRIVATE)) node.text = "(library code)";
      node.caller = { procedure: this.indexOf(place && this.inventory.ownerOf(place)) };
    } else if (action === "evaluate") this.noteDefinitions(node, source);
    this.graph.nodes.push(node);
    this.source = source;
    this.successors = new Set();
    this.flows = [];
  }

  successor(to: number, rule: string): void {
    const { flows } = this;
    this.calling = false;
    this.flows = [];
    if (this.successors.has(`${to} ${rule}`) || this.graph.nodes.length === 0) return;
    this.successors.add(`${to} ${rule}`);
    this.graph.edges.push({ from: this.graph.nodes.length - 1, to, rule, flows });
  }

  /** One form takes a state for each call in it. Each of those shows its call, so that they can be told apart. */
  override call(site: Expression): void {
    if (site === this.source && this.current.action === "return") this.current.action = "apply";
    if (site.kind === "call" && site.operator.kind !== "builtin") this.narrowTo(site, textOf(site));
  }

  override enter(): void {
    this.calling = true;
  }

  override branch(source: If | Case): void {
    if (source.kind === "if" && this.program.language !== "core")
      this.narrowTo(source.test, `(if ${textOf(source.test)} ...)`);
  }

  override bind(variable: Variable, _time: Time, value: V): void {
    const node = this.graph.nodes.at(-1);
    if (node === undefined || node.defines !== undefined) return;
    if (variable.origin !== "user" && (node.action !== "return" || this.calling)) return;
    const words = this.showValue(value);
    if (words !== "" && words !== variable.name)
      this.flows.push(variable.origin === "user" ? `${variable.name} = ${words}` : words);
  }

  override finish(value?: V): void {
    this.current.final = true;
    if (value !== undefined) this.current.result = this.showValue(value);
  }

  override fail(_site: Expression, _time: Time, failure: Failure<V>): void {
    if (failure.doubtful || (failure.rule === "other" && failure.detail === undefined)) return;
    const { value } = failure;
    this.current.failure ??= complain(failure, value === undefined ? undefined : this.showValue(value));
  }

  private get current(): StateNode {
    return this.graph.nodes[this.graph.nodes.length - 1];
  }

  private narrowTo(part: Expression, text: string): void {
    if (part.origin !== "user" || this.current.action !== "evaluate") return;
    this.current.text = text;
    this.current.at = positionOf(part.span);
  }

  private noteDefinitions(node: StateNode, source: Expression): void {
    const { body, library, language } = this.program;
    const first = this.graph.nodes.length === 0;
    if (language !== "scheme") {
      if (first && source.kind === "block") node.text = "bind the top-level names";
    } else if (first && source === body && library.length > 0) {
      node.text = "define the library";
      node.defines = [];
    } else if (source.kind === "define" && source.value.kind === "lambda") node.defines = [source.variable.name];
    else if (source.kind === "block" && source.variables.length > 0) node.defines = [];
  }

  private ownerOf(source: Expression, returns: boolean): Lambda | null {
    if (source.origin === "library") return this.libraryOwners.get(source) ?? null;
    return returns && source.kind === "lambda" && source.origin !== "derived" ? source : this.inventory.ownerOf(source);
  }

  private indexOf(lambda: Lambda | null): number | null {
    return lambda && obtain(this.indices, lambda, () => this.addProcedure(lambda));
  }

  private addProcedure(lambda: Lambda): number {
    const { name, origin, span } = lambda;
    const procedure =
      origin === "library"
        ? { name: name?.replace(PRIVATE, "") ?? null, at: null }
        : { name, at: positionOf(span), parent: this.indexOf(this.inventory.ownerOf(lambda)) };
    return this.graph.procedures.push(procedure) - 1;
  }
}

function textOf({ span: { source, start, end } }: Expression): string {
  return source.text.slice(start, Math.min(end, start + MAX_TEXT));
}
