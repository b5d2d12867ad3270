import { Kind } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import { Role, type Time, type Tracer } from "../../engine/memory.js";
import type { Expression, Program, Variable } from "../../ir/core.js";
import { InputError } from "../../ir/source.js";
import type { Failure } from "../../runtime/failure.js";
import { Closure, type Environment } from "../kernel/environment.js";
import { type CallLink, Machine, type Parts, type State } from "../kernel/machine.js";
import { placeOf } from "../kernel/observer.js";
import type { Slot } from "../kernel/scope.js";
import { type Code, type ControlCode, type LetCode, localsOf, type WithMarkCode } from "./code.js";
import type { StrictCompiler } from "./compile.js";
import { control, probe } from "./control.js";
import { HANDLERS, NO_MARKS, readMark, withMark } from "./marks.js";
import { type Application, deliver, enter, evaluate, returnToCallers } from "./rules.js";
import {
  Evaluate,
  Halt,
  type Kont,
  LetFrame,
  type Liveness,
  type Marks,
  type Registers,
  Return,
  StandIn,
  type StrictFrame,
} from "./states.js";

/** What the machine needs of a program, beside its code. */
export type Hooks = Pick<Program, "raiseFailure" | "unknownCode" | "library" | "exposed" | "expand">;

/** These end the program, whatever handlers there are. */
const FATAL = new Set<Failure<unknown>["rule"]>(["uncaught-exception", "permission-denied", "unmodelled"]);

/** Holds the parameters of the CESK* rules, and makes the states and frames that they step to. */
export class StrictMachine<V> extends Machine<V, StrictFrame<V>> implements Liveness<V> {
  /** The marks of the state that is being stepped, which say who handles its failures. */
  marks: Marks<V> = NO_MARKS;
  private readonly live = new Map<Code, readonly Slot[]>();

  constructor(
    parts: Parts<V>,
    private readonly compiler: StrictCompiler,
    /** What `start` evaluates. */
    public code: Code,
    protected readonly hooks: Hooks,
  ) {
    super(parts, compiler);
  }

  start(): void {
    this.allocateGlobals();
    this.go(this.code, this.emptyEnvironment, NO_MARKS, new Halt("program"), "start");
  }

  step(state: State<V>): void {
    if (state instanceof Evaluate) {
      this.marks = state.marks;
      // The program may never end, so its client does not wait for that.
      if (state.code === this.code) this.callClient();
      evaluate(this, state.code, state);
    } else if (state instanceof Return) returnToCallers(this, state);
    else if (state instanceof StandIn) {
      const from = { site: state.source, time: state.time, marks: NO_MARKS, kont: new Halt<V>("unknown code") };
      this.marks = NO_MARKS;
      probe(this, this.domain.escaped(true), from);
    }
  }

  /** The rules of control.ts use those of rules.ts, which reach them through here. */
  control(code: ControlCode, at: Registers<V>): void {
    control(this, code, at);
  }

  isEarly(variable: Variable): boolean {
    return this.compiler.bindings.isEarly(variable);
  }

  /** Steps to ⟨e, ρ, κ⟩. */
  go(code: Code, env: Environment<V>, marks: Marks<V>, kont: Kont<V>, rule: string): void {
    const id = this.allocator.name(Role.State, code.id, env.id, marks.id, kont.id);
    this.space.add(new Evaluate(id, code, env, marks, kont, this), rule);
  }

  /** Steps to ⟨v, a⟩. */
  goBack(value: V, link: CallLink<V, StrictFrame<V>>): void {
    const id = this.allocator.name(Role.Return, link.id, 0, 0, 0);
    this.space.add(new Return(id, this.hold(value, link), link), "value");
  }

  /** κ becomes let(x, e, ρ, κ). */
  push(code: LetCode, { env, marks, kont }: Registers<V>): Registers<V> {
    const id = this.allocator.name(Role.Frame, code.id, env.id, marks.id, kont.id);
    const frame = new LetFrame(id, code, env, marks, kont, this);
    this.noteDepth(frame.depth);
    return { env, marks, kont: frame };
  }

  readMark(marks: Marks<V>, key: number): V {
    return readMark(this, marks, key);
  }

  /** κ[key ↦ a], with σ ⊔ [a ↦ v]. */
  setMark({ source, key }: WithMarkCode, value: V, { env, marks }: Registers<V>): Marks<V> {
    const address = this.allocator.alloc(source, env.time);
    this.space.bind(address, value);
    return withMark(this, marks, key, address);
  }

  /** The value with which a place goes on though it has failed: that of unknown code which is given its parts. */
  despite(site: Expression, time: Time, parts: readonly V[]): V {
    if (!this.passed?.has(site, time)) return this.domain.bottom;
    this.handOver(parts);
    return this.domain.unknown;
  }

  /** Gives values to unknown code that neither raises nor jumps, and so needs no model in the library. */
  protected handOver(values: readonly V[]): void {
    const { allocator } = this;
    for (const value of values) this.domain.escape(value);
    this.space.add(new StandIn(allocator.name(Role.Probe, 0, 0, 0, 1), this.code.source, allocator.start), "call");
  }

  override fail(failure: Failure<V>, site: Expression, time: Time): void {
    super.fail(failure, site, time);
    this.raise(failure, site, time);
  }

  /** A failure under a handler is raised as an error object. If only unknown code has handlers, it takes over. */
  protected raise(failure: Failure<V>, site: Expression, time: Time): void {
    const { marks, domain, hooks } = this;
    if (FATAL.has(failure.rule)) return;
    const handlers = readMark(this, marks, HANDLERS);
    this.observer?.raise(site, time, handlers);
    // A jump runs a winder's thunks under a copy of its marks, so a mark may be there and still be empty.
    if ((domain.kinds(handlers) & ~Kind.Null) === 0) return;
    const from = { site, time, marks, kont: new Halt<V>("failure") };
    if (hooks.raiseFailure === null) this.callHook(hooks.unknownCode, [], [], from);
    else this.callHook(hooks.raiseFailure, [domain.message(failure), domain.category(failure)], [], from);
  }

  callUnknown(args: readonly V[], from: Application<V>): void {
    this.observer?.succeed(from.site, from.time);
    if (this.modelsUnknownCode) this.callHook(this.hooks.unknownCode, [], args, from);
    else {
      this.handOver(args);
      deliver(this, this.domain.unknown, from.kont);
    }
  }

  /** If not, the only unknown values are those that stand in for failures. */
  protected get modelsUnknownCode(): boolean {
    return this.hooks.unknownCode !== null;
  }

  /** Calls an open program's client on all that is exposed. It is unknown code, and a run has none. */
  callClient(): void {
    const { domain, hooks, code } = this;
    if (hooks.exposed.length === 0) return;
    const from = { site: code.source, time: this.allocator.start, marks: NO_MARKS, kont: new Halt<V>("client") };
    if (domain.kinds(domain.unknown) & Kind.Unknown)
      this.callHook(hooks.unknownCode, [], this.exposedValues(hooks.exposed), from);
  }

  exposeGlobals(): void {
    const open = [...this.compiler.globals.values()].filter(({ variable }) => this.compiler.bindings.isOpen(variable));
    const addresses = open.map((slot) => this.addressOf(slot, this.emptyEnvironment));
    this.domain.escapeVariables(addresses);
    for (const [index, { variable }] of open.entries())
      this.observer?.bind(variable, this.allocator.start, this.domain.unknown, addresses[index]);
  }

  /** Bad syntax makes `eval` fail. */
  compileDatum(datum: Value, { site, time }: Application<V>): Code | undefined {
    try {
      const code = this.compiler.compile(this.hooks.expand(datum, (placeOf(site, time) ?? site).span));
      this.allocateGlobals();
      return code;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.fail({ rule: "other", subject: "eval", detail: thrown.message }, site, time);
      return undefined;
    }
  }

  traceLive(code: Code, { env, marks, kont }: Registers<V>, tracer: Tracer<V>): void {
    const slots = this.live.get(code) ?? localsOf(code);
    this.live.set(code, slots);
    this.traceSlots(slots, env, tracer);
    for (const address of marks.addresses) if (address !== null) tracer.address(address);
    kont.trace(tracer);
  }

  /** Forks to one of the library's hooks. All uses of a hook share one time, so it is analysed once. */
  private callHook(hook: Variable | null, args: readonly V[], escaping: readonly V[], from: Application<V>): void {
    const slot = hook && this.compiler.globals.get(hook);
    if (!slot) throw new Error("the program lacks a hook that it needs");
    const checkpoint = this.space.checkpoint();
    for (const value of escaping) this.domain.escape(value);
    for (const closure of this.domain.procedures(this.space.read(this.addressOf(slot, this.emptyEnvironment)))) {
      if (closure instanceof Closure)
        enter(this, closure, closure.lambda.clauses[0], args, false, this.allocator.start, from);
    }
    this.space.rewind(checkpoint);
  }
}
