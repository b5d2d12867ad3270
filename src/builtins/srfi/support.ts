/** What the models of the SRFIs share. */
import { brief } from "../../data/printer/index.js";
import { nothing } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { refuse } from "../support/checks.js";

export function supportPrimitives(): Primitive[] {
  return [
    // For what an analysis can seldom rule out, such as the end of a stream. `error` would be a note at every use.
    primitive("%refuse", {
      takes: [aString],
      rest: anything,
      run: ([message, ...irritants]) => refuse([message, ...irritants.map((each) => brief(each))].join(" ")),
      gives: nothing,
      partial: true,
      ends: "failing",
    }),
  ];
}
