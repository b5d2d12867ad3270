import { brief } from "../../data/printer/index.js";
import { nothing } from "../../domain/abstract/approximations.js";
import { primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { refuse } from "../support/checks.js";

/** The most characters of the irritant that a message shows. */
const IRRITANT_LENGTH = 200;

/** An `&assertion` that is no finding, for what an analysis could never rule out, such as an immutable hashtable. */
export const VIOLATION = primitive("%violation", {
  takes: [anything, aString, anything],
  run: ([who, message, irritant]) =>
    refuse(`${brief(who, IRRITANT_LENGTH)}: ${message}: ${brief(irritant, IRRITANT_LENGTH)}`),
  gives: nothing,
  partial: true,
  deep: true,
});
