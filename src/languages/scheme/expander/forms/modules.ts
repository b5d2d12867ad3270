/** The forms that bring in code from elsewhere. */
import type { Expression } from "../../../../ir/core.js";
import type { Body } from "../body.js";
import type { Expander } from "../expander.js";
import type { Keyword } from "../scope.js";
import { BadSyntax, type ListSyntax, operandsOf } from "../syntax.js";
import { chooseClause } from "./features.js";
import { definitionKeyword, splicingKeyword } from "./keyword.js";

function including(name: string, foldCase?: boolean): Keyword {
  return splicingKeyword(name, ({ parts }: Expander, form) =>
    operandsOf(form, '"file" …', 1).flatMap((path) => parts.files.include(path, foldCase)),
  );
}

function topLevelKeyword(name: string, stepsOf: (body: Body, form: ListSyntax) => readonly Expression[]): Keyword {
  return definitionKeyword(name, (body, form) => {
    if (body.scope !== body.scope.top) throw new BadSyntax(`${name} is allowed only at top level`, form);
    for (const step of stepsOf(body, form)) body.add(() => step);
  });
}

export const MODULE_KEYWORDS: readonly Keyword[] = [
  including("include"),
  including("include-ci", true),
  splicingKeyword("cond-expand", (expander, form) =>
    chooseClause(expander, operandsOf(form, "(requirement form …) …", 0)),
  ),
  topLevelKeyword("import", ({ expander, scope }, form) => expander.parts.libraries.import(form, scope.top)),
  topLevelKeyword("define-library", ({ expander }, form) => expander.parts.libraries.define(form)),
];
