/** Where Schemes read the same text differently. What only one of them can read needs no switch. */
export interface ReaderSwitches {
  /** `name:` is the keyword `#:name`. */
  readonly suffixKeywords?: boolean;
}
