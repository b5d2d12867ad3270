import type { Reach } from "../../domain/walk.js";
import { type Address, Role, type Site, type Tracer } from "../../engine/memory.js";
import type { Expression, Program, Variable } from "../../ir/core.js";
import type { Environment } from "../kernel/environment.js";
import { Machine, type Parts, type State } from "../kernel/machine.js";
import type { Slot } from "../kernel/scope.js";
import {
  type CallCode,
  type CaseCode,
  type Code,
  type IfCode,
  Op,
  type Operand,
  type Part,
  type SequenceCode,
} from "./code.js";
import type { LazyCompiler } from "./compile.js";
import type { DemandObserver } from "./demands.js";
import { freeSlots } from "./liveness.js";
import { bindSequel, evaluate, meet } from "./rules.js";
import {
  type Application,
  Arguments,
  Escape,
  Evaluate,
  Halt,
  type Kont,
  type LazyFrame,
  LazyLink,
  type Liveness,
  Marker,
  Return,
  Sequel,
  type Thunk,
  Walker,
} from "./states.js";

const REACHES: readonly Reach[] = ["spine", "items", "all"];

/** Holds the parameters of the LK* rules, and makes the states and frames that they step to. */
export class LazyMachine<V> extends Machine<V, LazyFrame<V>> implements Liveness<V> {
  override readonly stats = { maxStack: 0, thunks: 0, updates: 0 };
  demands: DemandObserver<V> | null = null;
  readonly main: Code;
  /** Where unknown code makes its calls. */
  readonly unknownSite: Expression;
  /** The thunk of Core's `main`, if it needs one. The statistics leave it out. */
  readonly entryThunk: Operand | undefined;
  private readonly collapses: boolean;
  private free: ReadonlyMap<Part, readonly Slot[]> | undefined;

  /** If it `prints`, the program's result is forced all the way down. */
  constructor(
    parts: Parts<V>,
    private readonly compiler: LazyCompiler,
    readonly program: Program,
    private readonly prints: boolean,
  ) {
    super(parts, compiler);
    const { main } = compiler;
    this.main = main;
    this.unknownSite = { id: main.id, span: program.body.span, origin: "library", kind: "builtin", name: "%unknown" };
    this.collapses = compiler.switches.includes("collapse-markers");
    if (program.language === "core" && main.op === Op.Letrec && compiler.entry === null) {
      this.entryThunk = main.operands[main.slots.findLastIndex(({ variable }) => variable.name === "main")];
      if (this.entryThunk?.op === Op.Delay) this.stats.thunks--;
    }
  }

  start(): void {
    const halt = new Halt<V>(this.prints ? "print" : "value", this.compiler.resultSite, this.allocator.start);
    this.allocateGlobals();
    this.go(this.main, this.emptyEnvironment, halt, "start");
  }

  step(state: State<V>): void {
    if (state instanceof Evaluate) evaluate(this, state.code, state.env, state.kont);
    else if (state instanceof Return) meet(this, this.space.take(state.result), state.kont);
  }

  override finish(value: V): void {
    if (this.compiler.entry !== null) this.bind(this.compiler.entry, value, this.allocator.start);
    super.finish(value);
  }

  /** Steps to ⟨e, ρ, κ⟩. */
  go(code: Code, env: Environment<V>, kont: Kont<V>, rule: string): Evaluate<V> {
    const state = new Evaluate(this.allocator.name(Role.State, code.id, env.id, 0, kont.id), code, env, kont, this);
    this.space.add(state, rule);
    return state;
  }

  /** Steps to ⟨v, κ⟩. A frame that only binds the value takes it at once, and a walk finds it in its cell. */
  give(value: V, kont: Kont<V>, rule: string): void {
    if (value === this.domain.bottom) return;
    if (kont instanceof Sequel) {
      this.demands?.arrive(kont);
      bindSequel(this, value, kont, rule);
      return;
    }
    const id = this.allocator.name(Role.Return, kont.id, 0, 0, 0);
    const held = kont instanceof Walker ? this.domain.constant(true) : value;
    this.space.add(new Return(id, this.hold(held, kont), kont), rule);
  }

  pushArguments(code: CallCode, index: number, env: Environment<V>, kont: Kont<V>): Arguments<V> {
    const id = this.allocator.name(Role.Frame, code.id, env.id, index, kont.id);
    return this.pushed(new Arguments(id, code, index, env, kont, this));
  }

  pushSequel(code: SequenceCode, env: Environment<V>, kont: Kont<V>): Sequel<V> {
    const id = this.allocator.name(Role.Frame, code.id, env.id, 0, kont.id);
    return this.pushed(new Sequel(id, code, env, kont, this));
  }

  pushMarker(thunk: Thunk<V>, link: LazyLink<V>): Marker<V> {
    const id = this.allocator.name(Role.Frame, 0, thunk.id, 0, link.id);
    return this.pushed(new Marker(id, thunk, link));
  }

  pushWalker(operator: V, list: V, reach: Reach, from: Application<V>): Walker<V> {
    const id = this.allocator.name(Role.Frame, from.id, from.time.id, -1 - REACHES.indexOf(reach), from.kont.id);
    return this.pushed(new Walker(id, this.keep(operator, id, 0), this.keep(list, id, 1), reach, from));
  }

  /** All calls of unknown code share one link, so it is analysed once. */
  callUnknown(args: readonly V[], kont: Kont<V>): void {
    const checkpoint = this.space.checkpoint();
    for (const value of args) this.domain.escape(value);
    const link = this.link(this.main, this.unknownSite, this.emptyEnvironment, kont, null);
    const id = this.allocator.name(Role.Frame, 0, 0, 0, link.id);
    this.give(this.domain.unknown, new Escape(id, link), "unknown");
    this.space.rewind(checkpoint);
  }

  /** Saves the continuation of a body. `top` is its top marker, or null if the body gets a frame of its own. */
  link(body: Site, source: Expression, env: Environment<V>, kont: Kont<V>, top: V | null): LazyLink<V> {
    const tracksMarker = this.collapses && top !== null;
    const name = this.linkName(body.id, env, tracksMarker ? 1 : 0);
    const link = new LazyLink<V>(name, this.pushdown, kont.depth, source, env.time);
    if (tracksMarker) link.marker = this.keep(top, link.id, 0);
    this.space.save(link, kont);
    return link;
  }

  resume(link: LazyLink<V>, follow: (caller: Kont<V>) => void): void {
    // A space hands back only the links that this machine gave it.
    this.space.resume(link, (caller) => follow(caller as Kont<V>));
  }

  /** The thunk whose marker another may be collapsed into, or false. */
  topMarker(kont: Kont<V>): V {
    if (this.collapses && kont instanceof Marker) return this.domain.constant(kont.thunk);
    return kont instanceof LazyLink && kont.marker !== null
      ? this.space.read(kont.marker)
      : this.domain.constant(false);
  }

  tellChosen(code: IfCode | CaseCode, index: number): void {
    this.observer?.branch(code.source, index);
    this.demands?.choose(code, index);
  }

  /** Tells where operands have gone: the first ones to these variables. */
  tellPassed(
    operands: readonly Operand[],
    env: Environment<V>,
    variables: readonly Variable[] = [],
    addresses: readonly Address<V>[] = [],
  ): void {
    if (this.demands === null) return;
    for (const [index, operand] of operands.entries()) {
      const from = operand.op === Op.Share ? this.addressOf(operand.slot, env) : null;
      this.demands.pass(operand, from, variables[index] ?? null, index < variables.length ? addresses[index] : null);
    }
  }

  traceLive(part: Part, env: Environment<V>, tracer: Tracer<V>): void {
    this.free ??= freeSlots(this.main);
    this.traceSlots(this.free.get(part) ?? [], env, tracer);
  }

  private keep(value: V, owner: number, index: number): Address<V> {
    const address = this.allocator.address(this.allocator.name(Role.Mark, owner, index, 0, 0));
    this.space.bind(address, value);
    return address;
  }

  private pushed<F extends LazyFrame<V>>(frame: F): F {
    this.noteDepth(frame.depth);
    return frame;
  }
}
