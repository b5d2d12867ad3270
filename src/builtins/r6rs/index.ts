import type { Shelves } from "../../domain/primitive.js";
import { VIOLATION } from "./violation.js";

export const R6RS_SHELVES: Shelves = { r6rs: () => [VIOLATION] };
