/** What the text tells of each of the user's procedures: how large it is, who names it, and what it recurses with. */
import { obtain } from "../data/tables.js";
import { type Expression, type Lambda, walk } from "../ir/core.js";
import type { Bindings } from "./bindings.js";

export interface Shape {
  readonly lambda: Lambda;
  /** Its calls, tests and bindings, less those of the lambdas in it. */
  size: number;
  /** The same number for procedures that call one another by name. */
  group: number;
  recurs: boolean;
  /** The procedures that it names, and the lambdas in it that have no name. */
  readonly callees: Set<Shape>;
  /** For each such use of it, the procedure around that, or null at the top level. */
  readonly users: (Shape | null)[];
}

export class CallStructure {
  /** By label. */
  readonly procedures = new Map<number, Shape>();
  /** Each comes after all that use it, those of its own group aside. */
  readonly ordered: readonly Shape[];
  /** The labels of the calls that name their procedure. */
  readonly direct = new Set<number>();
  /** Those of them that the procedure leads back to. */
  readonly recursive = new Set<number>();
  /** How many of those each group has. */
  readonly recursions = new Map<number, number>();
  /** The procedure around each call and reference. */
  readonly owners = new Map<Expression, Shape>();

  constructor(body: Expression, bindings: Bindings) {
    const shapeOf = (lambda: Lambda): Shape =>
      obtain(this.procedures, lambda.id, () => ({
        lambda,
        size: 1,
        group: -1,
        recurs: false,
        callees: new Set(),
        users: [],
      }));
    const calls: [Expression, Shape | null, Shape][] = [];
    const defined = new Set<Expression>();
    const bodies: [Expression, Shape | null][] = [[body, null]];
    for (const [root, owner] of bodies) {
      const use = (callee: Shape): void => {
        owner?.callees.add(callee);
        callee.users.push(owner);
      };
      walk(root, (part) => {
        if (part.kind === "lambda") {
          for (const clause of part.clauses) bodies.push([clause.body, shapeOf(part)]);
          if (!defined.has(part)) use(shapeOf(part));
          return false;
        }
        if (part.kind === "define" && bindings.definitionOf(part.variable) === part.value) defined.add(part.value);
        if (owner && (part.kind === "call" || part.kind === "if" || part.kind === "let")) owner.size++;
        if (owner && (part.kind === "call" || part.kind === "reference" || part.kind === "case"))
          this.owners.set(part, owner);
        const callee = bindings.procedure(part.kind === "call" ? part.operator : part);
        if (callee === undefined || callee.origin === "library") return true;
        if (part.kind === "call") calls.push([part, owner, shapeOf(callee)]);
        else use(shapeOf(callee));
        return true;
      });
    }
    this.ordered = inGroups([...this.procedures.values()]).reverse();
    for (const [{ id }, owner, callee] of calls) {
      this.direct.add(id);
      if (owner?.group !== callee.group) continue;
      this.recursive.add(id);
      this.recursions.set(callee.group, (this.recursions.get(callee.group) ?? 0) + 1);
      callee.recurs = true;
    }
  }
}

/**
 * Numbers the groups, and lists callees first. This is Gabow's search for strongly connected components, with a stack of
 * its own, as chains of calls may be long.
 */
function inGroups(shapes: readonly Shape[]): Shape[] {
  const finished: Shape[] = [];
  const order = new Map<Shape, number>();
  const open: Shape[] = [];
  const roots: number[] = [];
  const path: [Shape, Iterator<Shape>][] = [];
  const visit = (shape: Shape): void => {
    order.set(shape, open.length);
    roots.push(open.push(shape) - 1);
    path.push([shape, shape.callees.values()]);
  };
  for (const first of shapes) {
    if (!order.has(first)) visit(first);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const [shape, callees] = top;
      const { value: callee, done } = callees.next();
      if (done) {
        path.pop();
        if (roots.at(-1) !== order.get(shape)) continue;
        for (const member of open.splice(roots.pop() ?? 0).reverse()) {
          member.group = shape.lambda.id;
          finished.push(member);
        }
      } else if (!order.has(callee)) visit(callee);
      else if (callee.group < 0) while (roots[roots.length - 1] > (order.get(callee) ?? 0)) roots.pop();
    }
  }
  return finished;
}
