/** The words by which each dialect's handlers choose what they take. */

const SLIPS = ["wrong-type", "wrong-arity", "not-a-procedure", "division-by-zero", "index-out-of-range"] as const;
const NAMES = ["unbound-variable", "uninitialised-variable"] as const;

/** `error` is a call of that procedure, and `raise` is the raise of any object. `other` is any other failure. */
export type Trouble = (typeof SLIPS | typeof NAMES)[number] | "other" | "error" | "raise";

export const COMMON_SLIPS: readonly Trouble[] = SLIPS;

const FAILURES: readonly Trouble[] = [...SLIPS, ...NAMES, "other"];

/**
 * Predicates and condition types, by the names of their definitions; the keys of Guile's `catch`; and the kinds of
 * CHICKEN's `condition-case`. `error?` is R6RS's, which takes no failure: the others are names for `error-object?`.
 */
const WORDS: readonly (readonly [readonly Trouble[], string])[] = [
  [
    [...FAILURES, "error"],
    `error-object? condition? serious-condition? message-condition? irritants-condition? who-condition? exception?
     exn? exn:fail? exn %&exception %&error condition-type:error`,
  ],
  [FAILURES, "violation? exn:fail:contract? %&programming-error"],
  [[...SLIPS, "other"], "assertion-violation? %&assertion-failure"],
  [["wrong-type"], "condition-type:wrong-type-argument"],
  [["wrong-type", "not-a-procedure"], "wrong-type-arg type"],
  // Guile takes a list that is too short for one of the wrong type.
  [["index-out-of-range"], "wrong-type-arg"],
  [["not-a-procedure"], "condition-type:inapplicable-object"],
  [["wrong-arity"], "wrong-number-of-args arity exn:fail:contract:arity? condition-type:wrong-number-of-arguments"],
  [
    ["division-by-zero"],
    "numerical-overflow arithmetic exn:fail:contract:divide-by-zero? condition-type:divide-by-zero",
  ],
  [["index-out-of-range"], "out-of-range bounds condition-type:bad-range-argument"],
  [
    NAMES,
    "unbound-variable undefined-violation? %&undefined exn:fail:contract:variable? condition-type:unbound-variable",
  ],
  [["error"], "error? error-exception? %&external-error"],
  [["error", "other"], "misc-error"],
  // Gambit's predicates of failures are all names for one.
  [[...SLIPS, "other"], "type-exception?"],
];

/** Undefined if that depends on what is raised. Any other word is for something else, as `file-error?` is. */
export function covers(word: string, trouble: Trouble): boolean | undefined {
  if (trouble === "raise") return undefined;
  return WORDS.some(([troubles, words]) => troubles.includes(trouble) && words.split(/\s+/).includes(word));
}
