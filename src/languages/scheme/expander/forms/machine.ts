/** What only the library may write: its ways to reach the machine and the primitives. */
import { type Control, type Expression, MARKS, type Mark } from "../../../../ir/core.js";
import type { Expander } from "../expander.js";
import type { Keyword, Scope } from "../scope.js";
import { BadSyntax, identifierOf, type ListSyntax, operandsOf, type Syntax } from "../syntax.js";
import { expressionKeyword } from "./keyword.js";

function control(operator: Control["operator"], count: number): Keyword {
  return expressionKeyword(`%${operator}`, (expander, form, scope) =>
    expander.build.control(form, operator, expander.expressions(operandsOf(form, "operand …", count, count), scope)),
  );
}

function markOf(key: Syntax): Mark {
  const mark = MARKS.find((candidate) => candidate === identifierOf(key).value);
  if (mark === undefined) throw new BadSyntax(`expected a continuation mark: ${MARKS.join(", ")}`, key);
  return mark;
}

function withMark(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const [key, ...operands] = operandsOf(form, "key value body", 3, 3);
  const [value, body] = expander.expressions(operands, scope);
  return expander.build.withMark(form, markOf(key), value, body);
}

function inspect(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const [test, granted, denied] = expander.expressions(operandsOf(form, "test granted denied", 3, 3), scope);
  return { ...expander.build.if(form, test, granted, denied), inspects: true };
}

function primitive({ build, parts }: Expander, form: ListSyntax): Expression {
  const name = identifierOf(operandsOf(form, "name", 1, 1)[0]).value;
  if (parts.builtins.primitive(name) === undefined) throw new BadSyntax(`there is no primitive ${name}`, form);
  return build.builtin(form, name);
}

export const MACHINE_KEYWORDS: readonly Keyword[] = [
  control("apply", 2),
  control("capture", 1),
  control("eval", 1),
  control("probe", 1),
  expressionKeyword("%with-mark", withMark),
  expressionKeyword("%mark", ({ build }, form) => build.currentMark(form, markOf(operandsOf(form, "key", 1, 1)[0]))),
  expressionKeyword("%inspect", inspect),
  expressionKeyword("%primitive", primitive),
];
