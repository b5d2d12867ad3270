/** Where values and control go, as a replay tells it. */
import { Kind } from "../data/kinds.js";
import { addTo, SmallMap } from "../data/tables.js";
import type { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Time } from "../engine/memory.js";
import type { Call, Case, Expression, If, Lambda, Variable } from "../ir/core.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import { isWritten } from "./inventory.js";

type V = AbstractValue;

/** What comes to a place: in all, and at each time. */
export class Arrivals {
  readonly byTime: SmallMap<Time, V>;

  constructor(
    public all: V,
    time: Time,
  ) {
    this.byTime = new SmallMap(time, all);
  }
}

export class Flows extends Observer<V> {
  result: V;
  readonly targets = new Map<Call, Arrivals>();
  /** The user's procedures that a built-in calls on behalf of each of the user's calls. */
  readonly callbacks = new Map<Expression, Set<Lambda>>();
  readonly unknownCallbacks = new Set<Expression | null>();
  readonly bindings = new Map<Variable, Arrivals>();
  readonly entered = new Set<Lambda>();
  /** The user's atoms and calls that are evaluated. */
  readonly evaluated = new Set<Expression>();
  /** What the user's variables give where they are read, and the user's calls where another expression uses them. */
  readonly values = new Map<Expression, V>();
  readonly branches = new Map<If | Case, Set<number>>();

  /** With `controlOnly` it gathers just what runs and the `values`, which is all that findings need. */
  constructor(
    private readonly lattice: Lattice,
    private readonly controlOnly = false,
  ) {
    super();
    this.result = lattice.bottom;
  }

  override call(site: Expression, time: Time, operator: V): void {
    if (site.origin === "library" && operator.kinds & Kind.Unknown) this.unknownCallbacks.add(placeOf(site, time));
    if (site.kind !== "call" || !isWritten(site)) return;
    this.evaluated.add(site);
    this.arrive(this.targets, site, time, operator);
  }

  override enter(site: Expression, time: Time, callee: Lambda): void {
    this.entered.add(callee);
    const place = placeOf(site, time);
    if (place !== site && place !== null && isWritten(callee)) addTo(this.callbacks, place, callee);
  }

  override value(source: Expression, _time: Time, value: V): void {
    if (source.origin !== "user") return;
    this.evaluated.add(source);
    if (source.kind === "reference" || source.kind === "call")
      this.values.set(source, this.lattice.join(this.values.get(source) ?? value, value));
  }

  override bind(variable: Variable, time: Time, value: V): void {
    if (variable.origin === "user") this.arrive(this.bindings, variable, time, this.lattice.only(value, ~Kind.Unset));
  }

  override branch(source: If | Case, index: number): void {
    if (source.origin !== "library") addTo(this.branches, source, index);
  }

  override finish(value: V): void {
    this.result = this.lattice.join(this.result, value);
  }

  private arrive<Place>(places: Map<Place, Arrivals>, place: Place, time: Time, value: V): void {
    if (this.controlOnly) return;
    const { lattice } = this;
    let arrivals = places.get(place);
    if (arrivals === undefined) {
      arrivals = new Arrivals(value, time);
      places.set(place, arrivals);
    }
    arrivals.all = lattice.join(arrivals.all, value);
    arrivals.byTime.set(time, lattice.join(arrivals.byTime.get(time) ?? value, value));
  }
}
