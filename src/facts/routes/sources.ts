/** Where the value at a point or in a cell may have been one step earlier. */
import { ANY, COMPOUND, Kind } from "../../data/kinds.js";
import { obtain } from "../../data/tables.js";
import { MAX_PARTS } from "../../domain/abstract/call-heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { Primitive } from "../../domain/primitive.js";
import type { Time } from "../../engine/memory.js";
import {
  type Case,
  childrenOf,
  type Expression,
  type Labelled,
  type Reference,
  type Variable,
  walk,
} from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { Closure } from "../../machines/kernel/environment.js";
import { placeOf } from "../../machines/kernel/observer.js";
import type { Facts } from "../facts.js";
import type { Member } from "../members.js";
import { isHook } from "../outcomes.js";
import { bound, made, passed, returned, type Step, stepAt, stored, taken } from "./phrases.js";
import { type Cell, type Passing, Point, type Trail } from "./trail.js";

export type Node = Point | Cell;

/** Is told of each earlier place, or with null that the value is made by the step. Silent moves have no step. */
export type Follow = (from: Node | null, step?: Step) => void;

/** The expressions that give variables their values, other than by a call. */
export function initialisers({ fixpoint: { program } }: Facts): Map<Variable, Expression[]> {
  const binders = new Map<Variable, Expression[]>();
  for (const root of [...program.library, program.body]) {
    walk(root, (binder) => {
      const add = (variable: Variable): unknown => obtain(binders, variable, () => []).push(binder);
      if (binder.kind === "define" || binder.kind === "assign") add(binder.variable);
      else if (binder.kind === "let") binder.variables.forEach(add);
      else if (binder.kind === "case") binder.alternatives.flatMap(({ variables }) => variables).forEach(add);
    });
  }
  return binders;
}

/** Follows one member of a value. It passes over every place that does not hold that member. */
export class Sources {
  private readonly known = new Map<AbstractValue, boolean>();

  constructor(
    private readonly facts: Facts,
    private readonly trail: Trail,
    private readonly binders: ReadonlyMap<Variable, readonly Expression[]>,
    private readonly member: Member,
    private readonly follow: Follow,
  ) {}

  of(node: Node): void {
    if (node instanceof Point) this.ofPoint(node);
    else this.ofCell(node);
  }

  /** Follows a node if it may hold the member, and says whether it may. */
  through(node: Node, step?: Step): boolean {
    const may = this.mayHold(node);
    if (may) this.follow(node, step);
    return may;
  }

  /** Follows what a call was given: its operands, and failing those the fields that it read. */
  given(call: Point, operands: readonly Expression[], step?: Step): boolean {
    const points = operands.map((operand) => this.trail.point(operand, call.time));
    return this.throughAll(points, step) || this.throughAll(call.fields ?? [], step);
  }

  /** Follows what a call calls. */
  called(call: Point): void {
    this.given(call, childrenOf(call.expression).slice(0, 1));
    this.returnedBy(call.earlier, call);
  }

  throughAll(nodes: Iterable<Node>, step?: Step): boolean {
    let any = false;
    for (const node of nodes) any = this.through(node, step) || any;
    return any;
  }

  private mayHold({ value }: Node): boolean {
    return value === undefined || this.holds(value);
  }

  private holds(value: AbstractValue | undefined): boolean {
    if (value === undefined) return false;
    let holds = this.known.get(value);
    if (holds === undefined) {
      holds = this.member.isIn(this.facts.resolve(value));
      this.known.set(value, holds);
    }
    return holds;
  }

  private part(expression: Expression, time: Time, step?: Step): void {
    this.through(this.trail.point(expression, time), step);
  }

  private ofPoint(point: Point): void {
    const { expression, time } = point;
    switch (expression.kind) {
      case "reference":
        this.ofReference(point, expression);
        break;
      case "current-mark":
        if (!this.throughAll(point.cells ?? [])) this.origin(point);
        break;
      case "call":
      case "control":
        this.ofCall(point);
        break;
      case "if":
        this.part(expression.consequent, time);
        this.part(expression.alternative, time);
        break;
      case "case":
        for (const { body } of expression.alternatives) this.part(body, time);
        break;
      case "let":
      case "with-mark":
        this.part(expression.body, time);
        break;
      case "block":
        this.part(expression.steps[expression.steps.length - 1], time);
        break;
      default:
        this.origin(point);
    }
  }

  private origin({ expression, time, value }: Point): void {
    // The lazy machine evaluates a lambda of its own in place of one of Core's constructors.
    const constructs = expression.kind === "record-operation" && expression.name === this.member.procedure?.name;
    if (value !== undefined || constructs) this.follow(null, made(expression, time, this.member));
  }

  /** The address last read may be that of an intermediate result, or of none. The variable's own are then searched. */
  private ofReference(point: Point, { variable, origin }: Reference): void {
    const { cells = new Set(), time, value } = point;
    if (value === undefined) return;
    if (variable.origin === "library" && variable.global && origin !== "library") this.origin(point);
    const read = [...cells].filter((cell) => (cell.variable ?? variable) === variable);
    if (this.throughAll(read)) return;
    const byTime = this.trail.variables.get(variable) ?? new Map<Time, Set<Cell>>();
    if (!this.throughAll(byTime.get(time) ?? [])) for (const own of byTime.values()) this.throughAll(own);
  }

  private ofCall(point: Point): void {
    const { expression, time, callees, jumps, operator } = point;
    if (
      this.member.isUnknown &&
      (this.holds(operator) || (expression.kind === "control" && expression.operator === "eval"))
    )
      this.follow(null, stepAt(placeOf(expression, time), "returned from unknown code"));
    this.returnedBy(callees, point);
    const { procedure } = this.member;
    if (
      procedure instanceof Closure &&
      [...(point.partial ?? [])].some(({ lambda }) => lambda.source === procedure.lambda.source)
    )
      this.follow(null, stepAt(placeOf(expression, time), "made here, by a call with arguments still to come"));
    for (const jump of jumps ?? []) this.given(jump, operandsOf(jump.expression));
    if (this.holds(point.computed)) this.ofPrimitives(point);
  }

  private returnedBy(callees: Point["callees"], { expression, time }: Point): void {
    for (const [callee, times] of callees ?? []) {
      if (isHook(callee)) continue;
      for (const calleeTime of times) {
        const result = this.trail.results.get(callee)?.get(calleeTime);
        if (result !== undefined && !this.holds(result)) continue;
        for (const { body } of callee.clauses) this.part(body, calleeTime, returned(expression, time, callee));
      }
    }
  }

  /** A primitive makes its scalars, unless it is one that takes things out of a pair, a vector or a record. */
  private ofPrimitives(point: Point): void {
    const { expression, time, operator, fields = [] } = point;
    const { member } = this;
    const primitives = (operator ? this.facts.fixpoint.domain.procedures(operator) : []).filter(
      (procedure) => procedure instanceof Primitive,
    );
    if (primitives.length === 0) return;
    const madeHere = (): void => this.follow(null, made(expression, time, member));
    if (member.site === expression) madeHere();
    const last = fields.at(-1)?.field;
    const selects = primitives.some(isSelector);
    const read =
      selects && primitives.length === 1 && last?.object.kind !== Kind.Vector
        ? fields.filter(({ field }) => field?.index === last?.index)
        : fields;
    const passesOn = member.site !== undefined || member.procedure !== undefined || member.isUnknown;
    const from = read.filter(({ value }) => (selects || passesOn) && this.holds(value));
    for (const cell of from) this.follow(cell, taken(expression, time, cell));
    if (from.length > 0 && selects) return;
    const returnsOperand = passesOn || primitives.some(({ name }) => name === "%deep");
    if (!(returnsOperand && this.given(point, operandsOf(expression))) && from.length === 0) madeHere();
  }

  private ofCell(cell: Cell): void {
    const { variable, field } = cell;
    this.throughAll(cell.copies ?? []);
    for (const [call, value] of cell.stores ?? []) if (this.holds(value)) this.ofStore(cell, call, value);
    if (field !== undefined) {
      // The fields of a literal are never written: they hold their values from the start.
      const literal = field.object.site as Expression | Variable;
      const address = field.object.fields[field.index];
      if ("kind" in literal && literal.kind === "literal" && this.holds(address.value))
        this.follow(null, stepAt(ownPlace(literal), "made here, inside a constant"));
    }
    if (variable === undefined) return;
    for (const passings of cell.calls?.values() ?? [])
      for (const passing of passings) this.ofArgument(variable, passing);
    const binders = this.binders.get(variable) ?? [];
    for (const time of cell.times ?? []) for (const binder of binders) this.ofBinding(variable, binder, time);
    // In Core, no event tells of the calls that unknown code makes before it passes the last argument.
    if (this.member.isUnknown && cell.times !== undefined && binders.length === 0)
      this.follow(null, stepAt(ownPlace(variable), "passed by unknown code"));
    if (this.member.isUnknown && this.facts.fixpoint.executable.bindings.isOpen(variable))
      this.follow(null, stepAt(ownPlace(variable), "may be assigned by eval"));
  }

  private ofStore(cell: Cell, call: Point, value: AbstractValue): void {
    const { expression, time } = call;
    const operands = this.storedOperands(call);
    // An operand that is just what was written is the one, unless the field merges several.
    const merges = cell.field?.object.kind === Kind.Vector || operands.length > MAX_PARTS;
    const exact = (merges ? [] : operands).filter((operand) => this.trail.point(operand, time).value === value);
    // A call that makes a list also makes its spine, and its end unless that is an operand.
    const { member } = this;
    const ends =
      member.isIn(this.facts.fixpoint.domain.constant(null)) &&
      cell.field?.object.kind === Kind.Pair &&
      cell.field.index === 1 &&
      exact.length === 0;
    const isOwn = member.site !== undefined && member.site === cell.field?.object.site && exact.length === 0;
    const copied = !isOwn && this.given(call, exact.length > 0 ? exact : operands, stored(expression, time, cell));
    if (ends || !copied) this.follow(null, made(expression, time, member));
  }

  /** An index or a length is never what is stored. */
  private storedOperands({ expression, operator }: Point): readonly Expression[] {
    const [callee, ...others] = operator ? this.facts.fixpoint.domain.procedures(operator) : [];
    const operands = operandsOf(expression);
    if (!(callee instanceof Primitive) || others.length > 0) return operands;
    return operands.filter((_, index) => index < callee.most && callee.typeAt(index).kinds === ANY);
  }

  private ofArgument(variable: Variable, { call, callee, operand }: Passing): void {
    const { expression, time } = call;
    const index = operand ?? Math.max(...callee.clauses.map(({ parameters }) => parameters.indexOf(variable)));
    // Each machine has a site from which unknown code makes its calls.
    if (expression.kind === "builtin" || (expression.kind === "control" && expression.operator === "probe")) {
      if (this.member.isUnknown || index < 0) this.follow(null, stepAt(ownPlace(variable), "passed by unknown code"));
    } else if (index < 0 || isHook(callee) || (expression.kind === "control" && expression.operator === "capture")) {
      this.follow(null, made(expression, time, this.member, index < 0 ? variable : undefined));
    } else if (expression.kind === "call") {
      const point = this.trail.point(expression.operands[index], time);
      if (this.mayHold(point)) this.follow(point, passed(expression, time, callee, variable));
    } else {
      const step = passed(expression, time, callee, variable);
      if (!this.given(call, [], step)) this.given(call, operandsOf(expression), step);
    }
  }

  private ofBinding(variable: Variable, binder: Expression, time: Time): void {
    const step = bound(variable, binder, time);
    if (binder.kind === "let") this.part(binder.values[binder.variables.indexOf(variable)], time, step);
    else if (binder.kind === "define" || binder.kind === "assign") this.part(binder.value, time, step);
    else if (binder.kind === "case") {
      this.throughAll(this.matchedFields(variable, binder, time), step);
      if (this.member.isUnknown) this.part(binder.subject, time, step);
    }
  }

  private matchedFields(variable: Variable, { subject, alternatives }: Case, time: Time): Cell[] {
    const { lattice } = this.facts.fixpoint.domain;
    const { value } = this.trail.point(subject, time);
    const records =
      value === undefined ? lattice.objects(Kind.Record) : lattice.objectsOf(this.facts.resolve(value), Kind.Record);
    return alternatives.flatMap(({ tag, variables }) => {
      const index = variables.indexOf(variable);
      const matching =
        index < 0 ? [] : records.filter(({ type, fields }) => type?.tag === tag && index < fields.length);
      return matching.map(({ fields }) => this.trail.cell(fields[index]));
    });
  }
}

function operandsOf(expression: Expression): readonly Expression[] {
  return expression.kind === "call" || expression.kind === "control" ? expression.operands : [];
}

function isSelector({ types: [first], declaration: { gives, mutates } }: Primitive): boolean {
  return first !== undefined && (first.kinds & ~COMPOUND) === 0 && typeof gives !== "number" && !mutates;
}

function ownPlace(labelled: Labelled): { span: Span } | null {
  return labelled.origin === "library" ? null : labelled;
}
