/** The faults of brackets, for which the layout may show a better place than the one where reading stopped. */
import { Malformed } from "./scanner.js";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** The brackets still open at the end of a text, outermost first. */
export class Unclosed extends Malformed {
  constructor(
    text: string,
    readonly brackets: readonly Stretch[],
  ) {
    const { start, end } = brackets[brackets.length - 1];
    super(`this ${text.slice(start, end)} is never closed`, start, end, true);
  }
}

/** A closing bracket outside all data. */
export class Stray extends Malformed {
  constructor(text: string, start: number) {
    super(`this ${text[start]} has no opening bracket to close`, start, start + 1);
  }
}

/** A closing bracket of the wrong shape. */
export class Mismatched extends Malformed {}
