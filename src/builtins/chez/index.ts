import type { Shelves } from "../../domain/primitive.js";

export const CHEZ_SHELVES: Shelves = {};
