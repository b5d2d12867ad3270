import type { Analysis } from "../src/engine/policy.js";

/** k-CFA: time is the last k calls that have not returned, and a binding is known by the time when it was made. */
const kcfa: Analysis = ({ k }) => ({
  start: [],
  tick: (call, time) => [call.id, ...time].slice(0, k),
  alloc: (_site, time) => time,
});

export default kcfa;
