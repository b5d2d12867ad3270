import { GlobalSpace } from "./global.js";
import type { Address, Traceable } from "./memory.js";
import type { Semilattice } from "./space.js";

/** Where the values go that an address has no room for. */
export interface Overflow<V> {
  /** Whether one address has room for both. */
  fits(held: V, more: V): boolean;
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
  private readonly spilling = new Set<number>();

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
    if (!this.spilling.has(address.id)) {
      if (this.overflow.fits(old, value)) {
        super.join(address, value);
        return;
      }
      this.spilling.add(address.id);
    }
    super.join(address, this.overflow.take(value));
  }

  /** No set is large, so a group is not worth a slot of its own. */
  override readGroup(_name: number, members: () => readonly Address<V>[]): V {
    const { lattice, overflow } = this;
    return members().reduce((all, member) => {
      const value = this.read(member);
      return lattice.join(all, overflow.fits(all, value) ? value : overflow.take(value));
    }, lattice.bottom);
  }

  /** All that the address holds, or ever will, goes to the overflow. */
  open(address: Address<V>): void {
    this.spilling.add(address.id);
    super.join(address, this.overflow.take(this.everHeld(address)));
  }
}
