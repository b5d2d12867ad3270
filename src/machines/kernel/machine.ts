import type { Filter } from "../../data/filter.js";
import { Kind } from "../../data/kinds.js";
import { type Opaque, UNSET } from "../../data/values.js";
import { wrongArity } from "../../domain/complaints.js";
import type { Arguments, Domain, Failing } from "../../domain/domain.js";
import type { Primitive } from "../../domain/primitive.js";
import type { Allocator } from "../../engine/allocator.js";
import type { Stepper } from "../../engine/explore.js";
import { type Address, Role, type Time, type Traceable, type Tracer } from "../../engine/memory.js";
import { type Continuation, Link, type Space } from "../../engine/space.js";
import type { Expression, Lambda, Variable } from "../../ir/core.js";
import type { Bindings } from "../../passes/bindings.js";
import type { Failure } from "../../runtime/failure.js";
import { argumentBound, type ClauseCode, Closure, type Environment, type LambdaCode } from "./environment.js";
import type { Observer } from "./observer.js";
import type { PassedPlaces } from "./passed.js";
import { GLOBAL, type Slot } from "./scope.js";

/** What a picture shows of a state. */
export interface Portrait {
  readonly action: "evaluate" | "return" | "force" | "update";
  readonly source: Expression;
  readonly time: Time;
}

export interface State<V> extends Traceable<V> {
  portrait(): Portrait;
}

export interface Frame<V> extends Traceable<V> {
  /** How many frames there are, from this one down. */
  readonly depth: number;
}

/** The parameters of a machine's rules, which make it an evaluator or an analysis. */
export interface Parts<V> {
  readonly allocator: Allocator<V>;
  readonly space: Space<V, State<V>, Frame<V>>;
  readonly domain: Domain<V>;
  readonly stack: "pushdown" | "finite";
}

/** A program, as a machine's code. */
export interface Compiled {
  readonly bindings: Bindings;
  readonly globals: Map<Variable, Slot>;
}

const NO_KINDS: readonly string[] = [];

/** What the address of a continuation is named after. */
enum LinkBy {
  Environment,
  Body,
  Capture,
}

/** What the rules of both machines do alike: environments, time, and the addresses of continuations. */
export abstract class Machine<V, F extends Frame<V> = Frame<V>> implements Stepper<State<V>>, Failing<V, Expression> {
  readonly allocator: Allocator<V>;
  readonly space: Space<V, State<V>, F>;
  readonly domain: Domain<V>;
  readonly pushdown: boolean;
  readonly emptyEnvironment: Environment<V>;
  observer: Observer<V> | null = null;
  /** Set before the start of an analysis that may go on past places that always fail. */
  passed: PassedPlaces<V> | null = null;
  /** A run needs only these two events, and is faster without an observer. */
  onFinish: ((value: V) => void) | null = null;
  onFailure: ((failure: Failure<V>, site: Expression, time: Time) => void) | null = null;
  readonly stats: { maxStack: number; thunks?: number; updates?: number } = { maxStack: 0 };
  private readonly globals: Address<V>[] = [];

  constructor(
    parts: Parts<V>,
    private readonly compiled: Compiled,
  ) {
    this.allocator = parts.allocator;
    // A space hands back only the frames that its machine gave it.
    this.space = parts.space as Space<V, State<V>, F>;
    this.domain = parts.domain;
    this.pushdown = parts.stack === "pushdown";
    this.emptyEnvironment = { id: 0, level: 0, addresses: [], parent: null, time: this.allocator.start };
  }

  abstract start(): void;
  abstract step(state: State<V>): void;

  fail(failure: Failure<V>, site: Expression, time: Time): void {
    this.observer?.fail(site, time, failure);
    this.onFailure?.(failure, site, time);
  }

  finish(value: V): void {
    this.observer?.finish(value);
    this.onFinish?.(value);
  }

  /** Gives an address to each global that has none yet. */
  allocateGlobals(): void {
    const { allocator, domain, space } = this;
    const { bindings, globals } = this.compiled;
    if (globals.size === this.globals.length) return;
    for (const variable of [...globals.keys()].slice(this.globals.length)) {
      const address = allocator.alloc(variable, allocator.start);
      this.globals.push(address);
      space.pin(address);
      if (bindings.undefinedNames.has(variable)) space.bind(address, domain.unbound);
      else
        space.bind(
          address,
          bindings.isEarly(variable) || bindings.isOpen(variable) ? domain.constant(UNSET) : domain.bottom,
        );
    }
  }

  /** ρ(x). */
  addressOf({ level, index }: Slot, env: Environment<V>): Address<V> {
    if (level === GLOBAL) return this.globals[index];
    let rib = env;
    while (rib.level !== level && rib.parent !== null) rib = rib.parent;
    return rib.addresses[index];
  }

  /** What a variable holds, less what the tests on the way have ruled out. */
  narrow(value: V, filter: Filter, variable: Variable): V {
    const part = this.domain.narrow(value, filter);
    return part === this.domain.bottom && value !== part && this.passed !== null ? this.passed.standIn(variable) : part;
  }

  /** What some globals hold. One that no code mentions holds nothing. */
  exposedValues(variables: readonly Variable[]): V[] {
    return variables.flatMap((variable) => {
      const slot = this.compiled.globals.get(variable);
      return slot ? [this.domain.only(this.space.read(this.globals[slot.index]), ~Kind.Unset)] : [];
    });
  }

  traceSlots(slots: readonly Slot[], env: Environment<V>, tracer: Tracer<V>): void {
    for (const slot of slots) if (slot.level <= env.level) tracer.address(this.addressOf(slot, env));
  }

  /** a = alloc(x, t), with σ ⊔ [a ↦ v]. */
  bind(variable: Variable, value: V, time: Time): Address<V> {
    const address = this.allocator.alloc(variable, time);
    this.space.bind(address, value);
    this.observer?.bind(variable, time, value, address);
    return address;
  }

  /** A rib's addresses follow from its binder and its time, so those name it. */
  extend(parent: Environment<V>, binder: number, addresses: readonly Address<V>[], time: Time): Environment<V> {
    const id = this.allocator.name(Role.Rib, binder, parent.id, time.id, 0);
    return { id, level: parent.level + 1, addresses, parent, time };
  }

  /** ρ[x ↦ a], with σ ⊔ [a ↦ v]. With no variable, the value is dropped. */
  extendBy(env: Environment<V>, binder: number, variable: Variable | null, value: V): Environment<V> {
    return variable === null ? env : this.extend(env, binder, [this.bind(variable, value, env.time)], env.time);
  }

  /** The environment of a closure or a thunk: only its free variables, so that fewer differ. */
  capture(owner: number, captures: readonly Slot[], env: Environment<V>, time: Time): Environment<V> {
    const addresses = new Array<Address<V>>(captures.length);
    for (let index = 0; index < captures.length; index++) addresses[index] = this.addressOf(captures[index], env);
    return this.captured(owner, addresses, time);
  }

  close<Code>(lambda: LambdaCode<Code>, env: Environment<V>): V {
    return this.domain.constant(
      new Closure(lambda, this.capture(lambda.id, lambda.captures, env, this.allocator.start)),
    );
  }

  /** tick(…). Only calls of the user's procedures tick: a built-in is analysed apart for each of the user's calls, and for each that a definition of the library makes. */
  timeOfCall(site: Expression, time: Time, callee: Lambda, kinds = NO_KINDS): Time {
    const fromLibrary = site.origin === "library";
    if (callee.origin === "library")
      return fromLibrary && time.origin !== null ? time : this.allocator.delegate(site, time);
    return this.allocator.tick(fromLibrary ? (time.origin ?? site) : site, time, callee, kinds);
  }

  /** The environment of a procedure's body. */
  bindParameters(closure: Closure<V>, clause: ClauseCode<unknown>, args: readonly V[], time: Time): Environment<V> {
    // A built-in's closures are told apart by the calls that made them, which flattening would forget.
    const flat = this.allocator.flatClosures && closure.lambda.source.origin !== "library";
    const outer = flat ? this.flatten(closure, time) : closure.env;
    const { variables } = clause;
    const addresses = new Array<Address<V>>(variables.length);
    for (let index = 0; index < variables.length; index++)
      addresses[index] = this.bind(variables[index], args[index], time);
    return this.extend(outer, clause.id, addresses, time);
  }

  /** The arguments for a clause's variables: those past its parameters become a list. */
  gather(clause: ClauseCode<unknown>, args: readonly V[], open: boolean, time: Time): readonly V[] {
    const { least, most, variables } = clause;
    if (least === most) return args;
    return [...args.slice(0, least), this.domain.list(args.slice(least), open, variables[least], time)];
  }

  applyPrimitive(primitive: Primitive, args: V[], open: boolean, site: Expression, time: Time): V {
    const result = this.domain.apply(primitive, args, open, site, time, this);
    if (result !== this.domain.bottom) this.observer?.succeed(site, time);
    return result;
  }

  /** Reports the part of an operator that is no procedure. An unknown one may not be, which is no finding. */
  checkOperator(operator: V, site: Expression, time: Time): void {
    const kinds = this.domain.kinds(operator);
    if (kinds === Kind.Procedure) return;
    const value = this.domain.only(operator, ~(Kind.Procedure | Kind.Unknown));
    const named = site.kind === "call" && site.origin === "user" && site.operator.kind === "reference";
    const subject = named ? site.operator.variable.name : undefined;
    if (value !== this.domain.bottom) this.fail({ rule: "not-a-procedure", subject, value }, site, time);
    if (kinds & Kind.Unknown) this.fail({ rule: "not-a-procedure", doubtful: true }, site, time);
  }

  /** The first clause that takes this many arguments. If there is none, the call fails. */
  chooseClause<Code>(
    closure: Closure<V, Code>,
    count: number,
    site: Expression,
    time: Time,
  ): ClauseCode<Code> | undefined {
    const { clauses } = closure.lambda;
    for (let index = 0; index < clauses.length; index++) {
      if (clauses[index].least <= count && count <= clauses[index].most) return clauses[index];
    }
    this.fail(wrongArity(closure.name, clauses, count, this.domain.constant(closure)), site, time);
    return undefined;
  }

  /** Calls `proceed` with each procedure, and each list of arguments that a list may be for it. */
  spreadTo(
    procedures: readonly Opaque[],
    list: V,
    site: Expression,
    time: Time,
    proceed: (procedure: Opaque, args: V[], open: boolean) => void,
  ): void {
    const checkpoint = this.space.checkpoint();
    const byBound: (readonly Arguments<V>[])[] = [];
    for (const procedure of procedures) {
      const bound = argumentBound(procedure);
      this.space.rewind(checkpoint);
      byBound[bound] ??= this.domain.spread(list, bound, site, time, this);
      for (const { values, open } of byBound[bound]) {
        this.space.rewind(checkpoint);
        proceed(procedure, values, open);
      }
    }
  }

  /** Calls `proceed` with each clause of a closure, and each way in which unknown code may give it arguments. */
  giveUnknowns<Code>(
    closure: Closure<V, Code>,
    proceed: (clause: ClauseCode<Code>, args: V[], open: boolean) => void,
  ): void {
    const checkpoint = this.space.checkpoint();
    for (const clause of closure.lambda.clauses) {
      const { least, most } = clause;
      for (const count of least < most ? [least, least + 1] : [least]) {
        this.space.rewind(checkpoint);
        proceed(clause, new Array<V>(count).fill(this.domain.unknown), count > least);
      }
    }
  }

  /** Calls `proceed` with each way to give the leading arguments one kind each. */
  splitArguments(
    args: readonly V[],
    most: number,
    proceed: (args: readonly V[], kinds: readonly string[]) => void,
    kinds = NO_KINDS,
  ): void {
    const index = kinds.length;
    if (index >= Math.min(most, this.allocator.splitArguments)) proceed(args, kinds);
    else {
      for (const { family, value } of this.domain.split(args[index])) {
        this.splitArguments(args.with(index, value), most, proceed, [...kinds, family]);
      }
    }
  }

  /**
   * The name of the address for a call's continuation. Naming it after the callee's environment matches returns to
   * calls exactly (Gilray and others, 2016); naming it after the body and its time alone is the paper's finite stack.
   */
  linkName(body: number, env: Environment<V>, variant: number): number {
    if (this.pushdown) return this.allocator.name(Role.Link, env.id, variant, 0, LinkBy.Environment);
    return this.allocator.name(Role.Link, body, env.time.id, variant, LinkBy.Body);
  }

  /** The name of the address for a continuation that becomes a value. */
  capturedLinkName(site: Expression, time: Time): number {
    return this.allocator.name(Role.Link, site.id, time.id, 0, LinkBy.Capture);
  }

  /** Puts a value where the state that returns it to a continuation will find it. */
  hold(value: V, kont: Continuation<V, F>): Address<V> {
    const address = this.allocator.address(this.allocator.name(Role.Result, kont.id, 0, 0, 0));
    this.space.hold(address, value);
    return address;
  }

  noteDepth(depth: number): void {
    if (depth > this.stats.maxStack) this.stats.maxStack = depth;
  }

  private captured(owner: number, addresses: readonly Address<V>[], time: Time): Environment<V> {
    let id = this.allocator.name(Role.Closure, owner, time.id, 0, 0);
    for (const address of addresses) id = this.allocator.name(Role.Captured, id, address.id, 0, 0);
    return { id, level: 0, addresses, parent: null, time };
  }

  /** Binds a closure's free variables again at a new time. One that may change must keep its address. */
  private flatten({ lambda, env }: Closure<V>, time: Time): Environment<V> {
    const addresses = env.addresses.map((old, index) => {
      if (!lambda.stable[index]) return old;
      const address = this.allocator.alloc(lambda.captures[index].variable, time);
      this.space.bind(address, this.space.read(old));
      return address;
    });
    return this.captured(lambda.id, addresses, env.time);
  }
}

/** Where a call's continuation is saved. */
export class CallLink<V, F> extends Link<V, F> {
  constructor(
    id: number,
    matched: boolean,
    depth: number,
    /** What returns to it, and at what time that runs. */
    readonly callee: Expression,
    readonly time: Time,
  ) {
    super(id, matched, depth);
  }
}
