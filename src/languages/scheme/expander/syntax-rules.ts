import type { Meter } from "./meter.js";
import { Matcher, PatternCompiler, type Rules } from "./patterns.js";
import type { Macro, Scope } from "./scope.js";
import {
  BadSyntax,
  derivedFrom,
  headName,
  identifierOf,
  isIdentifier,
  keyOf,
  type ListSyntax,
  madeFrom,
  malformed,
  operandsOf,
  originOf,
  partsOf,
  restOf,
  type Syntax,
} from "./syntax.js";
import { compileTemplate, Transcriber } from "./templates.js";

const SHAPE = "(literal …) (pattern template) …";

export function syntaxRules(spec: ListSyntax, scope: Scope, meter: Meter): Macro {
  const operands = operandsOf(spec, SHAPE, 1);
  const ellipsis = isIdentifier(operands[0]) ? keyOf(operands[0]) : undefined;
  const [literalList, ...clauses] = operands.slice(ellipsis === undefined ? 0 : 1);
  if (literalList === undefined) throw malformed(spec, SHAPE);
  const literals = new Set(partsOf(literalList, "a list of literals").map((literal) => keyOf(identifierOf(literal))));
  const rules: Rules = {
    scope,
    meter,
    isLiteral: (identifier) => literals.has(keyOf(identifier)),
    isEllipsis(syntax) {
      if (!isIdentifier(syntax) || literals.has(keyOf(syntax))) return false;
      if (ellipsis !== undefined) return keyOf(syntax) === ellipsis;
      return syntax.value === "..." && scope.keywordOf(syntax) === "...";
    },
  };
  const compiled = clauses.map((clause) => {
    const [pattern, template] = partsOf(clause, "a rule: (pattern template)", 2, 2);
    const compiler = new PatternCompiler(rules);
    return {
      pattern: compiler.compile(withoutKeyword(pattern)),
      template: compileTemplate(template, compiler.variables, rules),
    };
  });
  const siteFor = originOf(spec) === "library" ? derivedFrom : madeFrom;
  return {
    kind: "macro",
    text: spec,
    scope,
    transform(_, form, useScope) {
      const site = siteFor(form);
      const matcher = new Matcher(rules, useScope, site);
      const operands = restOf(form, 1, site);
      const rule = compiled.find(({ pattern }) => matcher.match(pattern, operands));
      if (rule === undefined) throw new BadSyntax(`no rule of the macro ${headName(form)} matches this use`, form);
      return new Transcriber(rules, matcher.matches, site).transcribe(rule.template);
    },
  };
}

/** A pattern's first item stands for the macro's keyword, and binds nothing. */
function withoutKeyword(pattern: Syntax): Syntax {
  if (pattern.kind !== "list" || pattern.items.length === 0) {
    throw new BadSyntax("expected a pattern: a list that starts with the macro's name or _", pattern);
  }
  return restOf(pattern, 1);
}
