/** What only some ports have. */
import type { Port } from "../data/values.js";
import type { Tape } from "./tape.js";

export interface Positions {
  get(): number;
  set(position: number): void;
}

/** By the names that R6RS gives them. */
export type Transcoding = readonly [codec: string, eolStyle: string, errorMode: string];

/** A primitive cannot call a custom port's procedures, so data waits here for the library to do that. */
export interface Channel {
  readonly id: number;
  readonly supplied: (string | Uint8Array)[];
  ended: boolean;
  readonly written: (string | Uint8Array)[];
}

export interface Traits {
  positions?: Positions;
  transcoding?: Transcoding;
  bufferMode?: string;
  channel?: Channel;
  /** For a binary port that takes text too: the textual ports that stand in for it. */
  twins?: readonly Port[];
  /** Where a bytevector port keeps what is written to it. */
  tape?: Tape;
  /** For bytes read from a textual port: the rest of the last character's. */
  spareBytes?: number[];
  /** For bytes written to a textual port, which may end in the middle of a character. */
  decoder?: InstanceType<typeof TextDecoder>;
}
