/** The forms that define macros. */
import { display, write } from "../../../../data/printer/index.js";
import { obtain } from "../../../../data/tables.js";
import { Text } from "../../../../data/values.js";
import { derivedFrom } from "../../../../ir/builder.js";
import type { Expression } from "../../../../ir/core.js";
import { positionOf } from "../../../../ir/source.js";
import { MAX_CODE_DEPTH } from "../../../limits.js";
import { type Binding, type Keyword, keywordOf, resolve, resolveHead } from "../bindings.js";
import { endsInDefinition } from "../body.js";
import type { Context } from "../context.js";
import { type MacroTools, proceduralMacro } from "../macros/invocation.js";
import { rulesMacro } from "../macros/syntax-rules.js";
import { tooDeep } from "../meter.js";
import type { Body, Expander, Expansion, Form } from "../protocol.js";
import { quoted } from "../quoting.js";
import { BadSyntax, identifierOf, operandsOf } from "../shapes.js";
import { isIdentifier, type ListSyntax, listSyntax, properList, restOf, type Syntax } from "../syntax.js";
import { entriesOf } from "./bindings.js";
import { definitionKeyword, expressionKeyword } from "./keyword.js";

class MacroForms {
  constructor(private readonly tools: MacroTools) {}

  defineSyntax(body: Body, form: ListSyntax, context: Context): void {
    const { expander } = body;
    const isProcedure = form.items[1]?.shape === "list";
    const [target, ...rest] = operandsOf(form, "name transformer", 2, isProcedure ? Number.POSITIVE_INFINITY : 2);
    const name = identifierOf(target.shape === "list" ? target.items[0] : target, "the name of a macro");
    const spec = target.shape === "list" ? lambdaOf(expander, form, restOf(target, 1), rest) : rest[0];
    body.bind(name, this.transformerOf(expander, { syntax: spec, context }, name.value), context);
  }

  /** `(define-macro (name . formals) body …)`, `(define-macro name procedure)` or `(defmacro name formals body …)`. */
  defineMacro(body: Body, form: ListSyntax, context: Context): void {
    const { expander } = body;
    const [target, ...rest] = operandsOf(form, "(name parameter …) body …", 2);
    const name = identifierOf(target.shape === "list" ? target.items[0] : target, "the name of a macro");
    const formals = target.shape === "list" ? restOf(target, 1) : rest.length > 1 ? rest.shift() : undefined;
    const procedure = formals === undefined ? rest[0] : lambdaOf(expander, form, formals, rest);
    const syntax = properList([expander.builtinName("%plain-transformer", form), procedure], form.scopes, form);
    body.bind(name, this.transformerOf(expander, { syntax, context }, name.value), context);
  }

  defineProperty({ expander }: Body, form: ListSyntax, context: Context): void {
    const [name, key, value] = operandsOf(form, "name key expression", 3, 3);
    const [owner, property] = [name, key].map((each) => boundMeaning(expander, each, context));
    const later = this.later(expander, { syntax: value, context }, "a property");
    obtain(this.tools.stage.properties, owner, () => new Map()).set(property, later);
  }

  /**
   * R7RS gives the body of `let-syntax` a scope of its own, while R5RS and R6RS programs use it to make definitions.
   * So it is spliced at top level, and wherever it ends in a definition and would have no value to give.
   */
  localSyntax(name: string, isRecursive: boolean): Keyword {
    const formsOf = (form: ListSyntax): readonly Syntax[] =>
      operandsOf(form, "((name transformer) …) body …", 1).slice(1);
    const enter = (expander: Expander, form: ListSyntax, outer: Context, inner: Context): Syntax[] => {
      const forms = formsOf(form);
      for (const { name, value } of entriesOf(form.items[1], "(name transformer)")) {
        const spec = isRecursive ? { syntax: inner.enter(value), context: inner } : { syntax: value, context: outer };
        inner.enter(name).scopes.bind(name.value, this.transformerOf(expander, spec, name.value));
      }
      return inner.enterAll(forms);
    };
    return {
      kind: "keyword",
      name,
      expand(expander, form, outer) {
        const context = outer.nested();
        return expander.body(enter(expander, form, outer, context), context, form);
      },
      declare(body, form, outer) {
        const forms = formsOf(form);
        if (outer.isTopLevel || forms.length === 0 || endsInDefinition(forms)) {
          if (outer.isTopLevel && outer.scopes.size > 2 * MAX_CODE_DEPTH) throw tooDeep(form);
          const context = outer.spliced();
          body.splice(enter(body.expander, form, outer, context), context);
        } else body.add({ syntax: form, context: outer });
      },
    };
  }

  /** `syntax-parameterize`, and Chez's `fluid-let-syntax`: the same binding means something else for a while. */
  parameterize(expander: Expander, form: ListSyntax, outer: Context): Expansion {
    const [list, ...body] = operandsOf(form, "((name transformer) …) body …", 2);
    const context = entriesOf(list, "(name transformer)").reduce((inner, { name, value }) => {
      const parameter = resolve(name) ?? boundMeaning(expander, name, outer);
      return inner.parameterized(
        parameter,
        this.transformerOf(expander, { syntax: value, context: outer }, name.value),
      );
    }, outer);
    return expander.body(body, context, form);
  }

  /** A transformer is `syntax-rules`, another keyword, any expression, or a use of a macro that gives one of them. */
  private transformerOf(expander: Expander, given: Form, name: string): Binding {
    let spec = given;
    for (let head = resolveHead(spec.syntax); head?.kind === "macro"; head = resolveHead(spec.syntax))
      spec = expander.transform(head, spec.syntax, spec.context);
    const { syntax, context } = spec;
    if (syntax.shape === "list" && keywordOf(syntax.items[0]) === "syntax-rules") {
      expander.meaning(identifierOf(syntax.items[0]), context);
      return rulesMacro(syntax, context, expander.meter);
    }
    const alias = isIdentifier(syntax) ? resolve(syntax) : undefined;
    if (alias?.kind === "macro" || alias?.kind === "keyword") return alias;
    return proceduralMacro(this.tools, syntax, context, this.later(expander, spec, name));
  }

  private later(
    expander: Expander,
    { syntax, context: outer }: Form,
    name: string,
  ): ReturnType<MacroTools["stage"]["later"]> {
    const context = outer.raised();
    return this.tools.stage.later({ syntax, context }, name, () => expander.expression(syntax, context));
  }
}

function lambdaOf(expander: Expander, form: ListSyntax, formals: Syntax, body: readonly Syntax[]): Syntax {
  return listSyntax([expander.builtinName("lambda", form), formals, ...body], null, form.scopes, form);
}

function boundMeaning(expander: Expander, syntax: Syntax, context: Context): Binding {
  const name = identifierOf(syntax);
  const binding = expander.meaning(name, context);
  if (binding === undefined) throw new BadSyntax(`${name.value} is not defined`, name);
  return binding;
}

function alias(body: Body, form: ListSyntax, context: Context): void {
  const [name, old] = operandsOf(form, "name other-name", 2, 2);
  body.bind(identifierOf(name), boundMeaning(body.expander, old, context), context);
}

/** Older programs call a procedure of this name, which they define in another file. */
function syntaxError(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { build, meter } = expander;
  if (form.origin === "user" && !context.isTopLevel) {
    const operator = expander.value(identifierOf(form.items[0]), { kind: "foreign" }, context);
    return build.call(form, operator, expander.expressions(form.items, context, 1));
  }
  const [message, ...irritants] = operandsOf(form, "message irritant …", 1).map((operand) => quoted(operand, meter));
  throw new BadSyntax([display(message), ...irritants.map((irritant) => write(irritant))].join(" "), form);
}

function staging(name: string, how: "only" | "also"): Keyword {
  return {
    kind: "keyword",
    name,
    expand: (expander, form, context) => expander.body(how === "only" ? [] : form.items.slice(1), context, form),
    declare: (body, form, context) => body.splice(form.items.slice(1), context.staged(how)),
  };
}

export function macroKeywords(tools: MacroTools): Keyword[] {
  const forms = new MacroForms(tools);
  return [
    ...["define-syntax", "define-syntax-parameter"].map((name) =>
      definitionKeyword(name, forms.defineSyntax.bind(forms)),
    ),
    ...["define-macro", "defmacro"].map((name) => definitionKeyword(name, forms.defineMacro.bind(forms))),
    forms.localSyntax("let-syntax", false),
    forms.localSyntax("letrec-syntax", true),
    expressionKeyword("syntax-parameterize", forms.parameterize.bind(forms)),
    expressionKeyword("syntax-error", syntaxError),
    definitionKeyword("%define-property", forms.defineProperty.bind(forms)),
    definitionKeyword("%alias", alias),
    staging("%for-syntax", "only"),
    staging("%also-for-syntax", "also"),
    expressionKeyword("%source-file", ({ build }, form) =>
      build.literal(derivedFrom(form), Text.of(form.span.source.file, false)),
    ),
    expressionKeyword("%source-line", ({ build }, form) =>
      build.literal(derivedFrom(form), positionOf(form.span).line),
    ),
  ];
}
