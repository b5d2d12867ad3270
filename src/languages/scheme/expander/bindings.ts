export type { Keyword } from "./scope.js";
