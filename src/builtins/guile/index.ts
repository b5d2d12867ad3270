import type { Shelves } from "../../domain/primitive.js";

export const GUILE_SHELVES: Shelves = {};
