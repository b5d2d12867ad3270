import { GlobalSpace } from "./global.js";
import type { Address, Traceable } from "./memory.js";
import { ByName } from "./names.js";
import type { Semilattice } from "./space.js";

/** Where the values go that an address has no room for. */
export interface Overflow<V> {
  isLarge(value: V): boolean;
  /** Takes a value, and gives one that stands for all that it has ever taken. */
  take(value: V): V;
}

/**
 * One store for all states, in which no address holds much. One that is full, or that has been opened, grows once more,
 * by the value that stands for the overflow. So each state is stepped a bounded number of times.
 */
export class SpillingSpace<V, State extends Traceable<V>, Frame extends Traceable<V>> extends GlobalSpace<
  V,
  State,
  Frame
> {
  private readonly spilling = new ByName<true>();

  constructor(
    lattice: Semilattice<V>,
    private readonly overflow: Overflow<V>,
  ) {
    super(lattice);
  }

  override join(address: Address<V>, value: V): void {
    if (this.isReplaying) {
      super.join(address, value);
      return;
    }
    const old = this.everHeld(address);
    if (value === old || value === this.lattice.bottom) return;
    if (this.spilling.get(address.id) === undefined) {
      const joined = this.lattice.join(old, value);
      if (joined === old) return;
      if (!this.overflow.isLarge(joined)) {
        super.join(address, joined);
        return;
      }
      this.spilling.set(address.id, true);
    }
    super.join(address, this.overflow.take(value));
  }

  /** All that the address holds, or ever will, goes to the overflow. */
  open(address: Address<V>): void {
    this.spilling.set(address.id, true);
    super.join(address, this.overflow.take(this.everHeld(address)));
  }
}
