/** The positions and buffers of ports. A custom port's are its procedures' business, in the library. */
import { BOOLEAN, Kind } from "../../../../data/kinds.js";
import { VOID } from "../../../../data/values.js";
import { type Primitive, primitive } from "../../../../domain/primitive.js";
import { anExactInteger } from "../../../../domain/types.js";
import { BinaryInput, TextInput } from "../../../../runtime/ports.js";
import type { Positions } from "../../../../runtime/traits.js";
import { type AnyPort, anOutputPort, aPort } from "../../../ports/ports.js";
import { refuse } from "../../../support/checks.js";
import { failAs, orFails } from "../failures.js";
import { halvesOf } from "./views.js";

/** An input port that holds all its input needs nothing more to have positions. */
export function positionsOf(port: AnyPort): Positions | undefined {
  if (port.traits.positions !== undefined) return port.traits.positions;
  if (port instanceof BinaryInput && port.source === undefined) {
    return { get: () => port.tape.position, set: (position) => void Object.assign(port.tape, { position }) };
  }
  if (port instanceof TextInput && port.source === undefined) {
    return { get: () => port.offset, set: (offset) => void Object.assign(port, { offset }) };
  }
  return undefined;
}

function usablePositions(port: AnyPort): Positions {
  return port.open ? (positionsOf(port) ?? refuse("the port has no position")) : refuse("the port is closed");
}

/** Makes a port forget what it has fetched ahead, once its source has moved. */
export function forget(port: AnyPort): void {
  for (const twin of port.traits.twins ?? []) if (twin instanceof TextInput) twin.reset();
  for (const half of halvesOf(port)) {
    if (half instanceof TextInput && half.source !== undefined) half.reset();
    if (half instanceof BinaryInput && half.source !== undefined) half.tape.clear();
  }
}

export function positionPrimitives(): Primitive[] {
  return [
    primitive("%port-has-port-position?", {
      takes: [aPort],
      run: ([port]) => positionsOf(port) !== undefined,
      gives: BOOLEAN,
    }),
    primitive("output-port-buffer-mode", {
      takes: [anOutputPort],
      run: ([{ traits }]) => traits.bufferMode ?? "block",
      gives: Kind.Symbol,
    }),
    primitive("%port-position", {
      takes: [aPort],
      run: ([port]) => usablePositions(port).get(),
      gives: Kind.Integer,
      partial: true,
      effect: true,
    }),
    primitive("%set-port-position!", {
      takes: [aPort, anExactInteger],
      run([port, position], runtime) {
        const positions = usablePositions(port);
        if (typeof position !== "number" || position < 0) {
          return failAs("position", `${position} is not a position`, [port, position], runtime);
        }
        forget(port);
        positions.set(position);
        return VOID;
      },
      gives: orFails(Kind.Void, "position"),
      partial: true,
      effect: true,
    }),
  ];
}
