/**
 * Code that absint cannot see may define any name. Yet a name that is one slip of the hand from another in sight is far
 * likelier to be that one, misspelt.
 */
import type { Identifier } from "../expander/syntax.js";

const SHORTEST_NAME = 4;
/** In a word shorter than this, another letter makes another word: `set-x!`, `fx+`, `car`. */
const SHORTEST_WORD = 5;

const isLetter = (character = ""): boolean => /^[a-z]$/.test(character);

export function isSlip({ value, span, origin }: Identifier, inSight: Iterable<string>): boolean {
  if (origin !== "user" || value.length < SHORTEST_NAME) return false;
  let isLone: boolean | undefined;
  for (const meant of inSight) {
    if (Math.abs(meant.length - value.length) > 1 || meant === value) continue;
    let at = 0;
    while (value[at] === meant[at]) at++;
    if (isSwap(value, meant, at)) return true;
    if (!isWrongLetter(value, meant, at)) continue;
    // Nobody makes that kind of slip twice.
    isLone ??= span.source.text.split(/[\s()[\]'`,;]+/).filter((word) => word === value).length === 1;
    if (isLone) return true;
  }
  return false;
}

/** `at` is where the two first differ. */
function isSwap(name: string, meant: string, at: number): boolean {
  const [first, second] = [meant[at], meant[at + 1]];
  return isLetter(first) && isLetter(second) && name === meant.slice(0, at) + second + first + meant.slice(at + 2);
}

/** One letter more, less or other. A word's first letter tells `get` from `set`, and a last `s` makes a plural. */
function isWrongLetter(name: string, meant: string, at: number): boolean {
  const [written, wanted] = [name.length >= meant.length, meant.length >= name.length];
  if (name.slice(at + Number(written)) !== meant.slice(at + Number(wanted))) return false;
  if ((written && !isLetter(name[at])) || (wanted && !isLetter(meant[at]))) return false;
  const longer = written ? name : meant;
  const [before, after] = [/[a-z]*$/.exec(longer.slice(0, at))?.[0] ?? "", /^[a-z]*/.exec(longer.slice(at))?.[0] ?? ""];
  return before !== "" && before.length + after.length >= SHORTEST_WORD && (after !== "s" || written === wanted);
}
