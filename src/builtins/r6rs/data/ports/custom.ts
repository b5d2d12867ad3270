/** The primitives' side of custom ports. data/custom-ports.scm calls the user's procedures. */
import { BOOLEAN, Kind } from "../../../../data/kinds.js";
import { Bytevector, Text, type Value, VOID } from "../../../../data/values.js";
import { type Primitive, primitive } from "../../../../domain/primitive.js";
import { aBoolean, anything, ofKinds } from "../../../../domain/types.js";
import { Failed } from "../../../../runtime/failure.js";
import {
  BinaryInput,
  BinaryOutput,
  DuplexPort,
  type InputPort,
  type OutputPort,
  TextInput,
  TextOutput,
} from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import type { Channel } from "../../../../runtime/traits.js";
import { readDatum } from "../../../ports/input.js";
import { type AnyPort, aPort } from "../../../ports/ports.js";
import { refuse } from "../../../support/checks.js";
import { stringOf, textOf } from "../../../text/strings.js";
import { transcoding } from "../failures.js";
import { forget } from "./positions.js";
import { halvesOf, takingText } from "./views.js";

/** A port needs more than has been supplied. Only a primitive that cannot ask for more lets this pass. */
class Starved extends Failed {
  constructor() {
    super({ rule: "other", detail: "absint reads a custom port only through R6RS's input procedures", doubtful: true });
  }
}

function customInput(textual: boolean, channel: Channel, runtime: Runtime): InputPort {
  const next = (): string | Uint8Array | null => {
    if (channel.supplied.length === 0 && !channel.ended) throw new Starved();
    return channel.supplied.shift() ?? null;
  };
  const source =
    <Piece>(convert: (piece: string | Uint8Array) => Piece) =>
    () => {
      const piece = next();
      return piece === null ? null : convert(piece);
    };
  if (textual) return new TextInput("", runtime.foldCase, source(String));
  return new BinaryInput(
    new Uint8Array(),
    source((piece) => Buffer.from(piece)),
  );
}

function customOutput(textual: boolean, { written }: Channel): OutputPort {
  const sink = { write: (pieces: readonly (string | Uint8Array)[]) => written.push(...pieces), urgent: () => true };
  return textual ? new TextOutput(sink) : new BinaryOutput(sink);
}

function maker(name: string, kind: Kind, make: (textual: boolean, channel: Channel, runtime: Runtime) => AnyPort) {
  return primitive(name, {
    takes: [aBoolean],
    run([textual], runtime) {
      const channel = { id: runtime.identityOf({}), supplied: [], ended: false, written: [] };
      const port = make(textual, channel, runtime);
      for (const { traits } of halvesOf(port)) traits.channel = channel;
      return takingText(port);
    },
    gives: kind,
    effect: true,
  });
}

function holdsEnough({ text, offset }: TextInput, need: Value): boolean {
  if (need === "line") return text.includes("\n", offset);
  // A character may take two units of a JavaScript string.
  return (
    typeof need === "number" &&
    text.length - offset >= need &&
    [...text.slice(offset, offset + 2 * need)].length >= need
  );
}

/** Fetches all that a read will need, and consumes nothing. The need is a count, or `line`, `datum` or `all`. */
function fetchAhead(port: InputPort | OutputPort, need: Value, runtime: Runtime): void {
  if (port instanceof BinaryInput) port.ahead(typeof need === "number" ? need : Number.POSITIVE_INFINITY);
  if (!(port instanceof TextInput)) return;
  if (need !== "datum") while (!holdsEnough(port, need) && port.fetch());
  else {
    const position = port.dropped + port.offset;
    readDatum(port, runtime);
    port.offset = position - port.dropped;
  }
}

function channelOf({ traits }: AnyPort): Channel {
  return traits.channel ?? refuse("the port is not a custom port");
}

const ON_CHANNEL = { partial: true, effect: true } as const;
const aPiece = ofKinds<Text | Bytevector>("a string or a bytevector", Kind.String | Kind.Bytevector);

export function customPrimitives(): Primitive[] {
  return [
    maker("%custom-input-port", Kind.InputPort, customInput),
    maker("%custom-output-port", Kind.OutputPort, customOutput),
    maker(
      "%custom-input/output-port",
      Kind.DuplexPort,
      (textual, channel, runtime) =>
        new DuplexPort(customInput(textual, channel, runtime), customOutput(textual, channel)),
    ),
    primitive("%channel", {
      takes: [anything],
      run: ([port]) => (aPort.accepts(port) && port.traits.channel?.id) || false,
      gives: Kind.Integer | Kind.False,
    }),
    transcoding(
      "decoding",
      primitive("%port-starved?", {
        takes: [aPort, anything],
        run([port, need], runtime) {
          try {
            if (port.open) fetchAhead(halvesOf(port)[0], need, runtime);
            return false;
          } catch (thrown) {
            if (thrown instanceof Starved) return true;
            throw thrown;
          }
        },
        gives: BOOLEAN,
        ...ON_CHANNEL,
      }),
    ),
    // An empty piece is the end of the input, until the next read.
    primitive("%port-supply!", {
      takes: [aPort, aPiece],
      run([port, given], runtime) {
        const piece = given instanceof Text ? stringOf(given.codes, runtime) : given.bytes;
        if (piece.length === 0) channelOf(port).ended = true;
        else channelOf(port).supplied.push(piece);
        return VOID;
      },
      gives: Kind.Void,
      ...ON_CHANNEL,
    }),
    primitive("%port-revive!", {
      takes: [aPort],
      run([port]) {
        channelOf(port).ended = false;
        for (const half of halvesOf(port)) if (half instanceof TextInput) half.ended = false;
        return VOID;
      },
      gives: Kind.Void,
      ...ON_CHANNEL,
    }),
    primitive("%port-forget!", {
      takes: [aPort],
      run([port]) {
        forget(port);
        return VOID;
      },
      gives: Kind.Void,
      effect: true,
    }),
    primitive("%port-unread", {
      takes: [aPort],
      run([port]) {
        const [input] = halvesOf(port);
        if (input instanceof TextInput) return [...input.text.slice(input.offset)].length;
        return input instanceof BinaryInput ? input.tape.unread : 0;
      },
      gives: Kind.Integer,
      effect: true,
    }),
    primitive("%written-text", {
      takes: [aPort],
      run: ([port], runtime) => textOf(channelOf(port).written.splice(0).join(""), runtime),
      gives: Kind.String,
      ...ON_CHANNEL,
    }),
    primitive("%written-bytes", {
      takes: [aPort],
      run([port]) {
        const pieces = channelOf(port).written.splice(0);
        return new Bytevector(Uint8Array.from(Buffer.concat(pieces.map((piece) => Buffer.from(piece)))));
      },
      gives: Kind.Bytevector,
      ...ON_CHANNEL,
    }),
  ];
}
