/** Takes forms apart, and says what is wrong with those of the wrong shape. */
import { Text } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import { InputError } from "../../../ir/source.js";
import { headName, type Identifier, isIdentifier, type ListSyntax, type Syntax } from "./syntax.js";

/** A form is not Scheme as it stands. Unlike other refusals, that is no fault in the operand of an unknown macro. */
export class BadSyntax extends InputError {
  constructor(message: string, site: Site) {
    super(message, site.span);
  }
}

/** A form is wrong in most Schemes, but MIT's takes it. So it is no finding in a file that shows no dialect. */
export class DialectSyntax extends BadSyntax {}

/** A form may well be right, but absint cannot expand it. It becomes opaque, under every command. */
export class Unsupported extends InputError {
  constructor(message: string, site: Site) {
    super(message, site.span);
  }
}

export function malformed(form: ListSyntax, shape: string): BadSyntax {
  const keyword = headName(form);
  return new BadSyntax(`malformed ${keyword}: expected (${keyword}${shape && ` ${shape}`})`, form);
}

/** What follows the keyword of a form, which must have the given shape and so many operands. */
export function operandsOf(form: ListSyntax, shape: string, least: number, most = Infinity): readonly Syntax[] {
  const count = form.items.length - 1;
  if (form.tail !== null || count < least || count > most) throw malformed(form, shape);
  return form.items.slice(1);
}

/** The items of a proper list, which stands for `what`. */
export function partsOf(syntax: Syntax, what: string, least = 0, most = Infinity): readonly Syntax[] {
  if (syntax.shape !== "list" || syntax.tail !== null || syntax.items.length < least || syntax.items.length > most) {
    throw new BadSyntax(`expected ${what}`, syntax);
  }
  return syntax.items;
}

export function identifierOf(syntax: Syntax, what = "a name"): Identifier {
  if (!isIdentifier(syntax)) throw new BadSyntax(`expected ${what}`, syntax);
  return syntax;
}

/** The text of a string literal. */
export function textOf(syntax: Syntax | undefined): string | undefined {
  return syntax?.shape === "atom" && syntax.value instanceof Text ? syntax.value.toString() : undefined;
}

export function isFalse(syntax: Syntax): boolean {
  return syntax.shape === "atom" && syntax.value === false;
}

/** The name that a form such as `(define-thing (name …) …)` seems to define, whatever its keyword is bound to. */
export function definedName(form: Syntax): Identifier | undefined {
  if (form.shape !== "list" || !/(^|[^a-z])def(?!ault|er|ini|ined)/.test(headName(form) ?? "")) return undefined;
  let target = form.items[1];
  if (
    /^(quasi)?(quote|syntax)$/.test(headName(target) ?? "") &&
    !/^define(-syntax|-macro)?$/.test(headName(form) ?? "")
  )
    return undefined;
  while (target?.shape === "list") target = target.items[0];
  return isIdentifier(target) ? target : undefined;
}
