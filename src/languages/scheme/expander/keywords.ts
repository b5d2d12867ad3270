import { BASIC_KEYWORDS } from "./forms/basic.js";
import { BINDING_KEYWORDS } from "./forms/bindings.js";
import { CONDITIONAL_KEYWORDS } from "./forms/conditionals.js";
import { DEFINITION_KEYWORDS } from "./forms/definitions.js";
import { MACHINE_KEYWORDS } from "./forms/machine.js";
import { MACRO_KEYWORDS } from "./forms/macros.js";
import { MODULE_KEYWORDS } from "./forms/modules.js";
import { PROCEDURE_KEYWORDS } from "./forms/procedures.js";
import { QUASIQUOTE } from "./forms/quasiquote.js";
import { RECORD_KEYWORDS } from "./forms/records.js";
import type { Keyword } from "./scope.js";

const AUXILIARY = ["else", "=>", "...", "_", "unquote", "unquote-splicing", "syntax-rules"];

/** All native syntax. The rest is macros in the library. */
export const KEYWORDS: readonly Keyword[] = [
  ...AUXILIARY.map((name): Keyword => ({ kind: "keyword", name })),
  ...BASIC_KEYWORDS,
  ...BINDING_KEYWORDS,
  ...CONDITIONAL_KEYWORDS,
  ...DEFINITION_KEYWORDS,
  ...MACHINE_KEYWORDS,
  ...MACRO_KEYWORDS,
  ...MODULE_KEYWORDS,
  ...PROCEDURE_KEYWORDS,
  ...RECORD_KEYWORDS,
  QUASIQUOTE,
];
