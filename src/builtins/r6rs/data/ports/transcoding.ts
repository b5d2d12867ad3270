/** Textual ports on top of binary ones. */
import { Kind, PORT } from "../../../../data/kinds.js";
import { Char } from "../../../../data/values.js";
import { type Primitive, primitive } from "../../../../domain/primitive.js";
import { anExactInteger, aSymbol } from "../../../../domain/types.js";
import { BinaryInput, BinaryOutput, DuplexPort, TextInput, TextOutput } from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import type { Positions, Transcoding } from "../../../../runtime/traits.js";
import { type AnyPort, aPort, usable } from "../../../ports/ports.js";
import { refuse } from "../../../support/checks.js";
import { type Codec, LATIN_1, LONGEST_CHARACTER, REPLACEMENT, UTF_8, utf16 } from "../codecs.js";
import { Untranslatable } from "../failures.js";
import { positionsOf } from "./positions.js";

const LINE_ENDINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ none: "\n", lf: "\n", cr: "\r", crlf: "\r\n", nel: "\x85", crnel: "\r\x85", ls: "\u2028" }),
);

const [LINEFEED, RETURN, NEXT_LINE, LINE_SEPARATOR] = [0x0a, 0x0d, 0x85, 0x2028];

/** Enough to see a line ending of two characters whole. */
const LOOKAHEAD = 2 * LONGEST_CHARACTER;
const PIECE_LENGTH = 4096;

function codecNamed(name: string): Codec {
  if (name === "latin-1") return LATIN_1;
  if (name === "utf-16" || name === "utf-16be" || name === "utf-16le") return utf16(name === "utf-16le");
  return name === "utf-8" ? UTF_8 : refuse(`${name} is not a codec`);
}

/** As `Codec.decode`, but every line ending is one linefeed. */
function decodeEnding(bytes: Uint8Array, codec: Codec): ReturnType<Codec["decode"]> {
  const [code, length] = codec.decode(bytes);
  if (code !== RETURN) return [code === NEXT_LINE || code === LINE_SEPARATOR ? LINEFEED : code, length];
  const [next, more] = bytes.length > length ? codec.decode(bytes.subarray(length)) : [];
  return [LINEFEED, next === LINEFEED || next === NEXT_LINE ? length + (more ?? 0) : length];
}

/** A position counts the text before it, so moving there decodes that again. */
function textPositions(port: TextInput, below: Positions, restart: () => void): Positions {
  const start = below.get();
  return {
    get: () => port.dropped + port.offset,
    set(position) {
      below.set(start);
      restart();
      port.reset();
      while (port.dropped + port.offset < position && port.next() !== undefined);
    },
  };
}

/** A port that is written to as well must not read ahead, and so has a `pieceLength` of 1. */
function decoding(
  inner: BinaryInput,
  [name, eol, mode]: Transcoding,
  pieceLength: number,
  runtime: Runtime,
): TextInput {
  let codec: Codec | undefined;
  const chooseCodec = (): Codec => {
    const start = inner.ahead(LOOKAHEAD);
    const marked = name === "utf-16" ? [true, false].map(utf16).find((each) => each.markLength(start) > 0) : undefined;
    inner.take(marked?.markLength(start) ?? 0);
    return marked ?? codecNamed(name);
  };
  const port: TextInput = new TextInput("", runtime.foldCase, () => {
    codec ??= chooseCodec();
    runtime.budget.reserve(2 * pieceLength);
    let piece = "";
    // Once there is something to give, it neither waits for more nor fails.
    while (piece === "" || (piece.length < pieceLength && inner.tape.unread >= LOOKAHEAD)) {
      const bytes = inner.ahead(LOOKAHEAD);
      if (bytes.length === 0) return null;
      const [code, length] = eol === "none" ? codec.decode(bytes) : decodeEnding(bytes, codec);
      if (code === undefined && piece !== "") break;
      inner.tape.position += length;
      if (code === undefined && mode === "raise") throw new Untranslatable(`the input is not ${name}`, [port]);
      if (code !== undefined || mode === "replace") piece += String.fromCodePoint(code ?? REPLACEMENT);
    }
    return piece;
  });
  port.inner = inner;
  const below = positionsOf(inner);
  if (below) port.traits.positions = textPositions(port, below, () => (codec = undefined));
  return port;
}

function encoding(inner: BinaryOutput, [name, eol, mode]: Transcoding, runtime: Runtime): TextOutput {
  const { encode } = codecNamed(name);
  const ending = LINE_ENDINGS.get(eol) ?? refuse(`${eol} is not an end-of-line style`);
  const substitute = (code: number): number[] => {
    if (mode === "raise") throw new Untranslatable(`${name} lacks a character`, [port, new Char(code)]);
    return mode === "replace" ? (encode(REPLACEMENT) ?? ["?".charCodeAt(0)]) : [];
  };
  const encodeAll = (text: string): Uint8Array => {
    runtime.budget.reserve(32 * text.length);
    if (name === "utf-8") return Buffer.from(text);
    const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
    return Uint8Array.from(codes.flatMap((code) => encode(code) ?? substitute(code)));
  };
  const port: TextOutput = new TextOutput({
    write: (pieces) => inner.write(encodeAll(pieces.join("").replaceAll("\n", ending))),
    // The inner port has the buffer, and a failure belongs to the call that writes the character.
    urgent: () => true,
    flush: () => inner.flush(),
    close: () => inner.close(),
  });
  port.traits = { ...inner.traits };
  return port;
}

export function transcoded(inner: AnyPort, transcoding: Transcoding, runtime: Runtime): AnyPort {
  const input = (length: number) => decoding(usable(inner, BinaryInput, "binary"), transcoding, length, runtime);
  const output = () => encoding(usable(inner, BinaryOutput, "binary"), transcoding, runtime);
  const oneWay = () => (inner.kind === Kind.InputPort ? input(PIECE_LENGTH) : output());
  const port = inner instanceof DuplexPort ? new DuplexPort(input(1), output()) : oneWay();
  Object.assign(port.traits, inner instanceof BinaryInput ? { channel: inner.traits.channel } : inner.traits, {
    transcoding,
  });
  return port;
}

export function transcodingPrimitives(): Primitive[] {
  return [
    primitive("%transcoded-port", {
      takes: [aPort, aSymbol, aSymbol, aSymbol],
      run: ([port, codec, eol, mode], runtime) => transcoded(port, [codec, eol, mode], runtime),
      gives: ([port], heap) => heap.of(port.kinds & PORT),
      partial: true,
      effect: true,
    }),
    primitive("%port-transcoder", {
      takes: [aPort, anExactInteger],
      run: ([{ traits }, index]) => traits.transcoding?.[Number(index)] ?? false,
      gives: Kind.Symbol | Kind.False,
    }),
  ];
}
