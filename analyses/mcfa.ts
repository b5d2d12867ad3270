import type { Analysis } from "../src/engine/policy.js";

/**
 * m-CFA, of Might, Smaragdakis and Van Horn: time is the top k frames, and each call binds the closure's free
 * variables anew. An environment then has one time, not one for each variable, so the cost is polynomial for every k.
 */
const mcfa: Analysis = ({ k }) => ({
  start: [],
  tick: (call, time) => [call.id, ...time].slice(0, k),
  alloc: (_site, time) => time,
  flatClosures: true,
});

export default mcfa;
