/** A policy, put to work. */
import { type Address, type Context, type Namer, Role, type Site, type Time } from "./memory.js";
import { ByName, Names } from "./names.js";
import type { Policy } from "./policy.js";

export interface Allocator<V> extends Namer<V> {
  readonly start: Time;
  /** The time of a call from outside the program. */
  readonly outside: Time;
  readonly splitArguments: number;
  readonly flatClosures: boolean;
  tick(call: Site, time: Time, callee: Site, kinds: readonly string[]): Time;
  /** The same time, on behalf of a call. */
  delegate(call: Site, time: Time): Time;
}

/** For a policy whose locations are new cells. Nothing is ever met twice, so nothing needs a name. */
export class FreshAllocator<V> implements Allocator<V | undefined> {
  readonly start: Time;
  readonly splitArguments = 0;
  readonly flatClosures = false;

  constructor(private readonly policy: Policy<Context, Address<undefined>>) {
    this.start = { id: 0, context: policy.start, origin: null };
  }

  get outside(): Time {
    return this.start;
  }

  tick(call: Site, time: Time, callee: Site, kinds: readonly string[]): Time {
    const context = this.policy.tick(call, time.context, callee, kinds);
    return context === this.start.context ? this.start : { id: 0, context, origin: null };
  }

  delegate(call: Site, time: Time): Time {
    return { id: 0, context: time.context, origin: call };
  }

  alloc(site: Site, time: Time): Address<V | undefined> {
    return this.policy.alloc(site, time.context);
  }

  address(): Address<V | undefined> {
    return { id: 0, value: undefined };
  }

  name(): number {
    return 0;
  }
}

/** The names that a policy gives. It asks the policy once for each question. */
export class Naming {
  readonly names = new Names();
  readonly start: Time;
  private readonly contexts = new Map<string, number>();
  private readonly times = new ByName<Time>();
  private readonly locations = new ByName<number>();

  constructor(readonly policy: Policy) {
    this.start = this.time(policy.start, null);
  }

  tick(call: Site, time: Time, callee: Site, kinds: readonly string[]): Time {
    const question = this.names.name(Role.Tick, call.id, time.id, callee.id, kinds.length && this.contextId(kinds));
    return (
      this.times.get(question) ??
      this.times.set(question, this.time(this.policy.tick(call, time.context, callee, kinds), null))
    );
  }

  delegate(call: Site, time: Time): Time {
    const question = this.names.name(Role.Tick, call.id, time.id, 0, 0);
    return this.times.get(question) ?? this.times.set(question, this.time(time.context, call));
  }

  /** The time of the user's code that a built-in works for. */
  undelegated({ context }: Time): Time {
    return this.time(context, null);
  }

  get outside(): Time {
    return this.time(["unknown code"], null);
  }

  locate(site: Site, time: Time): number {
    const question = this.names.name(Role.Allocation, site.id, time.id, 0, 0);
    const known = this.locations.get(question);
    if (known !== undefined) return known;
    const location = this.contextId(this.policy.alloc(site, time.context));
    return this.locations.set(question, this.names.name(Role.Location, site.id, location, time.origin?.id ?? 0, 0));
  }

  private time(context: Context, origin: Site | null): Time {
    const id = this.names.name(Role.Time, this.contextId(context), origin?.id ?? 0, 0, 0);
    return this.times.get(id) ?? this.times.set(id, { id, context, origin });
  }

  private contextId(context: Context): number {
    if (context.length === 0) return 0;
    const key = JSON.stringify(context);
    const id = this.contexts.get(key) ?? this.contexts.size + 1;
    this.contexts.set(key, id);
    return id;
  }
}

/**
 * For a finite policy. Under an abstract store its names merge addresses. Under a concrete one they are the
 * abstraction map: each cell, environment and state of the run has the name of its abstract counterpart.
 */
export class NamingAllocator<V> implements Allocator<V> {
  readonly start: Time;
  readonly splitArguments: number;
  readonly flatClosures: boolean;
  private readonly names: Names;

  constructor(
    private readonly naming: Naming,
    private readonly bottom: V,
  ) {
    this.start = naming.start;
    this.names = naming.names;
    this.splitArguments = naming.policy.splitArguments ?? 0;
    this.flatClosures = naming.policy.flatClosures ?? false;
  }

  get outside(): Time {
    return this.naming.outside;
  }

  tick(call: Site, time: Time, callee: Site, kinds: readonly string[]): Time {
    return this.naming.tick(call, time, callee, kinds);
  }

  delegate(call: Site, time: Time): Time {
    return this.naming.delegate(call, time);
  }

  alloc(site: Site, time: Time): Address<V> {
    return this.address(this.naming.locate(site, time));
  }

  address(id: number): Address<V> {
    return { id, value: this.bottom };
  }

  name(role: Role, a: number, b: number, c: number, d: number): number {
    return this.names.name(role, a, b, c, d);
  }
}
