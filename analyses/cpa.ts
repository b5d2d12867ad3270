import type { Analysis } from "../src/engine/policy.js";

/**
 * Agesen's Cartesian product algorithm: a procedure is analysed apart for each combination of the kinds of its first
 * arguments, whoever calls it. With k above 0, the last k calls are told apart as well.
 */
const cpa: Analysis = ({ k }) => ({
  start: [],
  tick: (call, time, _callee, kinds) => {
    const calls = [call.id, ...time.filter((part) => typeof part === "number")];
    return [...calls.slice(0, k), ...kinds];
  },
  alloc: (_site, time) => time,
  splitArguments: 3,
});

export default cpa;
