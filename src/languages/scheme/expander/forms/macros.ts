/** The forms that define macros. */
import { display, write } from "../../../../data/printer/index.js";
import type { Expression } from "../../../../ir/core.js";
import { InputError } from "../../../../ir/source.js";
import { MAX_CODE_DEPTH } from "../../../limits.js";
import { type Body, endsInDefinition, expandBody } from "../body.js";
import type { Expander } from "../expander.js";
import { tooDeep } from "../meter.js";
import { quoted } from "../quoting.js";
import { type Binding, type Keyword, LocalScope, type Scope } from "../scope.js";
import {
  BadSyntax,
  identifierOf,
  identifiersIn,
  isIdentifier,
  keyOf,
  type ListSyntax,
  listSyntax,
  operandsOf,
  originOf,
  type Syntax,
} from "../syntax.js";
import { syntaxRules } from "../syntax-rules.js";
import { entriesOf } from "./bindings.js";
import { parseDefinition } from "./definitions.js";
import { definitionKeyword, expressionKeyword } from "./keyword.js";

export const OTHER_MACRO_SYSTEMS = [
  "syntax-case",
  "syntax-parse",
  "identifier-syntax",
  "er-macro-transformer",
  "ir-macro-transformer",
  "sc-macro-transformer",
  "rsc-macro-transformer",
];

export function otherMacroSystem(name: string): string {
  return `${name} is not supported: absint expands syntax-rules, define-macro and defmacro`;
}

/** A transformer is `syntax-rules`, another keyword, or a macro use that expands to one of them. */
function transformerOf(expander: Expander, given: Syntax, scope: Scope): Binding {
  let spec = given;
  for (
    let head = scope.resolveHead(spec);
    head?.kind === "macro" && spec.kind === "list";
    head = scope.resolveHead(spec)
  ) {
    spec = expander.transform(head, spec, scope);
  }
  if (spec.kind === "list" && scope.keywordOf(spec.items[0]) === "syntax-rules")
    return syntaxRules(spec, scope, expander.meter);
  const alias = isIdentifier(spec) ? scope.resolve(spec) : undefined;
  if (alias?.kind === "macro" || alias?.kind === "keyword") return alias;
  throw unsupported(spec);
}

function unsupported(spec: Syntax): InputError {
  const system = identifiersIn(spec).find(({ value }) => OTHER_MACRO_SYSTEMS.includes(value));
  return new InputError(otherMacroSystem(system?.value ?? "this kind of macro transformer"), (system ?? spec).span);
}

function defineSyntax(body: Body, form: ListSyntax, scope: Scope): void {
  if (form.items[1]?.kind === "list") throw unsupported(form);
  const [name, spec] = operandsOf(form, "name (syntax-rules …)", 2, 2);
  body.scope.bind(keyOf(identifierOf(name, "the name of a macro")), transformerOf(body.expander, spec, scope));
}

/** A transformer runs before any local variable has a value, so it sees only the top level. */
function defineMacro(body: Body, form: ListSyntax, scope: Scope): void {
  const { expander } = body;
  const definition = parseDefinition(expander, form, scope.top);
  body.scope.bind(keyOf(definition.name), expander.parts.sandbox.macro(expander, definition, form, scope));
}

/** `(defmacro name formals body …)`, though some systems write it as `define-macro`. */
function defmacro(body: Body, form: ListSyntax, scope: Scope): void {
  const [name, formals, ...forms] = operandsOf(
    form,
    "name (parameter …) body …",
    form.items[1]?.kind === "list" ? 2 : 3,
  );
  const items = name.kind === "list" ? form.items : [form.items[0], listSyntax([name], formals, form), ...forms];
  defineMacro(body, { ...form, items }, scope);
}

/**
 * R7RS gives the body of `let-syntax` a scope of its own, while R5RS programs often use it to make definitions.
 * So it is spliced at top level, and wherever it ends in a definition and would have no value to give.
 */
function localSyntax(name: string, isRecursive: boolean): Keyword {
  const formsOf = (form: ListSyntax): readonly Syntax[] =>
    operandsOf(form, "((name (syntax-rules …)) …) body …", 2).slice(1);
  const bindMacros = (expander: Expander, form: ListSyntax, outer: Scope, spliced: boolean): Scope => {
    const scope = new LocalScope(outer, spliced);
    for (const { name, value } of entriesOf(form.items[1], "(name (syntax-rules …))")) {
      scope.bind(keyOf(name), transformerOf(expander, value, isRecursive ? scope : outer));
    }
    return scope;
  };
  return {
    kind: "keyword",
    name,
    expand: (expander, form, scope) =>
      expandBody(expander, formsOf(form), bindMacros(expander, form, scope, false), form),
    declare(body, form, scope) {
      const forms = formsOf(form);
      if (scope instanceof LocalScope && scope.splices >= MAX_CODE_DEPTH) throw tooDeep(form);
      if (endsInDefinition(forms, scope) || body.scope === scope.top)
        body.splice(forms, bindMacros(body.expander, form, scope, true));
      else body.add({ syntax: form, scope });
    },
  };
}

/** Older programs call a procedure of this name, which they define in another file. */
function syntaxError(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  if (originOf(form) === "user" && scope instanceof LocalScope) return expander.application(form, undefined, scope);
  const [message, ...irritants] = operandsOf(form, "message irritant …", 1).map((operand) =>
    quoted(operand, expander.meter),
  );
  throw new BadSyntax([display(message), ...irritants.map((irritant) => write(irritant))].join(" "), form);
}

export const MACRO_KEYWORDS: readonly Keyword[] = [
  definitionKeyword("define-syntax", defineSyntax),
  definitionKeyword("define-macro", defineMacro),
  definitionKeyword("defmacro", defmacro),
  localSyntax("let-syntax", false),
  localSyntax("letrec-syntax", true),
  expressionKeyword("syntax-error", syntaxError),
];
