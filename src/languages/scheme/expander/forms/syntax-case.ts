/** `syntax-case`, `syntax` and `quasisyntax`. Patterns and templates are compiled here, and primitives apply them. */
import { obtain } from "../../../../data/tables.js";
import { derivedFrom } from "../../../../ir/builder.js";
import type { Expression, Variable } from "../../../../ir/core.js";
import { type Binding, type Keyword, keywordOf, resolve } from "../bindings.js";
import type { Context } from "../context.js";
import { CompiledPattern, CompiledRules, CompiledTemplate } from "../macros/compiled.js";
import { PatternCompiler, type PatternVariable, rulesOf } from "../macros/patterns.js";
import { SyntaxRules } from "../macros/syntax-rules.js";
import { compileTemplate } from "../macros/templates.js";
import type { Expander } from "../protocol.js";
import type { ScopeSet } from "../scopes.js";
import { BadSyntax, identifierOf, operandsOf, partsOf } from "../shapes.js";
import {
  type Identifier,
  identifier,
  type ListSyntax,
  listSyntax,
  properList,
  type Syntax,
  vectorSyntax,
} from "../syntax.js";
import { expressionKeyword } from "./keyword.js";

function syntaxCase(expander: Expander, form: ListSyntax, outer: Context): Expression {
  const { build, meter } = expander;
  const site = derivedFrom(form);
  const [input, literalList, ...clauses] = operandsOf(form, "expression (literal …) clause …", 2);
  const literals = partsOf(literalList, "a list of literals").map((literal) => identifierOf(literal));
  const value = expander.expression(input, outer);
  const subject = build.variable(site, "syntax");
  const links = clauses.map((clause) => {
    const [pattern, ...rest] = partsOf(clause, "a clause: (pattern output), or (pattern fender output)", 2, 3);
    const compiler = new PatternCompiler(rulesOf(meter, literals));
    const compiled = new CompiledPattern(compiler.compile(pattern), derivedFrom(pattern));
    const context = outer.nested();
    const matches = build.variable(site, "matches");
    for (const { name, slot, depth, group } of compiler.variables)
      context.enter(name).scopes.bind(name.value, { kind: "pattern", matches, slot, depth, group });
    const [output, fender] = expander.expressions(context.enterAll(rest), context).reverse();
    const attempt = expander.callBuiltin(site, "%syntax-match", [
      build.reference(site, subject),
      build.literal(site, compiled),
    ]);
    const matched = build.reference(site, matches);
    const test = fender === undefined ? matched : build.if(site, matched, fender, build.literal(site, false));
    return (otherwise: Expression) => build.let(site, [matches], [attempt], build.if(site, test, output, otherwise));
  });
  const last = expander.callBuiltin(site, "%no-syntax-match", [build.reference(site, subject)]);
  return build.let(
    form,
    [subject],
    [value],
    links.reduceRight((otherwise, link) => link(otherwise), last),
  );
}

/** Drops the scopes that are local to the code around a template. */
function pruner(context: Context): (scopes: ScopeSet) => ScopeSet {
  const pruned = new Map<ScopeSet, ScopeSet>();
  return (scopes) => obtain(pruned, scopes, () => context.templateScopes(scopes));
}

function syntax(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { build, meter } = expander;
  const [text] = operandsOf(form, "template", 1, 1);
  const holders: Variable[] = [];
  const sources: [number, number][] = [];
  const variables = new Map<Binding, PatternVariable>();
  const find = (name: Identifier): PatternVariable | undefined => {
    const binding = resolve(name);
    if (binding?.kind !== "pattern") return undefined;
    return obtain(variables, binding, () => {
      if (!holders.includes(binding.matches)) holders.push(binding.matches);
      const slot = sources.push([holders.indexOf(binding.matches), binding.slot]) - 1;
      return { name, slot, depth: binding.depth, group: binding.group };
    });
  };
  const template = compileTemplate(text, find, () => sources.length, rulesOf(meter, []));
  const site = derivedFrom(form);
  const compiled = build.literal(site, new CompiledTemplate(template, sources, pruner(context)));
  return expander.callBuiltin(site, "%syntax-fill", [
    compiled,
    ...holders.map((holder) => build.reference(site, holder)),
  ]);
}

/** Each `unsyntax` becomes a pattern variable of its own, and the whole a `with-syntax`. */
function quasisyntax(expander: Expander, form: ListSyntax, context: Context): Expression {
  const site = derivedFrom(form);
  const list = (...items: Syntax[]): Syntax => properList(items, form.scopes, site);
  const bindings: Syntax[] = [];
  const hole = (expression: Syntax, splices: boolean): Syntax[] => {
    const name = identifier(`unsyntax ${bindings.length}`, form.scopes, site);
    const filler = splices ? [name, expander.builtinName("...", form)] : [name];
    bindings.push(list(splices ? list(...filler) : name, expression));
    return filler;
  };
  const rewrite = (template: Syntax, level: number): Syntax => {
    if (template.shape === "atom") return template;
    const { items, tail, scopes } = template;
    const head = template.shape === "list" ? keywordOf(items[0]) : undefined;
    if (head === "unsyntax" && level === 0 && items.length === 2) return hole(items[1], false)[0];
    if (head === "unsyntax-splicing" && level === 0) throw new BadSyntax("#,@ can only stand among items", template);
    const inner = head === "quasisyntax" ? level + 1 : head?.startsWith("unsyntax") ? level - 1 : level;
    // (a . #,b) reads as (a unsyntax b).
    const isDotted = template.shape === "list" && items.length > 2 && keywordOf(items.at(-2)) === "unsyntax";
    const end = isDotted ? properList(items.slice(-2), scopes, template) : tail;
    expander.meter.enter(template);
    const parts = (isDotted ? items.slice(0, -2) : items).flatMap((item) => {
      const keyword = item.shape === "list" && inner === 0 ? keywordOf(item.items[0]) : undefined;
      if (item.shape !== "list" || !keyword?.startsWith("unsyntax")) return [rewrite(item, inner)];
      return item.items.slice(1).flatMap((expression) => hole(expression, keyword !== "unsyntax"));
    });
    const last = end && rewrite(end, inner);
    expander.meter.leave();
    return template.shape === "list"
      ? listSyntax(parts, last, scopes, template)
      : vectorSyntax(parts, scopes, template);
  };
  const body = list(expander.builtinName("syntax", form), rewrite(operandsOf(form, "template", 1, 1)[0], 0));
  return expander.expression(list(expander.builtinName("with-syntax", form), list(...bindings), body), context);
}

/** `define-syntax` takes its rules as they are. Anywhere else they make a procedure. */
function syntaxRules(expander: Expander, form: ListSyntax, context: Context): Expression {
  const site = derivedFrom(form);
  const rules = new CompiledRules(new SyntaxRules(form, expander.meter), pruner(context));
  return expander.callBuiltin(site, "%rules-transformer", [expander.build.literal(site, rules)]);
}

export const SYNTAX_CASE_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("syntax-case", syntaxCase),
  expressionKeyword("syntax", syntax),
  expressionKeyword("quasisyntax", quasisyntax),
  expressionKeyword("syntax-rules", syntaxRules),
];
