import type { Context, Policy } from "../src/engine/policy.js";

/**
 * The evaluator. Every allocation is a new cell, so nothing is ever merged. The paper tells addresses apart by an
 * ever-growing time; cells differ by identity, so time can stand still.
 */
const concrete: Policy<Context, { readonly id: number; value: undefined }> = {
  start: [],
  tick: (_call, time) => time,
  alloc: () => ({ id: 0, value: undefined }),
};

export default concrete;
