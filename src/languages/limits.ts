/** What the front end refuses to go beyond. Each is far above any real program, and is reached in about a second. */

/** The length of one source file. */
export const MAX_FILE_CHARACTERS = 16_000_000;

/** Brackets open at once in source text, quoted data included. */
export const MAX_NESTING = 200_000;

/**
 * Levels of code within code, which the compilers must survive on Node's default stack. A chain through the
 * alternatives of `if` or the bodies of `let` is one level. A lambda is one more, and so is any form in lazy Scheme.
 */
export const MAX_CODE_DEPTH = 1_100;

/** Links in one such chain, where each is a form within the one before. */
export const MAX_CHAIN_LENGTH = 50_000;

/** Items in one list that a macro makes. */
export const MAX_LIST_LENGTH = 1_000_000;

/** Uses of macros in one top-level form, those that macros make included. */
export const MAX_MACRO_STEPS = 250_000;

/** Forms that expanding one top-level form makes or visits, beyond one for each character of its text. */
export const MAX_EXPANSION_SIZE = 1_500_000;

/** Libraries that import libraries, and files that include or load files. */
export const MAX_IMPORT_DEPTH = 100;
