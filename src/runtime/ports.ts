/** The ports of a concrete run. They know nothing of files: a source or a sink ties one to the host. */
import { Kind } from "../data/kinds.js";
import { Port } from "../data/values.js";

export abstract class InputPort extends Port {
  readonly kind = Kind.InputPort;
  open = true;

  close(): void {
    this.open = false;
  }
}

export class TextInput extends InputPort {
  /** What has been fetched, of which all before `offset` has been consumed. */
  text: string;
  offset = 0;

  constructor(
    text: string,
    /** Whether `read` folds identifiers, which `#!fold-case` in the input changes. */
    public foldCase: boolean,
    /** Gives the next piece of text, or `null` at the end. */
    private source?: () => string | null,
  ) {
    super();
    this.text = text;
  }

  /** Fetches another piece, and drops what has been consumed. False at the end of the input. */
  fetch(): boolean {
    const piece = this.source?.() ?? null;
    if (piece === null) {
      this.source = undefined;
      return false;
    }
    this.text = this.text.slice(this.offset) + piece;
    this.offset = 0;
    return true;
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
  private offset = 0;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super();
    // The host may give a Buffer, whose `slice` does not copy.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The next byte, or `undefined` at the end. */
  peek(): number | undefined {
    return this.bytes[this.offset];
  }

  /** Consumes up to `count` bytes, and gives a view of them. */
  take(count: number): Uint8Array {
    const taken = this.bytes.subarray(this.offset, this.offset + count);
    this.offset += taken.length;
    return taken;
  }
}

/** Where an output port's pieces go. */
export interface Sink<Piece> {
  write(pieces: readonly Piece[]): void;
  /** Whether to pass this piece on at once, without waiting for the buffer to fill. */
  urgent?(piece: Piece): boolean;
  close?(): void;
}

/** In characters or bytes. */
const BUFFER_SIZE = 2 ** 14;

export abstract class OutputPort<Piece extends string | Uint8Array = string | Uint8Array> extends Port {
  readonly kind = Kind.OutputPort;
  open = true;
  private pieces: Piece[] = [];
  private size = 0;

  constructor(private readonly sink: Sink<Piece>) {
    super();
  }

  write(piece: Piece): void {
    if (piece.length === 0) return;
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size >= BUFFER_SIZE || this.sink.urgent?.(piece)) this.flush();
  }

  flush(): void {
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
