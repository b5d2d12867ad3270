/** The few things about ports, files and the process that the common shelf cannot say. */
import { BOOLEAN, Kind } from "../../data/kinds.js";
import { VOID } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aString } from "../../domain/types.js";
import { TextInput } from "../../runtime/ports.js";
import { printing } from "../ports/output.js";
import { anInputPort, aPort, usable } from "../ports/ports.js";
import { stringOf } from "../text/strings.js";
import { GUILE_PRINTERS } from "./notation.js";

export function systemPrimitives(): Primitive[] {
  return [
    // A run is the only process in its sandbox.
    primitive("getpid", { takes: [], run: () => 1, gives: Kind.Integer, effect: true }),
    primitive("port-closed?", { takes: [aPort], run: ([port]) => !port.open, gives: BOOLEAN, effect: true }),
    primitive("%unread", {
      takes: [aString, anInputPort],
      run([{ codes }, given], runtime) {
        const port = usable(given, TextInput, "textual");
        const text = stringOf(codes, runtime);
        if (!port.text.endsWith(text, port.offset)) {
          port.text = text + port.text.slice(port.offset);
          port.offset = 0;
        } else port.offset -= text.length;
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
      effect: true,
    }),
    printing("display", GUILE_PRINTERS.display),
    printing("write", GUILE_PRINTERS.write),
  ];
}
