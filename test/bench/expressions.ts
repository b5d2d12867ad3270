/** Every expression of a standard Scheme program, with the local variables in its scope. Uses of macros are not entered. */
import { formsOf, headOf, macrosIn, type Node } from "./code-places.js";

export interface Expression {
  node: Node;
  locals: readonly string[];
  isCall: boolean;
}

/** Their operands are all expressions. */
const PLAIN_FORMS = /^(if|when|unless|and|or|begin|delay|delay-force|cons-stream)$/;
const UNENTERED_FORMS = /^(quote|quasiquote|import|include|cond-expand|guard|define-.*|let(rec)?-syntax)$/;

const namesOf = ({ name, items = [] }: Node): string[] =>
  name === undefined ? items.flatMap(namesOf) : name === "." ? [] : [name];

export function expressionsOf(text: string): Expression[] {
  const macros = macrosIn(text);
  const found: Expression[] = [];

  function visitAll(nodes: readonly Node[], locals: readonly string[]): void {
    for (const node of nodes) if (node.name !== "else" && node.name !== "=>") visit(node, locals);
  }

  function visitBody(body: readonly Node[], locals: readonly string[]): void {
    const targets = body.flatMap((form) => (headOf(form) === "define" ? (form.items?.[1] ?? []) : []));
    visitAll(body, [...locals, ...targets.map((target) => target.name ?? headOf(target))]);
  }

  function visitBindingForm(head: string, operands: readonly Node[], locals: readonly string[]): void {
    const loop = operands[0]?.name;
    const [bindings, ...body] = loop === undefined ? operands : operands.slice(1);
    const clauses = (bindings?.items ?? []).map(({ items = [] }) => items);
    const bound = (count?: number) => [...locals, ...clauses.slice(0, count).flatMap(([v]) => (v ? namesOf(v) : []))];
    for (const [index, [, ...values]] of clauses.entries()) {
      visitAll(values.slice(0, 1), head.startsWith("letrec") ? bound() : bound(head.includes("*") ? index : 0));
      visitAll(values.slice(1), bound());
    }
    if (head === "do") visitAll([...(body[0]?.items ?? []), ...body.slice(1)], bound());
    else visitBody(body, loop === undefined ? bound() : [...bound(), loop]);
  }

  function visitForm(head: string, operands: readonly Node[], locals: readonly string[]): boolean {
    const [first, ...rest] = operands;
    if (first === undefined) return PLAIN_FORMS.test(head);
    if (PLAIN_FORMS.test(head)) visitAll(operands, locals);
    else if (head === "lambda") visitBody(rest, [...locals, ...namesOf(first)]);
    else if (head === "define" && first.items) visitBody(rest, [...locals, ...namesOf(first).slice(1)]);
    else if (/^(define|set!|parameterize|fluid-let)$/.test(head)) visitAll(rest, locals);
    else if (head === "cond") for (const { items = [] } of operands) visitAll(items, locals);
    else if (head === "case") visitAll([first, ...rest.flatMap(({ items = [] }) => items.slice(1))], locals);
    else if (head === "case-lambda") for (const { items = [] } of operands) visitForm("lambda", items, locals);
    else if (/^(let|letrec|do)\*?(-values)?$/.test(head)) visitBindingForm(head, operands, locals);
    else return false;
    return true;
  }

  function visit(node: Node, locals: readonly string[]): void {
    const { items = [] } = node;
    const head = locals.includes(headOf(node)) ? "" : headOf(node);
    const isForm = macros.has(head) || UNENTERED_FORMS.test(head) || visitForm(head, items.slice(1), locals);
    found.push({ node, locals, isCall: !isForm && items.length > 0 });
    if (!isForm) visitAll(items.slice(items[0]?.name === undefined ? 0 : 1), locals);
  }

  visitAll(formsOf(text), []);
  return found;
}
