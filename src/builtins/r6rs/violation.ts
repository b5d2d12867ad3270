import { brief } from "../../data/printer/index.js";
import { nothing } from "../../domain/abstract/approximations.js";
import { primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";

/** The most characters of the irritant that a message shows. */
const IRRITANT_LENGTH = 200;

/** An `&assertion` that is no finding, for what an analysis could never rule out, such as an immutable hashtable. */
export const VIOLATION = primitive("%violation", {
  takes: [anything, aString, anything],
  run([who, message, irritant]) {
    throw new Failed({ rule: "other", subject: brief(who), detail: `${message}: ${brief(irritant, IRRITANT_LENGTH)}` });
  },
  gives: nothing,
  partial: true,
  deep: true,
});
