/** Whether protected code is so short that its handler must be there for each failure in it. */
import { type Expression, walk } from "../../ir/core.js";
import type { Outline } from "./outline.js";

/** The most that the user may have written. */
const MOST_CALLS = 8;
const MOST_STATEMENTS = 3;

/** With `withCallees`, the user's procedures that it names count too, so that `(main)` is as long as the program. */
export function isShort(code: readonly Expression[], outline: Outline, withCallees: boolean): boolean {
  const roots = new Set(code);
  let calls = 0;
  let statements = 1;
  const fits = (): boolean => calls <= MOST_CALLS && statements <= MOST_STATEMENTS;
  for (const root of roots) {
    walk(root, (part) => {
      if (part !== root && roots.has(part)) return false;
      if (part.kind === "call" && part.origin === "user") calls++;
      if (part.kind === "block")
        statements += part.steps
          .slice(0, -1)
          .filter(({ kind, origin }) => kind !== "define" && origin === "user").length;
      const named = withCallees && part.kind === "reference" ? outline.resolve(part) : undefined;
      if (named?.kind === "lambda") roots.add(named);
      return fits();
    });
  }
  return fits();
}
