/** Holds what a primitive declares of its effects against what a call of it does. */
import { Bytevector, Port, Text } from "../../src/data/values.js";

/** What a primitive may use of the runtime without an effect: settings, and the numbers by which objects are hashed. */
const INNOCENT = new Set(["budget", "foldCase", "macroUse", "identityOf", "identities", "identityCount"]);

function contentsOf(value) {
  if (value instanceof Text) return value.codes.join();
  if (value instanceof Bytevector) return value.bytes.join();
  if (value instanceof Port) return JSON.stringify(Object.values(value).map((field) => field?.length ?? `${field}`));
  return undefined;
}

/** Make the call with the `runtime` that this gives, and then `check` its result. */
export function watchEffects({ declaration: { effect, overwrites, ends } }, values, runtime) {
  const before = values.map(contentsOf);
  const used = [];
  return {
    runtime: new Proxy(runtime, {
      get(target, key) {
        if (!INNOCENT.has(key)) used.push(`the runtime's ${String(key)}`);
        return target[key];
      },
    }),
    check(result) {
      for (const [index, value] of values.entries()) {
        if (contentsOf(value) === before[index]) continue;
        used.push(`argument ${index}`);
        if (!(value instanceof Port) && value !== values[overwrites])
          throw new Error(`it overwrites argument ${index}, but does not say so`);
      }
      if (used.length > 0 && !effect && !ends) throw new Error(`it has an effect on ${used[0]}, but does not say so`);
      if (ends && result !== undefined) throw new Error("it returns, but says that it never does");
    },
  };
}
