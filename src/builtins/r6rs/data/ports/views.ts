/**
 * Any port as bytes or as characters. R6RS keeps the two sorts apart, but Guile has the same procedures and does not.
 * A textual port's bytes are UTF-8, and a binary port's characters Latin-1.
 */
import {
  BinaryInput,
  BinaryOutput,
  DuplexPort,
  type InputPort,
  type OutputPort,
  TextInput,
  TextOutput,
} from "../../../../runtime/ports.js";
import { type AnyPort, usable } from "../../../ports/ports.js";
import { refuse } from "../../../support/checks.js";
import { UTF_8 } from "../codecs.js";

export function inputOf(port: InputPort | DuplexPort): InputPort {
  return port instanceof DuplexPort ? port.input : port;
}

export function outputOf(port: OutputPort | DuplexPort): OutputPort {
  return port instanceof DuplexPort ? port.output : port;
}

function latin1(text: string): Uint8Array {
  return /[^\0-\xff]/.test(text) ? refuse("the port is not textual") : Buffer.from(text, "latin1");
}

/** Lets every shelf's textual primitives use a binary port. Input goes byte by byte, so that it is not read ahead. */
export function takingText<P extends AnyPort>(port: P): P {
  port.traits.twins = halvesOf(port).flatMap<TextInput | TextOutput>((half) => {
    if (half instanceof BinaryInput)
      return new TextInput("", false, () => String.fromCharCode(...half.take(1)) || null);
    if (!(half instanceof BinaryOutput)) return [];
    return new TextOutput({ write: (pieces) => half.write(latin1(pieces.join(""))), urgent: () => true });
  });
  return port;
}

/** A binary port, with the byte that its textual twin has only peeked at given back. */
function binaryInput(given: InputPort | DuplexPort): BinaryInput {
  const port = usable(given, BinaryInput, "binary");
  for (const twin of port.traits.twins ?? []) {
    if (!(twin instanceof TextInput)) continue;
    port.tape.position = Math.max(port.tape.position - (twin.text.length - twin.offset), 0);
    twin.reset();
  }
  return port;
}

export type Characters = Pick<TextInput, "peek" | "next">;
export type Bytes = Pick<BinaryInput, "peek" | "take">;

export function charactersOf(given: InputPort | DuplexPort): Characters {
  if (inputOf(given) instanceof TextInput) return usable(given, TextInput, "textual");
  const port = binaryInput(given);
  return { peek: () => port.peek(), next: () => port.take(1)[0] };
}

export function bytesOf(given: InputPort | DuplexPort): Bytes {
  if (inputOf(given) instanceof BinaryInput) return binaryInput(given);
  const port = usable(given, TextInput, "textual");
  port.traits.spareBytes ??= [];
  const spare = port.traits.spareBytes;
  const encoded = (code: number | undefined): number[] => (code === undefined ? [] : (UTF_8.encode(code) ?? []));
  return {
    peek: () => spare[0] ?? encoded(port.peek())[0],
    take(count) {
      while (spare.length < count && port.peek() !== undefined) spare.push(...encoded(port.next()));
      return Uint8Array.from(spare.splice(0, count));
    },
  };
}

export function putText(port: OutputPort | DuplexPort, text: string): void {
  if (outputOf(port) instanceof TextOutput) usable(port, TextOutput, "textual").write(text);
  else usable(port, BinaryOutput, "binary").write(latin1(text));
}

export function putBytes(port: OutputPort | DuplexPort, bytes: Uint8Array): void {
  if (outputOf(port) instanceof BinaryOutput) usable(port, BinaryOutput, "binary").write(bytes);
  else {
    port.traits.decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    putText(port, port.traits.decoder.decode(bytes, { stream: true }));
  }
}

/** The one or two ports that a port is made of. */
export function halvesOf(port: AnyPort): (InputPort | OutputPort)[] {
  return port instanceof DuplexPort ? [port.input, port.output] : [port];
}
