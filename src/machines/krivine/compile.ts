import { VOID } from "../../data/values.js";
import type { Primitive } from "../../domain/primitive.js";
import type { Block, Call, Case, Define, Expression, Lambda, Program, Variable } from "../../ir/core.js";
import { InputError } from "../../ir/source.js";
import { newBindings } from "../kernel/bindings.js";
import { type Chain, Compiler } from "../kernel/compiler.js";
import {
  type AlternativeCode,
  type ClosureCode,
  type Code,
  type DelayCode,
  Op,
  type Operand,
  type ShareCode,
} from "./code.js";
import { curriedConstructor, definitionsOf, entryOf } from "./shapes.js";
import type { KrivineSwitch } from "./switches.js";

/** Decides what is delayed, under three of the four switches. Strict operands are evaluated from left to right. */
export class LazyCompiler extends Compiler<Code> {
  readonly main: Code;
  /** The variable that names the program's result, if that is evaluated with no cell. */
  readonly entry: Variable | null;
  /** Where the result is printed. */
  readonly resultSite: Expression;
  private readonly curried: boolean;
  /** The last of the user's expressions that compiling has come to. */
  private latest: Expression | undefined;

  constructor(
    program: Program,
    readonly switches: readonly KrivineSwitch[],
  ) {
    super(newBindings({ byNeed: true }));
    this.curried = program.language === "core";
    this.bindings.add(program);
    const { body, variable } = entryOf(program);
    this.entry = variable;
    const { span } = body.kind === "block" ? body.steps[body.steps.length - 1] : body;
    this.resultSite = { id: this.inventor.label(), span, origin: "derived", kind: "builtin", name: "%deep" };
    const steps = [...program.library, body];
    this.main = this.root({ id: body.id, span: body.span, origin: "derived", kind: "block", variables: [], steps });
  }

  /** Some of Core's forms take more of the host's stack than others, and a constructor takes some for each field. */
  private root(source: Expression): Code {
    try {
      return this.code(source);
    } catch (thrown) {
      if (!(thrown instanceof RangeError && thrown.message.startsWith("Maximum call stack"))) throw thrown;
      throw new InputError("the code here is nested too deeply for Node's stack", (this.latest ?? source).span);
    }
  }

  protected link(source: Expression, chain: Chain<Code>): Expression | null {
    if (source.origin !== "library") this.latest = source;
    switch (source.kind) {
      case "let":
        this.bindLazily(
          source,
          source.variables,
          source.values.map((value) => this.operand(value)),
          chain,
        );
        return source.body;
      case "block":
        return this.block(source, chain);
      case "if": {
        const test = this.strictly(source.test, chain);
        const consequent = this.consequent(source.test, source.consequent);
        chain.push((alternative) => ({ op: Op.If, id: this.inventor.label(), source, test, consequent, alternative }));
        return source.alternative;
      }
      case "with-mark":
        // The library's marks are for handlers and winders, of which a lazy program has none.
        return source.origin === "library" ? source.body : null;
      default:
        return null;
    }
  }

  protected last(source: Expression, chain: Chain<Code>): Code {
    const id = this.inventor.label();
    const immediate = this.immediate(source);
    if (immediate !== undefined) return immediate;
    switch (source.kind) {
      case "reference":
      case "unknown":
        return { ...this.share(source.variable, source), op: Op.Force };
      case "current-mark":
        return { op: Op.Constant, id, source, value: null };
      case "call":
        return this.call(source, chain);
      case "case":
        return {
          op: Op.Case,
          id,
          source,
          subject: this.strictly(source.subject, chain),
          alternatives: this.alternatives(source),
        };
    }
    if (source.kind === "control" && source.operator === "apply") {
      return { op: Op.Apply, id, source, operands: source.operands.map((operand) => this.strictly(operand, chain)) };
    }
    const message = "needs assignment or continuation marks, which lazy Scheme does not have";
    if (source.origin !== "library") throw new InputError(`this ${message}`, source.span);
    throw new InputError(`the program uses a built-in procedure that ${message}`);
  }

  /** By need, every definition of a block has its cell before any step is taken. */
  private block(source: Block, chain: Chain<Code>): Expression {
    const { definitions, steps, last } = definitionsOf(source);
    const { variables } = source;
    if (variables.length > 0) this.scope.declare(variables);
    if (variables.length + definitions.length > 0) {
      const slots = definitions.map(({ variable }) => this.scope.resolve(variable));
      const operands = definitions.map((definition) => this.definition(definition));
      chain.push((body) => ({ op: Op.Letrec, id: this.inventor.label(), source, variables, slots, operands, body }));
    }
    for (const step of steps) this.sequence(null, step, chain);
    return last ?? { id: this.inventor.label(), span: source.span, origin: "derived", kind: "literal", value: VOID };
  }

  /** It never shares, since the other variable may not be defined yet. */
  private definition({ value }: Define): Operand {
    return this.immediate(value) ?? this.delay(value);
  }

  private call(source: Call, chain: Chain<Code>): Code {
    const { operator, operands } = source;
    const id = this.inventor.label();
    const primitive = this.bindings.primitive(operator);
    if (
      primitive !== undefined &&
      !(this.curried && operator.kind === "record-operation" && operands.length !== primitive.least)
    ) {
      return this.primitiveCall(source, primitive, chain);
    }
    const passed = this.allocated(
      source,
      operands.map((operand) => this.operand(operand)),
      chain,
    );
    const groups = this.curried ? passed.map((operand) => [operand]) : [passed];
    const code: Code = { op: Op.Call, id, source, operator: this.code(operator), groups };
    this.known = this.narrower.after(source, this.known);
    return code;
  }

  private primitiveCall(source: Call, primitive: Primitive, chain: Chain<Code>): Code {
    const { constructs } = primitive.declaration;
    const operands = source.operands.map((operand) =>
      constructs ? this.operand(operand) : this.strictly(operand, chain),
    );
    this.known = this.narrower.after(source, this.known);
    return { op: Op.Primitive, id: this.inventor.label(), source, primitive, operands };
  }

  /** Unless thunks are late, an application makes them before its operator is evaluated. */
  private allocated(source: Call, operands: readonly Operand[], chain: Chain<Code>): readonly Operand[] {
    const delays = operands.filter((operand) => operand.op === Op.Delay);
    if (this.switches.includes("late-thunks") || delays.length === 0) return operands;
    const temporaries = new Map(delays.map((delay) => [delay, this.inventor.temporary(delay.source)]));
    this.bindLazily(source, [...temporaries.values()], delays, chain);
    return operands.map((operand) => {
      const temporary = operand.op === Op.Delay && temporaries.get(operand);
      return temporary ? this.share(temporary, this.standIn(temporary)) : operand;
    });
  }

  private alternatives({ alternatives }: Case): AlternativeCode[] {
    const { known, scope } = this;
    const { level } = scope;
    return alternatives.map(({ tag, variables, body }) => {
      scope.declare(variables);
      const code = this.code(body);
      scope.level = level;
      this.known = known;
      return { id: this.inventor.label(), tag, variables, body: code };
    });
  }

  private operand(source: Expression): Operand {
    if (source.kind === "lambda" && !this.switches.includes("direct-lambdas")) return this.delay(source);
    const immediate = this.immediate(source);
    if (immediate !== undefined) return immediate;
    return source.kind === "reference" && this.switches.includes("share-variables")
      ? this.share(source.variable, source)
      : this.delay(source);
  }

  /** An operand that holds a value, evaluated earlier in the chain. */
  private strictly(source: Expression, chain: Chain<Code>): Operand {
    const immediate = this.immediate(source);
    if (immediate !== undefined) return immediate;
    const temporary = this.inventor.temporary(source);
    this.sequence(temporary, source, chain);
    return {
      ...this.share(temporary, source),
      filter: source.kind === "reference" ? (this.known.get(source.variable) ?? null) : null,
    };
  }

  /** The code of an expression that is a value as it stands. */
  private immediate(source: Expression): (Operand & Code) | undefined {
    if (source.kind === "lambda") return this.closure(source, 0);
    if (source.kind === "record-operation" && this.curried)
      return this.closure(curriedConstructor(source, this.inventor), 0);
    const value = source.kind === "literal" ? source.value : this.bindings.primitive(source);
    return value === undefined ? undefined : { op: Op.Constant, id: this.inventor.label(), source, value };
  }

  private closure(source: Lambda, stage: number): ClosureCode {
    if (!this.curried) return { ...this.lambda(source), op: Op.Lambda, remaining: 0 };
    const [{ parameters, body }] = source.clauses;
    const remaining = parameters.length - stage - 1;
    const inner = (): Code => (remaining === 0 ? this.code(body) : this.closure(source, stage + 1));
    return {
      ...this.procedure(source, () => [this.clause([parameters[stage]], null, inner)]),
      op: Op.Lambda,
      remaining,
    };
  }

  private delay(source: Expression): DelayCode {
    const [body, captures] = this.closed(() => this.code(source));
    return { op: Op.Delay, id: this.inventor.label(), source, captures, body };
  }

  private share(variable: Variable, source: Expression): ShareCode {
    return {
      op: Op.Share,
      id: this.inventor.label(),
      source,
      slot: this.scope.resolve(variable),
      filter: this.known.get(variable) ?? null,
    };
  }

  /** Passing a thunk on is no evaluation of its text. */
  private standIn(variable: Variable): Expression {
    return {
      id: this.inventor.label(),
      span: variable.span,
      origin: "derived",
      kind: "reference",
      variable,
    };
  }

  private sequence(variable: Variable | null, source: Expression, chain: Chain<Code>): void {
    const value = this.code(source);
    if (variable !== null) this.scope.declare([variable]);
    chain.push((body) => ({ op: Op.Sequence, id: this.inventor.label(), source, variable, value, body }));
  }

  private bindLazily(
    source: Expression,
    variables: readonly Variable[],
    operands: readonly Operand[],
    chain: Chain<Code>,
  ): void {
    this.scope.declare(variables);
    chain.push((body) => ({ op: Op.Let, id: this.inventor.label(), source, variables, operands, body }));
  }
}
