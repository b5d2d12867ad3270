/** The faults of brackets, for which the layout may show a better place than the one where reading stopped. */
import { Malformed } from "./scanner.js";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** The innermost bracket that is still open at the end of a text. */
export class Unclosed extends Malformed {
  constructor(text: string, { start, end }: Stretch) {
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
