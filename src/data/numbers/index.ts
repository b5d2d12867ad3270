/** What the rest of absint needs of the numeric tower. */
export { add, multiply } from "./arithmetic.js";
export { sameNumber } from "./compare.js";
export { formatNumber } from "./format.js";
export { parseNumber } from "./parse.js";
