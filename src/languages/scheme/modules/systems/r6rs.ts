import type { ModuleSystem } from "../declaration.js";

export const R6RS_LIBRARIES: ModuleSystem = { keyword: "library", adapt: () => undefined };
