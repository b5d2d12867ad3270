import type { Expression, Lambda, Variable } from "../../ir/core.js";
import type { Effects } from "../../passes/effects.js";
import { type Knowledge, merge, NOTHING_KNOWN, UNREACHABLE } from "../../passes/knowledge.js";
import { Narrower } from "../../passes/narrowing.js";
import type { MachineBindings } from "./bindings.js";
import type { ClauseCode, LambdaCode } from "./environment.js";
import type { Compiled } from "./machine.js";
import { Inventor, Scope, type Slot } from "./scope.js";

/**
 * Code that still lacks its last part. Bodies, `let*` and `cond` make chains far longer than the host's stack is deep,
 * so a compiler gathers their links in a list, and joins them from the end.
 */
export type Chain<Code> = ((rest: Code) => Code)[];

/** What both machines' compilers do alike: they walk down chains, keeping track of scope and of what is known. */
export abstract class Compiler<Code> implements Compiled {
  readonly globals = new Map<Variable, Slot>();
  protected readonly inventor = new Inventor();
  protected readonly narrower: Narrower;
  protected scope = new Scope(this.globals);
  protected known: Knowledge = NOTHING_KNOWN;
  /** What is known at the ends of the current chain's side branches. */
  private exits: Knowledge = UNREACHABLE;

  /** Without `effects`, nothing is known of what may change. */
  constructor(
    readonly bindings: MachineBindings,
    effects?: Effects,
  ) {
    this.narrower = new Narrower(bindings, effects);
  }

  /** Adds links to the chain, and gives the expression that it goes on with; null if this one ends it. */
  protected abstract link(expression: Expression, chain: Chain<Code>): Expression | null;
  protected abstract last(expression: Expression, chain: Chain<Code>): Code;

  protected code(root: Expression): Code {
    const { exits, scope } = this;
    const { level } = scope;
    this.exits = UNREACHABLE;
    const chain: Chain<Code> = [];
    let last = root;
    for (let next: Expression | null = root; next !== null; next = this.link(next, chain)) last = next;
    const end = this.last(last, chain);
    this.known = merge(this.exits, this.known);
    this.exits = exits;
    scope.level = level;
    return chain.reduceRight((rest, link) => link(rest), end);
  }

  /** Compiles an `if`'s consequent, and leaves what is known as its alternative needs it. */
  protected consequent(test: Expression, consequent: Expression): Code {
    const before = this.known;
    this.known = this.narrower.assume(test, true, before);
    const code = this.code(consequent);
    this.exits = merge(this.exits, this.known);
    this.known = this.narrower.assume(test, false, before);
    return code;
  }

  /** Compiles code that runs later, in an environment of its own. */
  protected closed<T>(compile: () => T): [T, readonly Slot[]] {
    const { scope, known } = this;
    const inner = scope.nested();
    this.scope = inner;
    this.known = known === UNREACHABLE ? NOTHING_KNOWN : this.narrower.later(known);
    const result = compile();
    this.scope = scope;
    this.known = known;
    return [result, inner.captures];
  }

  protected clause(variables: readonly Variable[], rest: Variable | null, body: () => Code): ClauseCode<Code> {
    const { known } = this;
    const all = rest === null ? variables : [...variables, rest];
    this.scope.level = 0;
    this.scope.declare(all);
    const most = rest === null ? variables.length : Number.POSITIVE_INFINITY;
    const clause = { id: this.inventor.label(), variables: all, least: variables.length, most, body: body() };
    this.known = known;
    return clause;
  }

  protected procedure(source: Lambda, compile: () => ClauseCode<Code>[]): LambdaCode<Code> {
    const [clauses, captures] = this.closed(compile);
    const stable = captures.map(({ variable }) => this.bindings.isStable(variable));
    return { id: this.inventor.label(), source, captures, stable, clauses };
  }

  protected lambda(source: Lambda): LambdaCode<Code> {
    return this.procedure(source, () =>
      source.clauses.map(({ parameters, rest, body }) => this.clause(parameters, rest, () => this.code(body))),
    );
  }
}
