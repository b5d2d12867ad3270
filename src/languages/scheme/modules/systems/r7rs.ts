import type { ModuleSystem } from "../declaration.js";

export const R7RS_LIBRARIES: ModuleSystem = { keyword: "define-library", adapt: () => undefined };
