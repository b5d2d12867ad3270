/** Gathers the states that a machine goes through, for a picture. */
import { complain } from "../domain/complaints.js";
import type { Failure } from "../domain/failure.js";
import type { Time } from "../domain/memory.js";
import type { Portrait } from "../machine/machine.js";
import { Observer, placeOf } from "../machine/observer.js";
import { type Expression, type Lambda, type Program, walk } from "../syntax/core.js";
import { positionOf } from "../syntax/source.js";
import { describeContext } from "./describe.js";
import type { StateGraph } from "./graph.js";
import type { Inventory } from "./inventory.js";
import { obtain } from "./tables.js";

/** No picture shows more of a state's text. */
const MAX_TEXT = 240;

export class GraphBuilder<V> extends Observer<V> {
  readonly graph: StateGraph = { complete: true, nodes: [], edges: [], procedures: [] };
  private readonly indices = new Map<Lambda, number>();
  private readonly libraryOwners = new Map<Expression, Lambda>();
  private successors = new Set<string>();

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
    const { start, end, source: file } = source.span;
    const owner = this.ownerOf(source, action === "return");
    this.successors = new Set();
    this.graph.nodes.push({
      action,
      text: file.text.slice(start, Math.min(end, start + MAX_TEXT)),
      at: positionOf((placeOf(source, time) ?? this.program.body).span),
      context: describeContext(time.context, this.inventory),
      procedure: owner && obtain(this.indices, owner, () => this.addProcedure(owner)),
      final: false,
    });
  }

  successor(to: number, rule: string): void {
    if (this.successors.has(`${to} ${rule}`) || this.graph.nodes.length === 0) return;
    this.successors.add(`${to} ${rule}`);
    this.graph.edges.push({ from: this.graph.nodes.length - 1, to, rule });
  }

  override finish(): void {
    this.graph.nodes[this.graph.nodes.length - 1].final = true;
  }

  override fail(_site: Expression, _time: Time, failure: Failure<V>): void {
    if (failure.doubtful || (failure.rule === "other" && failure.detail === undefined)) return;
    const { value } = failure;
    this.graph.nodes[this.graph.nodes.length - 1].failure ??= complain(
      failure,
      value === undefined ? undefined : this.showValue(value),
    );
  }

  private ownerOf(source: Expression, returns: boolean): Lambda | null {
    if (source.origin === "library") return this.libraryOwners.get(source) ?? null;
    return returns && source.kind === "lambda" && source.origin !== "derived" ? source : this.inventory.ownerOf(source);
  }

  private addProcedure({ name, origin, span }: Lambda): number {
    return this.graph.procedures.push({ name, at: origin === "library" ? null : positionOf(span) }) - 1;
  }
}
