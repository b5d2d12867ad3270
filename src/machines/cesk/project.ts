/**
 * The CESK* machine for a whole project. The rules are the same, but unknown code is no loop that runs among them: it
 * calls each procedure once, when that escapes. Handlers and winders are handed to it too, so no body is analysed apart
 * for its marks.
 */
import type { Opaque } from "../../data/values.js";
import { MachineValue } from "../../domain/domain.js";
import { type Address, Role, type Time, type Tracer } from "../../engine/memory.js";
import type { Expression } from "../../ir/core.js";
import type { Failure } from "../../runtime/failure.js";
import { Closure } from "../kernel/environment.js";
import type { Portrait, State } from "../kernel/machine.js";
import type { Code, WithMarkCode } from "./code.js";
import { StrictMachine } from "./machine.js";
import { NO_MARKS } from "./marks.js";
import { deliver, enter } from "./rules.js";
import { Captured, Halt, type Marks, type Registers } from "./states.js";

/** Unknown code is about to call a procedure. */
class Probe<V> implements State<V> {
  constructor(
    readonly id: number,
    readonly procedure: MachineValue<V>,
    readonly source: Expression,
    readonly time: Time,
  ) {}

  trace(tracer: Tracer<V>): void {
    this.procedure.trace(tracer);
  }

  portrait(): Portrait {
    return { action: "evaluate", source: this.source, time: this.time };
  }
}

export class ProjectMachine<V> extends StrictMachine<V> {
  private site: Expression | undefined;
  private readonly outside = new Halt<V>("unknown code");

  /** Has unknown code call a procedure. A primitive would give it nothing new. */
  probe(procedure: Opaque): void {
    if (!(procedure instanceof MachineValue)) return;
    const { allocator } = this;
    const id = allocator.name(Role.Probe, procedure.id, 0, 0, 0);
    this.space.add(new Probe(id, procedure, this.unknownSite(), allocator.start), "call");
  }

  override step(state: State<V>): void {
    if (state instanceof Probe) this.callFromOutside(state);
    else super.step(state);
  }

  protected override get modelsUnknownCode(): boolean {
    return false;
  }

  protected override handOver(values: readonly V[]): void {
    for (const value of values) this.domain.escape(value);
  }

  override callClient(): void {
    for (const value of this.exposedValues(this.hooks.exposed)) this.domain.escape(value);
  }

  override readMark(_: Marks<V>, key: number): V {
    return this.domain.join(this.domain.constant(null), this.space.read(this.markAddress(key)));
  }

  override setMark({ key }: WithMarkCode, value: V, { marks }: Registers<V>): Marks<V> {
    this.domain.escape(value);
    this.space.join(this.markAddress(key), this.domain.unknown);
    return marks;
  }

  /** Every handler is called by unknown code already. */
  protected override raise(_failure: Failure<V>, _site: Expression, _time: Time): void {}

  /** A top-level procedure runs at a time of its own, which keeps its unknown arguments from its other callers' own. */
  private callFromOutside({ procedure, source, time }: Probe<V>): void {
    if (procedure instanceof Captured) deliver(this, this.domain.unknown, procedure.link);
    if (!(procedure instanceof Closure)) return;
    const isTopLevel = procedure.env.addresses.length === 0 && procedure.lambda.source.origin !== "library";
    const from = { site: source, time, marks: NO_MARKS, kont: this.outside };
    this.giveUnknowns<Code>(procedure, (clause, args, open) =>
      enter(this, procedure, clause, args, open, isTopLevel ? this.allocator.outside : time, from),
    );
  }

  /** The library's model of unknown code stands for it in events, where it belongs to no place of the user's. */
  private unknownSite(): Expression {
    this.site ??= this.hooks.library.find(({ variable }) => variable === this.hooks.unknownCode)?.value;
    if (this.site === undefined) throw new Error("the program lacks a hook that it needs");
    return this.site;
  }

  private markAddress(key: number): Address<V> {
    return this.allocator.address(this.allocator.name(Role.Mark, 0, key, 0, 0));
  }
}
