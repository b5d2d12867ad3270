/** What a replay tells of how values move: enough to follow any of them back to where it was made. */

import { obtain } from "../../data/tables.js";
import type { Opaque } from "../../data/values.js";
import { OBJECT_KINDS } from "../../domain/abstract/lattice.js";
import type { AbstractObject, AbstractValue } from "../../domain/abstract/value.js";
import { isLength } from "../../domain/abstract/vectors.js";
import { Primitive } from "../../domain/primitive.js";
import type { Address, Time } from "../../engine/memory.js";
import type { Expression, Lambda, Variable } from "../../ir/core.js";
import { Captured } from "../../machines/cesk/states.js";
import { Closure } from "../../machines/kernel/environment.js";
import { Observer } from "../../machines/kernel/observer.js";
import { type CallCode, closureCode } from "../../machines/krivine/code.js";
import { DemandObserver } from "../../machines/krivine/demands.js";
import type { Fixpoint, Listener } from "../fixpoint.js";

type V = AbstractValue;

/** An expression at one time. */
export class Point {
  /** Its value, if the machine tells it: not for a conditional, nor for every call. */
  value: V | undefined;
  /** The addresses that a variable or a mark is read from. */
  cells: Set<Cell> | undefined;
  /** The rest is about calls. */
  operator: V | undefined;
  callees: Map<Lambda, Set<Time>> | undefined;
  /** In Core: the callees that give the procedure for the remaining operands, and those left short of operands. */
  earlier: Map<Lambda, Set<Time>> | undefined;
  partial: Set<Closure<V>> | undefined;
  /** What the primitives that it calls give, and the fields that they read. */
  computed: V | undefined;
  fields: Cell[] | undefined;
  /** The calls of the continuation that is captured here. */
  jumps: Set<Point> | undefined;

  constructor(
    readonly expression: Expression,
    readonly time: Time,
  ) {}
}

/** A call that binds a parameter. In Core it tells which `operand` it passes, as a procedure takes one at a time. */
export interface Passing {
  readonly call: Point;
  readonly callee: Lambda;
  readonly operand?: number;
}

/** An address, and the ways in which it is written. */
export class Cell {
  variable: Variable | undefined;
  calls: Map<Point, Passing[]> | undefined;
  /** When a variable is bound or assigned in any other way. */
  times: Set<Time> | undefined;
  /** The calls that write a field, and what each writes. */
  stores: Map<Point, V> | undefined;
  /** What the machine itself copies here: marks, and the free variables of flat closures. */
  copies: Set<Point | Cell> | undefined;

  constructor(
    public value: V,
    readonly field?: { readonly object: AbstractObject; readonly index: number },
  ) {}
}

export class Trail extends Observer<V> {
  readonly points = new Map<Expression, Map<Time, Point>>();
  readonly variables = new Map<Variable, Map<Time, Set<Cell>>>();
  /** What each procedure's body gives, and each capture of a continuation. */
  readonly results = new Map<Expression, Map<Time, V>>();
  private readonly cells = new Map<number, Cell>();

  /** The rest is what has happened so far in the step that is being replayed. */
  private lastRead: Cell | undefined;
  private latest: Point | Cell | undefined;
  private copy: [Cell, Point | Cell] | undefined;
  private calling: Point | undefined;
  private entering: Passing | undefined;
  private computing: Point | undefined;
  private reads: Cell[] = [];
  private writes: [Cell, V][] = [];

  constructor(private readonly fixpoint: Fixpoint) {
    super();
    const { domain, space } = fixpoint;
    for (const object of OBJECT_KINDS.flatMap((kind) => domain.lattice.objects(kind))) {
      // The lazy machine keeps a primitive's arguments in a list of its own while it forces them.
      if (!("origin" in object.site)) continue;
      for (const [index, address] of object.fields.entries())
        this.cells.set(address.id, new Cell(space.everHeld(address), { object, index }));
    }
  }

  readonly listener: Listener = {
    visit: () => {
      this.keepCopy();
      if (this.calling !== undefined) this.chargeFields(this.calling);
      this.calling = this.lastRead = this.latest = this.entering = this.computing = undefined;
      if (this.reads.length > 0) this.reads = [];
      if (this.writes.length > 0) this.writes = [];
    },
    read: (address) => {
      const cell = this.cell(address);
      if (cell.field === undefined) this.latest = this.lastRead = cell;
      else if (!isLength(cell.field.object, cell.field.index)) this.reads.push(cell);
    },
    write: (address, value) => {
      const cell = this.cell(address);
      if (cell.field !== undefined) this.writes.push([cell, value]);
      else {
        this.keepCopy();
        this.noteComputed(value);
        this.copy = this.latest && [cell, this.latest];
      }
    },
  };

  readonly curried = Object.assign(new DemandObserver<V>(), {
    meet: ({ groups }: CallCode, operand: number, procedure: Opaque | null): void => {
      const call = this.calling;
      if (call === undefined || !(procedure instanceof Closure)) return;
      this.entering = { call, callee: procedure.lambda.source, operand };
      if (operand === groups.length - 1 && closureCode(procedure).remaining > 0)
        call.partial = (call.partial ?? new Set()).add(procedure);
    },
  });

  point(expression: Expression, time: Time): Point {
    const points = obtain(this.points, expression, () => new Map<Time, Point>());
    return obtain(points, time, () => new Point(expression, time));
  }

  cell(address: Address<V>): Cell {
    return this.cells.get(address.id) ?? this.newCell(address);
  }

  override value(source: Expression, time: Time, value: V): void {
    const point = this.point(source, time);
    if (this.computing === point) this.noteComputed(value);
    this.computing = undefined;
    point.value = this.join(point.value, value);
    this.latest = point;
    if (this.lastRead !== undefined && (source.kind === "reference" || source.kind === "current-mark")) {
      point.cells = (point.cells ?? new Set()).add(this.lastRead);
    }
    this.lastRead = undefined;
    // A filter looks at fields, but takes nothing from them.
    if (this.reads.length > 0 && this.fixpoint.program.language === "scheme") this.reads = [];
  }

  override call(site: Expression, time: Time, operator: V): void {
    const point = this.point(site, time);
    this.calling = point;
    point.operator = this.join(point.operator, operator);
    // The machine does not evaluate an operator that is sure to be one primitive.
    if (site.kind === "call" && this.fixpoint.executable.bindings.primitive(site.operator) !== undefined)
      this.point(site.operator, time).value = operator;
    if (site.origin !== "library") return;
    for (const procedure of this.fixpoint.domain.procedures(operator)) {
      if (!(procedure instanceof Captured)) continue;
      const capture = this.point(procedure.link.callee, procedure.link.time);
      capture.jumps = (capture.jumps ?? new Set()).add(point);
    }
  }

  override enter(site: Expression, time: Time, callee: Lambda, calleeTime: Time, waiting = false): void {
    const point = this.point(site, time);
    const role = waiting ? "earlier" : "callees";
    point[role] ??= new Map();
    obtain(point[role], callee, () => new Set()).add(calleeTime);
    if (this.entering?.call !== point || this.entering.callee !== callee) this.entering = { call: point, callee };
    this.computing = undefined;
    this.chargeFields(point);
  }

  override leave(callee: Expression, time: Time): void {
    const results = obtain(this.results, callee, () => new Map<Time, V>());
    const value = this.latest?.value;
    if (value !== undefined) results.set(time, this.join(results.get(time), value));
  }

  override succeed(site: Expression, time: Time): void {
    const point = this.point(site, time);
    this.chargeFields(point);
    const callees = point.operator === undefined ? [] : this.fixpoint.domain.procedures(point.operator);
    this.computing = callees.some((callee) => callee instanceof Primitive) ? point : undefined;
  }

  override fail(site: Expression, time: Time): void {
    this.chargeFields(this.point(site, time));
  }

  override finish(value: V): void {
    this.noteComputed(value);
  }

  override bind(variable: Variable, time: Time, _value: V, address: Address<V>): void {
    const cell = this.cell(address);
    cell.variable = variable;
    if (this.copy?.[0] === cell) this.copy = undefined;
    const byTime = obtain(this.variables, variable, () => new Map<Time, Set<Cell>>());
    obtain(byTime, time, () => new Set()).add(cell);
    const { entering } = this;
    if (entering?.callee.clauses.some(({ parameters, rest }) => rest === variable || parameters.includes(variable))) {
      cell.calls ??= new Map();
      const known = obtain(cell.calls, entering.call, () => []);
      if (!known.some(({ operand }) => operand === entering.operand)) known.push(entering);
      this.chargeFields(entering.call);
    } else cell.times = (cell.times ?? new Set()).add(time);
  }

  private newCell(address: Address<V>): Cell {
    const cell = new Cell(this.fixpoint.space.everHeld(address));
    this.cells.set(address.id, cell);
    return cell;
  }

  /** A write that no `bind` has explained. */
  private keepCopy(): void {
    if (this.copy === undefined) return;
    const [cell, source] = this.copy;
    cell.copies = (cell.copies ?? new Set()).add(source);
    this.copy = undefined;
  }

  /** A primitive's result is the next value that the machine does anything with. */
  private noteComputed(value: V): void {
    const point = this.computing;
    this.computing = undefined;
    if (point !== undefined) point.computed = this.join(point.computed, value);
  }

  private chargeFields(point: Point): void {
    if (this.reads.length > 0) {
      // In order of last use: `cadr` gives what it reads last.
      point.fields = [...new Set([...(point.fields ?? []), ...this.reads].reverse())].reverse();
      this.reads = [];
    }
    for (const [cell, value] of this.writes.splice(0)) {
      cell.stores ??= new Map();
      cell.stores.set(point, this.join(cell.stores.get(point), value));
    }
  }

  private join(old: V | undefined, value: V): V {
    return old === undefined ? value : this.fixpoint.domain.lattice.join(old, value);
  }
}
