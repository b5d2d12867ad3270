import { Pair, type Value, Vector } from "../../../data/values.js";

interface Label {
  value: Value;
  finished: boolean;
}

/** The datum labels of one outermost datum. A label that is used inside its own datum first yields a stand-in. */
export class DatumLabels {
  private readonly byName = new Map<string, Label>();
  private readonly byStandIn = new Map<Value, Label>();
  private circular = false;

  /** Starts `#name=`. The result takes the labelled datum, and says whether it is more than the label itself. */
  begin(name: string): (value: Value) => boolean {
    const standIn = new Pair(null, null);
    const label: Label = { value: standIn, finished: false };
    this.byName.set(name, label);
    this.byStandIn.set(standIn, label);
    return (value) => {
      label.value = value;
      label.finished = true;
      return value !== standIn;
    };
  }

  /** The meaning of `#name#`, or undefined if there is no such label. */
  use(name: string): Value | undefined {
    const label = this.byName.get(name);
    if (label === undefined) return undefined;
    this.circular ||= !label.finished;
    return this.resolve(label.value);
  }

  /** Closes the cycles, by putting each label's datum in place of its stand-in. */
  tie(): void {
    if (!this.circular) return;
    const reached = new Set<Value>();
    const visit = (value: Value): Value => {
      const meant = this.resolve(value);
      if (meant instanceof Pair || meant instanceof Vector) reached.add(meant);
      return meant;
    };
    for (const label of this.byStandIn.values()) visit(label.value);
    // A set's iterator also yields what is added on the way.
    for (const value of reached) {
      if (value instanceof Pair) {
        value.car = visit(value.car);
        value.cdr = visit(value.cdr);
      } else if (value instanceof Vector) {
        for (const [index, item] of value.items.entries()) value.items[index] = visit(item);
      }
    }
  }

  private resolve(value: Value): Value {
    return this.byStandIn.get(value)?.value ?? value;
  }
}
