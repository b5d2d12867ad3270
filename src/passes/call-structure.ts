/** What the text tells of each of the user's procedures: how large it is, who names it, and what it recurses with. */
import { obtain } from "../data/tables.js";
import { type Expression, type Lambda, walk } from "../ir/core.js";
import type { Bindings } from "./bindings.js";

export interface Shape {
  readonly lambda: Lambda;
  /** Its calls, tests and bindings, less those of the lambdas in it. */
  size: number;
  /** How often code outside its own recursion names it. */
  uses: number;
  /** The same number for procedures that call one another by name. */
  group: number;
  readonly callees: Set<Shape>;
}

export class CallStructure {
  /** By label. */
  readonly procedures = new Map<number, Shape>();
  /** The labels of the calls that name their procedure. */
  readonly direct = new Set<number>();
  /** Those of them that the procedure leads back to. */
  readonly recursive = new Set<number>();

  constructor(body: Expression, bindings: Bindings) {
    const shapeOf = (lambda: Lambda): Shape =>
      obtain(this.procedures, lambda.id, () => ({ lambda, size: 1, uses: 0, group: -1, callees: new Set() }));
    const names: [Expression, Shape | undefined, Shape][] = [];
    const bodies: [Expression, Shape | undefined][] = [[body, undefined]];
    for (const [root, owner] of bodies) {
      walk(root, (part) => {
        if (part.kind === "lambda") {
          for (const clause of part.clauses) bodies.push([clause.body, shapeOf(part)]);
          // A lambda mostly runs while the code around it does.
          if (part.name === null) owner?.callees.add(shapeOf(part));
          return false;
        }
        if (owner && (part.kind === "call" || part.kind === "if" || part.kind === "let")) owner.size++;
        const callee = bindings.procedure(part.kind === "call" ? part.operator : part);
        if (callee === undefined || callee.origin === "library") return true;
        names.push([part, owner, shapeOf(callee)]);
        owner?.callees.add(shapeOf(callee));
        return true;
      });
    }
    numberGroups([...this.procedures.values()]);
    for (const [{ id, kind }, owner, callee] of names) {
      const recurs = owner?.group === callee.group;
      if (kind === "call") this.direct.add(id);
      if (kind === "call" && recurs) this.recursive.add(id);
      else if (kind === "reference" && !recurs) callee.uses++;
    }
  }
}

/** Gabow's search for strongly connected components, with a stack of its own, as chains of calls may be long. */
function numberGroups(shapes: readonly Shape[]): void {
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
        if (roots.at(-1) === order.get(shape))
          for (const member of open.splice(roots.pop() ?? 0)) member.group = shape.lambda.id;
      } else if (!order.has(callee)) visit(callee);
      else if (callee.group < 0) while (roots[roots.length - 1] > (order.get(callee) ?? 0)) roots.pop();
    }
  }
}
