/** The variants of the lazy machine. */
export const KRIVINE_SWITCHES = ["late-thunks", "share-variables", "direct-lambdas", "collapse-markers"] as const;
export type KrivineSwitch = (typeof KRIVINE_SWITCHES)[number];
