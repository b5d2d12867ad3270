/** `quasiquote`. A part with nothing to evaluate stays a literal. */

import { derivedFrom, type Site } from "../../../../ir/builder.js";
import type { Expression } from "../../../../ir/core.js";
import { type Keyword, keywordOf } from "../bindings.js";
import type { Context } from "../context.js";
import type { Expander } from "../protocol.js";
import { quoted } from "../quoting.js";
import { BadSyntax, operandsOf } from "../shapes.js";
import { type ListSyntax, listSyntax, type Syntax } from "../syntax.js";
import { expressionKeyword } from "./keyword.js";

/** A chain of `cons` keeps items apart for an analysis, but counts as depth. Longer lists use `list` and `append`. */
const LONGEST_CHAIN = 32;

const LEVEL_CHANGES = new Map([
  ["quasiquote", 1],
  ["unquote", -1],
  ["unquote-splicing", -1],
]);

interface Piece {
  readonly value: Expression;
  readonly splices: boolean;
}

class Quasiquotation {
  constructor(
    private readonly expander: Expander,
    private readonly context: Context,
    private readonly site: Site,
  ) {}

  /** The code that builds a template; undefined if it is a constant. */
  build(template: Syntax, level: number): Expression | undefined {
    if (template.shape === "atom") return undefined;
    this.expander.meter.enter(template);
    this.expander.meter.grow(template);
    const items = template.shape === "list" ? this.list(template, level) : this.sequence(template.items, null, level);
    this.expander.meter.leave();
    return items && template.shape === "vector" ? this.call("list->vector", [items]) : items;
  }

  constant(syntax: Syntax, site = this.site): Expression {
    return this.expander.build.literal(site, quoted(syntax, this.expander.meter));
  }

  private list(list: ListSyntax, level: number): Expression | undefined {
    const { items, tail } = list;
    const keyword = tail === null ? (keywordOf(items.at(-2)) ?? "") : "";
    const change = LEVEL_CHANGES.get(keyword);
    if (change === undefined) return this.sequence(items, tail, level);
    // (a . ,b) reads as (a unquote b).
    if (items.length > 2)
      return this.sequence(items.slice(0, -2), listSyntax(items.slice(-2), null, list.scopes, list), level);
    if (level + change > 0) return this.sequence(items, null, level + change);
    if (keyword === "unquote") return this.expander.expression(items[1], this.context);
    throw new BadSyntax(",@ can only stand among the items of a list or vector", list);
  }

  private sequence(given: readonly Syntax[], tail: Syntax | null, level: number): Expression | undefined {
    const items = level === 1 ? given.flatMap(singly) : given;
    const computed: (Piece | undefined)[] = [];
    for (const item of items) computed.push(this.piece(item, level));
    const computedTail = tail === null ? undefined : this.build(tail, level);
    const count =
      computedTail === undefined ? computed.findLastIndex((piece) => piece !== undefined) + 1 : items.length;
    if (count === 0) return computedTail;
    const pieces = computed
      .slice(0, count)
      .map((piece, at) => piece ?? { value: this.constant(items[at]), splices: false });
    const endsInSplice = tail === null && count === items.length && pieces[count - 1].splices;
    const end =
      (endsInSplice ? pieces.pop()?.value : computedTail) ??
      this.constant(listSyntax(items.slice(count), tail, this.context.scopes, this.site));
    if (pieces.length > LONGEST_CHAIN) return this.call("append", [...this.runsOf(pieces), end]);
    return pieces.reduceRight((rest, { value, splices }) => this.call(splices ? "append" : "cons", [value, rest]), end);
  }

  private piece(item: Syntax, level: number): Piece | undefined {
    const isPair = item.shape === "list" && item.items.length === 2 && item.tail === null;
    if (level === 1 && isPair && keywordOf(item.items[0]) === "unquote-splicing") {
      return { value: this.expander.expression(item.items[1], this.context), splices: true };
    }
    const value = this.build(item, level);
    return value && { value, splices: false };
  }

  /** The lists that, appended, give the pieces. */
  private runsOf(pieces: readonly Piece[]): Expression[] {
    const runs: (Expression | Expression[])[] = [];
    for (const { value, splices } of pieces) {
      const run = runs.at(-1);
      if (!splices && Array.isArray(run)) run.push(value);
      else runs.push(splices ? value : [value]);
    }
    return runs.map((run) => (Array.isArray(run) ? this.call("list", run) : run));
  }

  private call(name: string, operands: readonly Expression[]): Expression {
    return this.expander.callBuiltin(this.site, name, operands);
  }
}

/** R6RS's `(unquote a b)` is `,a ,b`. */
function singly(item: Syntax): Syntax[] {
  if (item.shape !== "list" || item.items.length <= 2 || !keywordOf(item.items[0])?.startsWith("unquote"))
    return [item];
  return item.items.slice(1).map((operand) => listSyntax([item.items[0], operand], null, item.scopes, item));
}

export const QUASIQUOTE: Keyword = expressionKeyword("quasiquote", (expander, form, context) => {
  const [template] = operandsOf(form, "template", 1, 1);
  const quasiquotation = new Quasiquotation(expander, context, derivedFrom(form));
  return quasiquotation.build(template, 1) ?? quasiquotation.constant(template, form);
});
