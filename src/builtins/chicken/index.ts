import type { Shelves } from "../../domain/primitive.js";

export const CHICKEN_SHELVES: Shelves = {};
