/** The places that always fail, and that an analysis goes on past. They are in the store, so a new one wakes its states. */
import type { Domain } from "../../domain/domain.js";
import { type Address, type Memory, type Namer, Role, type Time } from "../../engine/memory.js";
import { type Expression, type Variable, walk } from "../../ir/core.js";

/** The label under which all variables are in doubt. */
const ALL_VARIABLES = 0;

export class PassedPlaces<V> {
  constructor(
    private readonly namer: Namer<V>,
    private readonly memory: Memory<V>,
    private readonly domain: Domain<V>,
  ) {}

  /**
   * The code after a place takes it that the place's operands had the right types, and the code after one that `raises`
   * that it was never reached. Those variables are now in doubt.
   */
  add(place: Expression, time: Time, raises: boolean): void {
    const mark = (address: Address<V>): void => this.memory.join(address, this.domain.unknown);
    mark(this.address(place.id, time.id));
    if (raises) mark(this.address(ALL_VARIABLES, 0));
    walk(place, (part) => {
      if (part.kind === "reference") mark(this.address(part.variable.id, 0));
      return part.kind !== "lambda";
    });
  }

  has(place: Expression, time: Time): boolean {
    return place.origin !== "library" && this.memory.read(this.address(place.id, time.id)) !== this.domain.bottom;
  }

  /** What a variable is taken to hold where its filter leaves nothing: an unknown value if it is in doubt. */
  standIn({ id }: Variable): V {
    return this.domain.join(this.memory.read(this.address(id, 0)), this.memory.read(this.address(ALL_VARIABLES, 0)));
  }

  private address(label: number, time: number): Address<V> {
    return this.namer.address(this.namer.name(Role.Past, label, time, 0, 0));
  }
}
