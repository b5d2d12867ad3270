/** A library may never use the macros that it exports, so the names that their templates call are looked up apart. */
import { keywordOf, type Macro, resolve } from "../expander/bindings.js";
import { headName, type Identifier, identifiersIn, isIdentifier, type Syntax } from "../expander/syntax.js";

const partsOf = (syntax: Syntax | undefined, from = 0): readonly Syntax[] =>
  syntax?.shape === "list" ? syntax.items.slice(from) : [];

/** The parts of a standard form that are surely code. Those of any other macro may be data. */
function codeIn(form: Syntax): readonly Syntax[] {
  const [name = "", operands] = [headName(form), partsOf(form, 1)];
  if (/^(if|when|unless|and|or|begin)$/.test(name)) return operands;
  if (/^(define|lambda|set!|let-syntax|parameterize)$/.test(name)) return operands.slice(1);
  if (name === "cond") return operands.flatMap((clause) => partsOf(clause));
  if (!/^let(rec)?\*?$/.test(name)) return [];
  const [bindings, ...body] = operands.slice(isIdentifier(operands[0]) ? 1 : 0);
  return [...partsOf(bindings).flatMap((binding) => partsOf(binding, 1)), ...body];
}

/** One use of each name that a `syntax-rules` macro has only as an operator in code, and that it therefore cannot bind. */
export function operatorsOfTemplates({ text }: Macro): Identifier[] {
  if (keywordOf(partsOf(text)[0]) !== "syntax-rules") return [];
  const rules = partsOf(text, 2);
  const patternNames = new Set(
    rules.flatMap((rule) =>
      partsOf(rule)
        .slice(0, 1)
        .flatMap(identifiersIn)
        .map(({ value }) => value),
    ),
  );
  const operators = new Set<Identifier>();
  const pending = new Set(rules.flatMap((rule) => partsOf(rule, 1)));
  for (const form of pending) {
    const [head, ...operands] = partsOf(form);
    if (!isIdentifier(head) || patternNames.has(head.value)) continue;
    operators.add(head);
    const binding = resolve(head);
    const isProcedure = binding?.kind === "variable" || binding?.kind === "primitive";
    const isStandard = binding?.kind === "keyword" || (binding?.kind === "macro" && binding.text.origin === "library");
    for (const part of isProcedure ? operands : isStandard ? codeIn(form) : []) pending.add(part);
  }
  const others = new Set(identifiersIn(text).flatMap((name) => (operators.has(name) ? [] : name.value)));
  const free = [...operators].filter(({ value, origin }) => origin === "user" && !others.has(value));
  return [...new Map(free.toReversed().map((name) => [name.value, name])).values()];
}
