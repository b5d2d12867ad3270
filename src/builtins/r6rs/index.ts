import type { Shelves } from "../../domain/primitive.js";

export const R6RS_SHELVES: Shelves = {};
