/** The current ports, ports in memory, and closing. */
import { BOOLEAN, INPUT, Kind, type Kinds, OUTPUT, PORT } from "../../data/kinds.js";
import { Bytevector, EOF, VOID } from "../../data/values.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { aBytevector, anExactInteger, anything, aString, ofKinds } from "../../domain/types.js";
import {
  BinaryInput,
  BytevectorOutput,
  DuplexPort,
  type InputPort,
  type OutputPort,
  StringOutput,
  TextInput,
} from "../../runtime/ports.js";
import type { Runtime } from "../../runtime/runtime.js";
import { refuse, reserve } from "../support/checks.js";
import { failingPast } from "../support/families.js";
import { aRange, slice, totalLength } from "../support/sequences.js";
import { stringOf, textOf } from "../text/strings.js";
import { joinBytes } from "../vectors/bytevectors.js";

export type AnyPort = InputPort | OutputPort | DuplexPort;

export const aPort = ofKinds<AnyPort>("a port", PORT);
export const anInputPort = ofKinds<InputPort | DuplexPort>("an input port", INPUT);
export const anOutputPort = ofKinds<OutputPort | DuplexPort>("an output port", OUTPUT);

/** An analysis knows only a port's direction, so the rest is checked here, and is no finding. */
export function usable<T extends AnyPort>(port: AnyPort, sort: new (...args: never[]) => T, name: string): T {
  if (port instanceof DuplexPort) return usable(port.input instanceof sort ? port.input : port.output, sort, name);
  const found = port instanceof sort ? port : port.traits.twins?.find((twin) => twin instanceof sort);
  if (!(found instanceof sort)) return refuse(`the port is not ${name}`);
  return port.open ? found : refuse("the port is closed");
}

/** The reader and the writer of a current port, from which the library makes a parameter. */
function current<Key extends "currentInput" | "currentOutput" | "currentError">(
  name: string,
  key: Key,
  type: Type<Runtime[Key]>,
): Primitive[] {
  return [
    primitive(`%${name}`, { takes: [], run: (_, runtime) => runtime[key], gives: type.kinds, effect: true }),
    primitive(`%set-${name}!`, {
      takes: [type],
      run([port], runtime) {
        runtime[key] = port;
        return VOID;
      },
      gives: Kind.Void,
      effect: true,
    }),
  ];
}

function closer(name: string, type: Type<AnyPort>, gives: Kinds = Kind.Void): Primitive {
  return primitive(name, {
    takes: [type],
    run([port]) {
      port.close();
      return VOID;
    },
    gives,
    partial: true,
    effect: true,
  });
}

function openness(name: string, direction: Kinds): Primitive {
  return primitive(name, {
    takes: [aPort],
    run: ([port]) => (port.kind & direction) !== 0 && port.open,
    gives: ([port], heap) => heap.boolean((port.kinds & direction) !== 0, true),
    effect: true,
  });
}

export const PORT_PRIMITIVES: readonly Primitive[] = [
  ...current("current-input-port", "currentInput", anInputPort),
  ...current("current-output-port", "currentOutput", anOutputPort),
  ...current("current-error-port", "currentError", anOutputPort),
  // Guile's tells whether the port was open.
  closer("close-port", aPort, Kind.Void | BOOLEAN),
  closer("close-input-port", anInputPort),
  closer("close-output-port", anOutputPort),
  openness("input-port-open?", INPUT),
  openness("output-port-open?", OUTPUT),
  primitive("eof-object", { takes: [], run: () => EOF, gives: Kind.Eof }),
  primitive("open-input-string", {
    takes: [aString],
    // MIT Scheme takes a range, and Racket a name.
    optional: [anything, anExactInteger],
    run([{ codes }, start, end], runtime) {
      const range = slice(codes, runtime, anExactInteger.accepts(start ?? false) ? Number(start) : 0, end);
      return new TextInput(stringOf(range, runtime), runtime.foldCase);
    },
    gives: failingPast(1, Kind.InputPort),
    effect: true,
  }),
  primitive("open-input-bytevector", {
    takes: [aBytevector],
    optional: aRange,
    run: ([{ bytes }, start, end], runtime) => new BinaryInput(slice(bytes, runtime, start, end)),
    gives: failingPast(1, Kind.InputPort),
    effect: true,
  }),
  primitive("open-output-string", {
    takes: [],
    optional: [anything],
    run: () => new StringOutput(),
    gives: Kind.OutputPort,
    effect: true,
  }),
  primitive("open-output-bytevector", {
    takes: [],
    optional: [anything],
    run: () => new BytevectorOutput(),
    gives: Kind.OutputPort,
    effect: true,
  }),
  primitive("get-output-string", {
    takes: [anOutputPort],
    run([port], runtime) {
      if (!(port instanceof StringOutput)) return refuse("the port was not made by open-output-string");
      port.flush();
      reserve(runtime, totalLength(port.chunks), 2);
      return textOf(port.chunks.join(""), runtime);
    },
    gives: Kind.String,
    partial: true,
    effect: true,
  }),
  primitive("get-output-bytevector", {
    takes: [anOutputPort],
    run([port], runtime) {
      if (!(port instanceof BytevectorOutput)) return refuse("the port was not made by open-output-bytevector");
      port.flush();
      return new Bytevector(joinBytes(port.chunks, runtime));
    },
    gives: Kind.Bytevector,
    partial: true,
    effect: true,
  }),
];
