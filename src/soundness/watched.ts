/** The concrete store and values, telling a simulation of all that changes. */
import { isCompound, Pair, type Value } from "../data/values.js";
import { ConcreteDomain, type Exact } from "../domain/concrete.js";
import type { Failing } from "../domain/domain.js";
import type { Primitive } from "../domain/primitive.js";
import { type Naming, NamingAllocator } from "../engine/allocator.js";
import { ConcreteSpace } from "../engine/concrete.js";
import type { Address, Site, Time } from "../engine/memory.js";
import type { Frame, Parts, State } from "../machines/kernel/machine.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Simulation } from "./simulation.js";

export function watchedParts(
  simulation: Simulation,
  naming: Naming,
  stack: Parts<Exact>["stack"],
  runtime: Runtime,
): Parts<Exact> {
  const allocator = new NamingAllocator<Exact>(naming, undefined);
  return {
    allocator,
    space: new WatchedSpace(simulation),
    domain: new WatchedDomain(simulation, naming, runtime),
    stack,
  };
}

class WatchedSpace extends ConcreteSpace<Exact, State<Exact>, Frame<Exact>> {
  constructor(private readonly simulation: Simulation) {
    super();
  }

  override add(state: State<Exact>, rule: string): void {
    this.simulation.reaches(state, rule);
    super.add(state, rule);
  }

  override next(): State<Exact> | undefined {
    const state = super.next();
    this.simulation.stepping(state);
    return state;
  }

  override bind(address: Address<Exact>, value: Exact): void {
    this.simulation.writes(address, value);
    super.bind(address, value);
  }
}

/** How far down a list a change is looked for. What lies deeper is still verified when it is read. */
const MAX_SPINE = 64;

/** About what it takes to remember where an object was made. */
const ENTRY_BYTES = 64;

class WatchedDomain extends ConcreteDomain {
  private readonly budget: Runtime["budget"];

  constructor(
    private readonly simulation: Simulation,
    private readonly naming: Naming,
    runtime: Runtime,
  ) {
    super(runtime);
    this.budget = runtime.budget;
  }

  /** Only `eval` asks, and it may go on to allocate globals that the analysis does not have. */
  override datum(value: Exact): Exact {
    this.simulation.active = false;
    return super.datum(value);
  }

  override list(items: readonly Exact[], open: boolean, site: Site, time: Time): Exact {
    return this.made(super.list(items, open, site, time), site, time);
  }

  override apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    const result = this.made(super.apply(primitive, args, open, site, time, to), site, time);
    const { mutates } = primitive.declaration;
    if (mutates === undefined || result === undefined || !this.simulation.active) return result;
    const [target = null, index] = args;
    let rest: Value = target;
    for (let count = 0; count < MAX_SPINE && isCompound(rest); count++) {
      this.simulation.fills(rest, mutates === "at-index" && !(rest instanceof Pair) ? Number(index) : undefined);
      rest = rest instanceof Pair && !primitive.name.startsWith("set-") ? rest.cdr : null;
    }
    return result;
  }

  private made(value: Exact, site: Site, time: Time): Exact {
    const { simulation, naming } = this;
    if (value === undefined || !isCompound(value) || !simulation.active) return value;
    // One primitive can make millions of objects, so the budget is asked for each.
    const location = (): number => {
      this.budget.reserve(ENTRY_BYTES);
      return naming.locate(site, time);
    };
    for (const object of simulation.abstraction.adopt(value, location)) {
      this.budget.reserve(ENTRY_BYTES);
      simulation.fills(object);
    }
    return value;
  }
}
