/** The feature identifiers that `cond-expand` tests and `features` lists. */
export const FEATURES: readonly string[] = [
  "absint",
  "r7rs",
  "exact-closed",
  "exact-complex",
  "ieee-float",
  "full-unicode",
  "ratios",
  "srfi-1",
  "srfi-69",
];
