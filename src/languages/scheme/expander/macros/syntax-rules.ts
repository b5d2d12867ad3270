import { derivedFrom, madeFrom, type Site } from "../../../../ir/builder.js";
import type { Macro } from "../bindings.js";
import type { Context } from "../context.js";
import type { Meter } from "../meter.js";
import type { ScopeSet } from "../scopes.js";
import { BadSyntax, identifierOf, malformed, operandsOf, partsOf, textOf, Unsupported } from "../shapes.js";
import { headName, isIdentifier, type ListSyntax, restOf, type Syntax } from "../syntax.js";
import { Matcher, type Pattern, PatternCompiler, rulesOf } from "./patterns.js";
import { compileTemplate, type Template } from "./templates.js";
import { Transcriber } from "./transcriber.js";

const SHAPE = "(literal …) (pattern template) …";

export class SyntaxRules {
  private readonly rules: readonly { readonly pattern: Pattern; readonly template: Template }[];

  constructor(
    private readonly spec: ListSyntax,
    private readonly meter: Meter,
  ) {
    const operands = operandsOf(spec, SHAPE, 1);
    const ellipsis = isIdentifier(operands[0]) ? operands[0] : undefined;
    const [literalList, ...clauses] = operands.slice(ellipsis === undefined ? 0 : 1);
    if (literalList === undefined) throw malformed(spec, SHAPE);
    const literals = partsOf(literalList, "a list of literals").map((literal) => identifierOf(literal));
    const rules = rulesOf(meter, literals, ellipsis);
    // Guile allows a string of documentation before the rules.
    this.rules = clauses.slice(textOf(clauses[0]) === undefined ? 0 : 1).map((clause, index) => {
      const [whole, text] = partsOf(clause, "a rule: (pattern template)", 2, 2);
      // In Chibi, a last rule of this kind is for the macro's name on its own.
      if (index > 0 && isIdentifier(whole))
        throw new Unsupported("absint does not expand a rule whose pattern is a name", whole);
      const compiler = new PatternCompiler(rules);
      const pattern = compiler.compile(withoutKeyword(whole));
      return {
        pattern,
        template: compileTemplate(
          text,
          (name) => compiler.find(name),
          () => compiler.variables.length,
          rules,
        ),
      };
    });
  }

  /** What the templates add gets its scopes from `rescope`, and stands at `use`. */
  apply(form: Syntax, use: Site, rescope: (scopes: ScopeSet) => ScopeSet): Syntax {
    if (form.shape !== "list") {
      throw new BadSyntax(`${isIdentifier(form) ? form.value : "this"} is syntax, and cannot be used as a value`, form);
    }
    const site = this.spec.origin === "library" ? derivedFrom(use) : madeFrom(use);
    const matcher = new Matcher(this.meter, site);
    const operands = restOf(form, 1, site);
    const rule = this.rules.find(({ pattern }) => matcher.match(pattern, operands));
    if (rule === undefined) throw new BadSyntax(`no rule of the macro ${headName(form)} matches this use`, form);
    return new Transcriber(this.meter, matcher.matches, rescope, use).syntax(rule.template, this.spec);
  }
}

/** Its templates alone get the scope of each use, which is the same as flipping it on the way in and on the way out. */
export function rulesMacro(spec: ListSyntax, context: Context, meter: Meter): Macro {
  const rules = new SyntaxRules(spec, meter);
  return {
    kind: "macro",
    text: spec,
    context,
    transform(form, { clock }) {
      const scope = clock.scope(null, null);
      return rules.apply(form, form, (scopes) => scopes.add(scope));
    },
    takesAssignments: () => false,
    value: () => true,
  };
}

/** A pattern's first item stands for the macro's keyword, and binds nothing. */
function withoutKeyword(pattern: Syntax): Syntax {
  if (pattern.shape !== "list" || pattern.items.length === 0) {
    throw new BadSyntax("expected a pattern: a list that starts with the macro's name or _", pattern);
  }
  return restOf(pattern, 1);
}
