import type { Shelves } from "../../domain/primitive.js";

export const SRFI_SHELVES: Shelves = {};
