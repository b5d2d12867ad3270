/** The ports of a concrete run. They know nothing of files: a source or a sink ties one to the host. */
import { Kind } from "../data/kinds.js";
import { Port } from "../data/values.js";
import { Tape } from "./tape.js";
import type { Traits } from "./traits.js";

export abstract class InputPort extends Port {
  readonly kind = Kind.InputPort;
  open = true;
  traits: Traits = {};
  /** The port that it takes its input from, if any. */
  inner: InputPort | undefined;

  close(): void {
    this.open = false;
    this.inner?.close();
  }
}

export class TextInput extends InputPort {
  /** What has been fetched, of which all before `offset` has been consumed. */
  text: string;
  offset = 0;
  /** How much consumed text has been dropped from the start of `text`. */
  dropped = 0;
  /** Whether the source has come to its end. */
  ended = false;

  constructor(
    text: string,
    /** Whether `read` folds identifiers, which `#!fold-case` in the input changes. */
    public foldCase: boolean,
    /** Gives the next piece of text, or `null` at the end. */
    readonly source?: () => string | null,
  ) {
    super();
    this.text = text;
  }

  /** Fetches another piece, and drops what has been consumed. False at the end of the input. */
  fetch(): boolean {
    const piece = this.ended ? null : (this.source?.() ?? null);
    if (piece === null) {
      this.ended = true;
      return false;
    }
    this.dropped += this.offset;
    this.text = this.text.slice(this.offset) + piece;
    this.offset = 0;
    return true;
  }

  /** Forgets what has been fetched, after the source has moved. */
  reset(): void {
    this.text = "";
    this.offset = 0;
    this.dropped = 0;
    this.ended = false;
  }

  /** The next code point, or `undefined` at the end. */
  peek(): number | undefined {
    while (this.offset >= this.text.length) if (!this.fetch()) return undefined;
    return this.text.codePointAt(this.offset);
  }

  next(): number | undefined {
    const code = this.peek();
    if (code !== undefined) this.offset += code > 0xffff ? 2 : 1;
    return code;
  }
}

export class BinaryInput extends InputPort {
  readonly tape: Tape;

  constructor(
    bytes: Uint8Array | Tape,
    /** Gives more bytes for the end of the tape, or `null` if there are none. */
    readonly source?: () => Uint8Array | null,
  ) {
    super();
    this.tape = bytes instanceof Tape ? bytes : new Tape(bytes);
  }

  /** Consumes nothing, and gives a view of up to `count` bytes. */
  ahead(count: number): Uint8Array {
    const { tape, source } = this;
    while (source !== undefined && tape.unread < count) {
      const piece = source();
      if (piece === null) break;
      tape.refill(piece);
    }
    return tape.ahead(count);
  }

  /** The next byte, or `undefined` at the end. */
  peek(): number | undefined {
    return this.ahead(1)[0];
  }

  /** Consumes up to `count` bytes, and gives a view of them. */
  take(count: number): Uint8Array {
    const taken = this.ahead(count);
    this.tape.position += taken.length;
    return taken;
  }
}

/** Where an output port's pieces go. */
export interface Sink<Piece> {
  write(pieces: readonly Piece[]): void;
  /** Whether to pass this piece on at once, without waiting for the buffer to fill. */
  urgent?(piece: Piece): boolean;
  /** Passes on what it holds itself. */
  flush?(): void;
  close?(): void;
}

/** In characters or bytes. */
const BUFFER_SIZE = 2 ** 14;

export abstract class OutputPort<Piece extends string | Uint8Array = string | Uint8Array> extends Port {
  readonly kind = Kind.OutputPort;
  open = true;
  traits: Traits = {};
  private pieces: Piece[] = [];
  private size = 0;

  constructor(private readonly sink: Sink<Piece>) {
    super();
  }

  write(piece: Piece): void {
    if (piece.length === 0) return;
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size >= BUFFER_SIZE || this.sink.urgent?.(piece)) this.drain();
  }

  flush(): void {
    this.drain();
    this.sink.flush?.();
  }

  /** Empties its own buffer. */
  drain(): void {
    const { pieces } = this;
    if (pieces.length === 0) return;
    this.pieces = [];
    this.size = 0;
    this.sink.write(pieces);
  }

  close(): void {
    this.open = false;
    this.sink.close?.();
    this.flush();
  }
}

/** A port for both input and output, made of one for each. */
export class DuplexPort extends Port {
  readonly kind = Kind.DuplexPort;

  constructor(
    readonly input: InputPort,
    readonly output: OutputPort,
  ) {
    super();
  }

  get traits(): Traits {
    return this.input.traits;
  }

  get open(): boolean {
    return this.input.open;
  }

  flush(): void {
    this.output.flush();
  }

  close(): void {
    this.input.close();
    this.output.close();
  }
}

export class TextOutput extends OutputPort<string> {}

export class BinaryOutput extends OutputPort<Uint8Array> {}

/** A port that keeps what is written to it. Flush it before reading its chunks. */
export class StringOutput extends TextOutput {
  constructor(readonly chunks: string[] = []) {
    super({ write: (pieces) => chunks.push(pieces.join("")) });
  }
}

export class BytevectorOutput extends BinaryOutput {
  constructor(readonly chunks: Uint8Array[] = []) {
    super({ write: (pieces) => chunks.push(Buffer.concat(pieces)) });
  }
}
