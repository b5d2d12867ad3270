/** Where Schemes read the same text differently. What only one of them can read needs no switch. */
export interface ReaderSwitches {
  /** Names are read in lower case, unless the text says `#!no-fold-case`. */
  readonly foldCase?: boolean;
  /** `name:` is the keyword `#:name`. */
  readonly suffixKeywords?: boolean;
  /** `:name` is the keyword `#:name`. */
  readonly prefixKeywords?: boolean;
  /** `{` and `}` are brackets, and not parts of symbols. */
  readonly braces?: boolean;
  /** `'`, `` ` `` and `,` end a symbol. */
  readonly quotesDelimit?: boolean;
  /** `|` is a letter like any other. */
  readonly plainBars?: boolean;
  /** In a symbol, a backslash quotes the next character. Between bars it stands for itself. */
  readonly backslashQuotes?: boolean;
  /** In a string, `\x` takes at most two digits and no semicolon, and a continued line keeps its indentation. */
  readonly shortEscapes?: boolean;
  /** `(a . f . b)` is `(f a b)`. */
  readonly infixDots?: boolean;
  /** `@f{text}` is `(f "text")`. `#lang at-exp` sets it. */
  readonly atExpressions?: boolean;
  /** `#%car` is `($primitive car)`, and not a symbol. */
  readonly primitivePrefix?: boolean;
  /** The 2 of `#2(…)` is the rank of an array, and not the length of a vector. */
  readonly rankedArrays?: boolean;
  /** `#~x`, `#$x` and `#+x` are Guix's `gexp`, `ungexp` and `ungexp-native`, and not CHICKEN's forms. */
  readonly gexps?: boolean;
}
