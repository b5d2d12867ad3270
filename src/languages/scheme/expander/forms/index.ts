import type { Keyword } from "../bindings.js";
import type { MacroTools } from "../macros/invocation.js";
import { BASIC_KEYWORDS } from "./basic.js";
import { BINDING_KEYWORDS } from "./bindings.js";
import { CONDITIONAL_KEYWORDS } from "./conditionals.js";
import { DEFINITION_KEYWORDS } from "./definitions.js";
import { MACHINE_KEYWORDS } from "./machine.js";
import { macroKeywords } from "./macros.js";
import { PROCEDURE_KEYWORDS } from "./procedures.js";
import { QUASIQUOTE } from "./quasiquote.js";
import { recordKeywords } from "./records.js";
import { SYNTAX_CASE_KEYWORDS } from "./syntax-case.js";

const AUXILIARY = ["else", "=>", "...", "_", "unquote", "unquote-splicing", "unsyntax", "unsyntax-splicing"];

/** The native syntax that knows nothing of files or modules. Most of the rest is macros in the library. */
export function coreKeywords(tools: MacroTools): Keyword[] {
  return [
    ...AUXILIARY.map((name): Keyword => ({ kind: "keyword", name })),
    ...BASIC_KEYWORDS,
    ...BINDING_KEYWORDS,
    ...CONDITIONAL_KEYWORDS,
    ...DEFINITION_KEYWORDS,
    ...MACHINE_KEYWORDS,
    ...macroKeywords(tools),
    ...PROCEDURE_KEYWORDS,
    ...recordKeywords(),
    ...SYNTAX_CASE_KEYWORDS,
    QUASIQUOTE,
  ];
}
