/** What only the library may write: its ways to reach the machine and the primitives. */
import { type Control, type Expression, type If, MARKS, type Mark } from "../../../../ir/core.js";
import type { Keyword } from "../bindings.js";
import type { Context } from "../context.js";
import type { Expander, Form } from "../protocol.js";
import { BadSyntax, identifierOf, operandsOf, textOf } from "../shapes.js";
import { type ListSyntax, listSyntax, type Syntax } from "../syntax.js";
import { expressionKeyword } from "./keyword.js";

function control(operator: Control["operator"], count: number): Keyword {
  return expressionKeyword(`%${operator}`, (expander, form, context) =>
    expander.build.control(form, operator, expander.expressions(operandsOf(form, "operand …", count, count), context)),
  );
}

function markOf(key: Syntax): Mark {
  const mark = MARKS.find((candidate) => candidate === identifierOf(key).value);
  if (mark === undefined) throw new BadSyntax(`expected a continuation mark: ${MARKS.join(", ")}`, key);
  return mark;
}

function withMark(expander: Expander, form: ListSyntax, context: Context): Expression {
  const [key, ...operands] = operandsOf(form, "key value body", 3, 3);
  const [value, body] = expander.expressions(operands, context);
  return expander.build.withMark(form, markOf(key), value, body);
}

function markedIf(name: string, mark: Pick<If, "inspects" | "isQuiet">): Keyword {
  return expressionKeyword(name, (expander, form, context) => {
    const [test, then, otherwise] = expander.expressions(operandsOf(form, "test then else", 3, 3), context);
    return { ...expander.build.if(form, test, then, otherwise), ...mark };
  });
}

function primitive({ build }: Expander, form: ListSyntax): Expression {
  const name = identifierOf(operandsOf(form, "name", 1, 1)[0]).value;
  return build.builtin(form, name);
}

/** `(%opaque "reason" form …)`. With one form, that is the code; with more, they are the parts of it. */
function opaqueParts(form: ListSyntax, context: Context): [Form, string] {
  const [reason, ...forms] = operandsOf(form, '"reason" form …', 1);
  const [only] = forms;
  const isWhole = forms.length === 1 && only.shape === "list";
  const parts = isWhole ? only.items : [form.items[0], ...forms];
  const site = isWhole && only.origin === "user" && form.origin === "user" ? only : form;
  return [{ syntax: listSyntax(parts, isWhole ? only.tail : null, form.scopes, site), context }, textOf(reason) ?? ""];
}

export const MACHINE_KEYWORDS: readonly Keyword[] = [
  control("apply", 2),
  control("capture", 1),
  control("eval", 1),
  control("probe", 1),
  expressionKeyword("%with-mark", withMark),
  expressionKeyword("%mark", ({ build }, form) => build.currentMark(form, markOf(operandsOf(form, "key", 1, 1)[0]))),
  markedIf("%inspect", { inspects: true }),
  markedIf("%quiet-if", { isQuiet: true }),
  expressionKeyword("%primitive", primitive),
  {
    kind: "keyword",
    name: "%opaque",
    expand: (expander, form, context) => expander.opaque(...opaqueParts(form, context)),
    declare: (body, form, context) => body.addOpaque(...opaqueParts(form, context)),
  },
];
