/** Labels come in runs of 2⁶, of which there is room for 2²⁴. So each is a small integer to V8. */
const RUN_BITS = 6;
const RUN_MASK = 2 ** 24 - 1;

interface Counter {
  readonly owner: string;
  runs: number;
  next: number;
  end: number;
}

/**
 * Gives out labels. Each follows from the name of its module and definition, and from its index there, so an edit to one
 * definition renumbers no other. Only where two definitions hash to the same run does the later take the next free one.
 */
export class Labels {
  private readonly counters = new Map<string, Counter>();
  private readonly taken = new Set([0]);
  private counter = this.counterOf("");

  next(): number {
    const { counter } = this;
    if (counter.next === counter.end) {
      let run = hash(`${counter.runs++} ${counter.owner}`) & RUN_MASK;
      while (this.taken.has(run)) run = (run + 1) & RUN_MASK;
      this.taken.add(run);
      counter.next = run << RUN_BITS;
      counter.end = (run + 1) << RUN_BITS;
    }
    return counter.next++;
  }

  /** Does some work, whose labels belong to a definition. */
  within<T>(module: string, definition: string, work: () => T): T {
    const outer = this.counter;
    this.counter = this.counterOf(`${module} ${definition}`);
    try {
      return work();
    } finally {
      this.counter = outer;
    }
  }

  private counterOf(owner: string): Counter {
    const counter = this.counters.get(owner) ?? { owner, runs: 0, next: 0, end: 0 };
    this.counters.set(owner, counter);
    return counter;
  }
}

/** FNV-1a, with its high bits folded in. */
function hash(text: string): number {
  let bits = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) bits = Math.imul(bits ^ text.charCodeAt(index), 0x01000193);
  return bits ^ (bits >>> 24);
}
