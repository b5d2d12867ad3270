/** What the models of the SRFIs share. */
import { brief } from "../../data/printer/index.js";
import { nothing } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";

export function supportPrimitives(): Primitive[] {
  return [
    // For what an analysis can seldom rule out, such as the end of a stream. `error` would be a note at every use.
    primitive("%refuse", {
      takes: [aString],
      rest: anything,
      run([message, ...irritants]) {
        const detail = [message, ...irritants.map((each) => brief(each))].join(" ");
        // With no subject, the message does not name this primitive.
        throw new Failed({ rule: "other", subject: undefined, detail });
      },
      gives: nothing,
      partial: true,
      ends: "failing",
    }),
  ];
}
