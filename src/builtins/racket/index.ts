import type { Shelves } from "../../domain/primitive.js";

export const RACKET_SHELVES: Shelves = {};
