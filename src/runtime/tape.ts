/** Bytes in memory, with the position at which they are read and written. */
export class Tape {
  position = 0;
  length: number;
  private bytes: Uint8Array;

  constructor(bytes: Uint8Array = new Uint8Array()) {
    // The host may give a Buffer, whose `slice` does not copy.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.length = bytes.length;
  }

  get unread(): number {
    return Math.max(this.length - this.position, 0);
  }

  /** A view of all from an index on. */
  from(start: number): Uint8Array {
    return this.bytes.subarray(start, this.length);
  }

  /** A view of up to `count` bytes from the position on. */
  ahead(count: number): Uint8Array {
    return this.bytes.subarray(this.position, Math.min(this.position + count, this.length));
  }

  /** Overwrites from the position on, and moves past that. A gap before it reads as zeros. */
  write(piece: Uint8Array): void {
    const end = this.position + piece.length;
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.length));
      larger.set(this.from(0));
      this.bytes = larger;
    }
    this.bytes.set(piece, this.position);
    this.position = end;
    this.length = Math.max(this.length, end);
  }

  /** Adds to the end, and does not move. What has been read may be dropped. */
  refill(piece: Uint8Array): void {
    if (this.unread === 0) this.clear();
    const { position } = this;
    this.position = this.length;
    this.write(piece);
    this.position = position;
  }

  clear(): void {
    this.bytes = new Uint8Array();
    this.length = 0;
    this.position = 0;
  }
}
