import type { Filter } from "../../data/filter.js";
import { Kind } from "../../data/kinds.js";
import { VOID } from "../../data/values.js";
import { primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import {
  type Expression,
  isImmediate,
  type Labelled,
  type Let,
  MARKS,
  type Reference,
  type SurplusValues,
  type Unit,
  type Variable,
} from "../../ir/core.js";
import { Effects } from "../../passes/effects.js";
import { NOTHING_KNOWN } from "../../passes/knowledge.js";
import type { MachineBindings } from "../kernel/bindings.js";
import { type Chain, Compiler } from "../kernel/compiler.js";
import { type Atom, type Code, isAtom, Op, uniform, type VariableCode } from "./code.js";

const DEFINED: Filter = { kinds: ~Kind.Unset, among: null, except: [] };

/** Lowers the core language to A-normal form, with operands evaluated in the order that each call says. */
export class StrictCompiler extends Compiler<Code> {
  constructor(
    bindings: MachineBindings,
    private readonly surplusValues?: SurplusValues,
    private readonly effects = new Effects(bindings),
  ) {
    super(bindings, effects);
  }

  /** If it `isWhole`, no other code runs beside it. */
  compile(unit: Unit, isWhole = false): Code {
    const library = unit.library.filter(({ value }) => isImmediate(value));
    const steps = [...unit.library.filter(({ value }) => !isImmediate(value)), unit.body];
    const { span, origin } = unit.body;
    const body: Expression =
      steps.length === 1 ? unit.body : { kind: "block", id: this.inventor.label(), span, origin, variables: [], steps };
    this.bindings.add(unit);
    this.effects.add(unit, isWhole);
    this.known = NOTHING_KNOWN;
    const code = this.code(body);
    if (library.length === 0) return code;
    // The library is defined in one step, as it is no part of what the program does.
    this.known = NOTHING_KNOWN;
    const operands = library.map((definition) => this.atom(definition));
    const value = uniform({
      op: Op.Primitive,
      id: this.inventor.label(),
      source: library[0],
      primitive: DISCARD,
      operands,
      filter: null,
    });
    return uniform({ op: Op.Let, id: this.inventor.label(), source: body, variable: null, value, body: code });
  }

  protected link(source: Expression, chain: Chain<Code>): Expression | null {
    const id = this.inventor.label();
    switch (source.kind) {
      case "let":
        this.bindAll(source, chain);
        return source.body;
      case "block": {
        const { variables, steps } = source;
        if (variables.length > 0) {
          this.scope.declare(variables);
          chain.push((body) => uniform({ op: Op.Declare, id, source, variables, body }));
        }
        for (const step of steps.slice(0, -1)) this.bind(null, step, this.code(step), chain);
        return steps[steps.length - 1];
      }
      case "if": {
        const [test] = this.operands([source.test], chain, source.test);
        const consequent = this.consequent(source.test, source.consequent);
        chain.push((alternative) => uniform({ op: Op.If, id, source, test, consequent, alternative }));
        return source.alternative;
      }
      case "with-mark": {
        // A body is analysed apart for each mark of permissions, which is wasted if nothing asks.
        if (source.mark === "permissions" && source.origin === "library" && !this.bindings.testsPermissions)
          return source.body;
        const [value] = this.operands([source.value], chain, source);
        chain.push((body) => uniform({ op: Op.WithMark, id, source, key: MARKS.indexOf(source.mark), value, body }));
        return source.body;
      }
      default:
        return null;
    }
  }

  protected last(source: Expression, chain: Chain<Code>): Code {
    if (source.kind === "control") {
      const id = this.inventor.label();
      const operands = this.operands(source.operands, chain, source);
      this.known = this.narrower.later(this.known);
      return uniform({ op: Op.Control, id, source, operands });
    }
    if (source.kind !== "call" || this.bindings.primitive(source.operator) !== undefined)
      return this.atom(source, chain);
    const [operator, ...operands] = this.operands(
      [source.operator, ...source.operands],
      chain,
      source,
      source.reversed,
    );
    this.known = this.narrower.after(source, this.known);
    return uniform({ op: Op.Call, id: this.inventor.label(), source, operator, operands });
  }

  /** Parts that are no atoms are first bound in the chain. */
  private atom(source: Expression, chain: Chain<Code> = []): Atom {
    const id = this.inventor.label();
    const primitive = this.bindings.primitive(source.kind === "call" ? source.operator : source);
    switch (source.kind) {
      case "literal":
        return uniform({ op: Op.Constant, id, source, value: source.value });
      case "reference":
        return this.reference(source);
      case "unknown":
        return this.variable(source.variable, source, null, "unbound-variable");
      case "lambda":
        return uniform({ op: Op.Lambda, ...this.lambda(source) });
      case "define":
      case "assign": {
        const [value] = this.operands([source.value], chain, source.variable);
        this.known = this.narrower.assigned(source, this.known);
        return uniform({ op: Op.Assign, id, source, value, slot: this.scope.resolve(source.variable) });
      }
      case "current-mark":
        return uniform({ op: Op.Mark, id, source, key: MARKS.indexOf(source.mark) });
    }
    if (primitive === undefined) throw new Error(`a ${source.kind} is no atom`);
    if (source.kind !== "call") return uniform({ op: Op.Constant, id, source, value: primitive });
    const operands = this.operands(source.operands, chain, source, source.reversed);
    const onTheWay = this.narrower.along(source, this.known);
    this.known = this.narrower.after(source, this.known);
    const { knowing } = primitive.declaration;
    if (knowing !== undefined && onTheWay.some((filter) => filter !== null))
      return uniform({ op: Op.Primitive, id, source, primitive: knowing(onTheWay), operands, filter: null });
    return uniform({ op: Op.Primitive, id, source, primitive, operands, filter: onTheWay.at(-1) ?? null });
  }

  private reference(source: Reference): VariableCode {
    const { variable } = source;
    if (this.bindings.isEarly(source) || this.bindings.isOpen(variable))
      return this.variable(variable, source, null, "uninitialised-variable");
    return this.variable(variable, source, this.bindings.isEarly(variable) ? DEFINED : this.known.get(variable));
  }

  private variable(
    variable: Variable,
    source: Expression,
    filter: Filter | null = null,
    unset: VariableCode["unset"] = null,
  ): VariableCode {
    return uniform({
      op: Op.Variable,
      id: this.inventor.label(),
      source,
      slot: this.scope.resolve(variable),
      filter,
      unset,
    });
  }

  /** An operand waits in a variable if it is no atom, or if a later one might change it or fail before it. */
  private operands(given: readonly Expression[], chain: Chain<Code>, taker: Labelled, reversed = false): Atom[] {
    // Atoms are evaluated from left to right, so in the other order only those that do nothing may stay.
    const isTurned = reversed && given.filter((source) => !this.isInert(source)).length > 1;
    const sources = isTurned ? given.toReversed() : given;
    const lastSerious = sources.findLastIndex((source) =>
      isTurned ? !this.isInert(source) && source.kind !== "reference" : !this.isAtomic(source),
    );
    const atoms: Atom[] = [];
    for (const source of sources) {
      const temporary = atoms.length > lastSerious || this.isInert(source) ? null : this.inventor.temporary(source);
      if (temporary !== null) this.bind(temporary, source, this.code(source), chain, taker);
      atoms.push(temporary === null ? this.atom(source) : this.variable(temporary, source));
    }
    // An array that has grown by pushing keeps spare room.
    return isTurned ? atoms.toReversed() : atoms.slice();
  }

  /** A continuation may finish a `let` twice, and must get new locations each time for variables that are assigned. */
  private bindAll(source: Let, chain: Chain<Code>): void {
    const { reversed } = source;
    const [variables, values] = reversed
      ? [source.variables.toReversed(), source.values.toReversed()]
      : [source.variables, source.values];
    const atoms =
      variables.some((variable) => this.bindings.isAssigned(variable)) && variables.length > 1
        ? this.operands(values, chain, variables[0])
        : [];
    for (const [index, value] of values.entries())
      this.bind(variables[index], value, atoms[index] ?? this.code(value), chain);
    this.narrower.bound(source);
  }

  /** Built-ins keep multiple values in variables, so only a `taker` that the user wrote may drop any. */
  private bind(
    variable: Variable | null,
    source: Expression,
    value: Code,
    chain: Chain<Code>,
    taker: Labelled | null = variable,
  ): void {
    const takesOne = !isAtom(value) && (taker?.origin === "user" || taker?.origin === "macro");
    const surplus = takesOne ? this.surplusValues : undefined;
    if (variable !== null) this.scope.declare([variable]);
    chain.push((body) => uniform({ op: Op.Let, id: this.inventor.label(), source, variable, value, surplus, body }));
  }

  private isAtomic(source: Expression): boolean {
    if (source.kind !== "call")
      return this.isInert(source) || ["reference", "unknown", "current-mark"].includes(source.kind);
    return (
      this.bindings.primitive(source.operator) !== undefined &&
      (!source.reversed || source.operands.filter((operand) => !this.isInert(operand)).length <= 1) &&
      source.operands.every((operand) => this.isAtomic(operand))
    );
  }

  /** Whether it makes no difference when it is evaluated. */
  private isInert(source: Expression): boolean {
    if (source.kind === "reference") return this.bindings.isStable(source.variable);
    return source.kind === "literal" || source.kind === "lambda" || this.bindings.primitive(source) !== undefined;
  }
}

const DISCARD = primitive("%discard", { takes: [], rest: anything, run: () => VOID, gives: Kind.Void });
