/** Prints values, however deep, long or circular. */

import {
  Bytevector,
  type Compound,
  fieldsOf,
  Instance,
  isCompound,
  Pair,
  Text,
  type Value,
  Vector,
} from "../values.js";
import { type Notation, printAtom } from "./atoms.js";
import { partsToLabel } from "./sharing.js";

/**
 * Told of memory that printing is about to take, and throws if there is no room: a small value with much sharing can
 * have a printed form of any size.
 */
export type Reserve = (bytes: number) => void;

/** R7RS's `write`: what `read` would read back, with labels only where there is a cycle. */
export function write(value: Value, reserve?: Reserve, notation?: Notation): string {
  return print(value, true, reserve, notation);
}

/** R7RS's `display`: strings, characters and symbols appear as they are. */
export function display(value: Value, reserve?: Reserve, notation?: Notation): string {
  return print(value, false, reserve, notation);
}

/** R7RS's `write-shared`: every part that occurs twice has a label. */
export function writeShared(value: Value, reserve: Reserve = ignore): string {
  return new Printer({ quoted: true, reserve, labelled: partsToLabel(value, "shared", reserve) }).print(value) ?? "";
}

/** The start of a value's `write` form, in at most `limit` characters, for a message. Its cost is bounded too. */
export function brief(value: Value, limit = 60): string {
  const text = new Printer({ quoted: true, reserve: ignore, labelled: new Set(), limit }).print(value) ?? "";
  if (text.length <= limit) return text;
  return `${text.slice(0, Math.max(limit - 1, 0)).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

function ignore(): void {}

/** Few values have cycles, so the search for labels waits until printing without them runs into one. */
function print(value: Value, quoted: boolean, reserve: Reserve = ignore, notation?: Notation): string {
  if (!isCompound(value)) return notation?.(value, quoted) ?? printAtom(value, quoted);
  return (
    new Printer({ quoted, reserve, notation }).print(value) ??
    new Printer({ quoted, reserve, notation, labelled: partsToLabel(value, "cycles", reserve) }).print(value) ??
    ""
  );
}

interface Style {
  readonly quoted: boolean;
  readonly reserve: Reserve;
  readonly notation?: Notation | undefined;
  /** The parts that get labels. If absent, a cycle ends the printing. */
  readonly labelled?: ReadonlySet<Compound>;
  /** Stop once the text is longer than this. */
  readonly limit?: number;
}

/** A compound value whose opening has been printed. For a list, `node` moves along its pairs. */
interface Frame {
  node: Compound;
  /** How many of the node's parts have been started. */
  started: number;
  readonly closer: string;
  /** The number of nodes on the path from the root, and one of them, for Brent's test for a cycle. */
  depth: number;
  landmark: Compound | null;
}

/** Pieces are joined once they make this many characters, since a piece takes more room than its text. */
const CHUNK_LENGTH = 2 ** 14;

/** Half of the longest string that V8 allows. */
const LONGEST_TEXT = 2 ** 28;

class Printer {
  private readonly frames: Frame[] = [];
  private readonly numbers = new Map<Compound, number>();
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private length = 0;
  private joinedLength = 0;
  private circular = false;

  constructor(private readonly style: Style) {}

  /** Undefined if it meets a cycle and has been given no labels. */
  print(root: Value): string | undefined {
    const { limit = Number.POSITIVE_INFINITY, labelled, reserve } = this.style;
    this.begin(root, undefined);
    for (let frame = this.frames.at(-1); frame !== undefined && this.length <= limit; frame = this.frames.at(-1)) {
      if (this.circular && labelled === undefined) return undefined;
      if (frame.node instanceof Pair) this.continueList(frame, frame.node);
      else this.continueParts(frame);
    }
    reserve(2 * this.length);
    return this.chunks.join("") + this.pieces.join("");
  }

  private begin(value: Value, outer: Frame | undefined): void {
    const isArgument = outer !== undefined && isConstructed(outer.node);
    const spelled = this.style.notation?.(value, this.style.quoted);
    if (spelled !== undefined) {
      this.emit(spelled);
      return;
    }
    if (!isCompound(value)) {
      const text = printAtom(this.shortened(value), this.style.quoted);
      this.emit(isArgument && text.startsWith("-") ? `(${text})` : text);
      return;
    }
    const labelled = this.style.labelled?.has(value) ?? false;
    if (labelled) {
      const known = this.numbers.get(value);
      this.emit(known === undefined ? `#${this.numbers.size}=` : `#${known}#`);
      if (known !== undefined) return;
      this.numbers.set(value, this.numbers.size);
    }
    const [opener, closer] = bracketsOf(value, isArgument || labelled);
    this.emit(opener);
    const frame = { node: value, started: 0, closer, depth: outer?.depth ?? 0, landmark: outer?.landmark ?? null };
    this.descend(frame, value);
    this.frames.push(frame);
  }

  private continueList(frame: Frame, { car, cdr }: Pair): void {
    if (frame.started++ === 0) this.begin(car, frame);
    else if (cdr === null || frame.started > 2) this.finish(frame);
    else if (cdr instanceof Pair && !this.style.labelled?.has(cdr)) {
      this.emit(" ");
      this.descend(frame, cdr);
    } else {
      this.emit(" . ");
      this.begin(cdr, frame);
    }
  }

  private continueParts(frame: Frame): void {
    const parts = shownParts(frame.node);
    if (frame.started === parts.length) this.finish(frame);
    else {
      if (frame.started > 0 || frame.node instanceof Instance) this.emit(" ");
      this.begin(parts[frame.started++], frame);
    }
  }

  private finish(frame: Frame): void {
    this.emit(frame.closer);
    this.frames.pop();
  }

  /** A path that never ends repeats itself, so it comes back to a landmark that moves at each power of two. */
  private descend(frame: Frame, node: Compound): void {
    this.circular ||= node === frame.landmark;
    frame.node = node;
    frame.started = 0;
    frame.depth++;
    if ((frame.depth & (frame.depth - 1)) === 0) frame.landmark = node;
  }

  /** Leaves out what a limit would cut off anyway. */
  private shortened(atom: Exclude<Value, Compound>): Exclude<Value, Compound> {
    const { limit } = this.style;
    if (limit === undefined) return atom;
    if (atom instanceof Text) return new Text(atom.codes.slice(0, limit));
    return atom instanceof Bytevector ? new Bytevector(atom.bytes.subarray(0, limit)) : atom;
  }

  private emit(piece: string): void {
    this.pieces.push(piece);
    this.length += piece.length;
    const pending = this.length - this.joinedLength;
    if (pending < CHUNK_LENGTH) return;
    this.style.reserve(this.length > LONGEST_TEXT ? Number.POSITIVE_INFINITY : 2 * pending);
    if (this.length > LONGEST_TEXT) throw new RangeError("the value is too large to print");
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
    this.joinedLength = this.length;
  }
}

/** An error object shows its message, with who raised it and its irritants if it has them. */
function shownParts(value: Compound): readonly Value[] {
  const isError = value instanceof Instance && value.type.builtin && value.type.name === "error";
  return isError ? value.fields.slice(1).filter((field) => field !== false && field !== null) : fieldsOf(value);
}

/** Whether a value is made by one of Core's constructors. */
function isConstructed(value: Compound): boolean {
  return value instanceof Instance && value.type.tag !== undefined;
}

/** What stands before and after a value's parts. An application of a constructor is `enclosed` in brackets. */
function bracketsOf(value: Compound, enclosed: boolean): [string, string] {
  if (value instanceof Pair) return ["(", ")"];
  if (value instanceof Vector) return ["#(", ")"];
  const { name } = value.type;
  if (!isConstructed(value)) return [`#<${name.replace(/^<(.+)>$/, "$1")}`, ">"];
  return enclosed && value.fields.length > 0 ? [`(${name}`, ")"] : [name, ""];
}
