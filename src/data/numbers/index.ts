/** What the reader, the printer and `eqv?` need of the numeric tower. */
export { sameNumber } from "./compare.js";
export { formatNumber } from "./format.js";
export { parseNumber } from "./parse.js";
