/**
 * Finds the code in Scheme text without absint's reader or expander, so that where bugs are planted does not depend on
 * what absint understands. It enters only the forms below and calls of known procedures: a macro's operands may be data.
 */

export interface Node {
  start: number;
  end: number;
  /** Of a name. */
  name?: string;
  /** Of a list that is not quoted. */
  items?: Node[];
  /** Of a form that starts with `'`, `#` or the like. It is part of the node. */
  prefix?: string;
}

const TOKEN =
  /(?<skip>\s+|;.*|#\|[\s\S]*?\|#|#![ /][\s\S]*?(?:^|\s)!#|#![ /].*|#lang.*)|(?<prefix>#;|#?['`]|#?,@?|#\w*(?=\())|(?<open>[([])|(?<close>[)\]])|"(?:[^"\\]|\\[\s\S])*"|#\\[\s\S][^\s()[\]";]*|(?<word>[^\s()[\]";]+)|"/gm;

export function formsOf(text: string): Node[] {
  const open: { node: Node; items: Node[]; prefixes: { prefix: string; start: number }[] }[] = [
    { node: { start: 0, end: 0 }, items: [], prefixes: [] },
  ];
  const add = (node: Node): void => {
    const { items, prefixes } = open[open.length - 1];
    const comment = prefixes.map(({ prefix }) => prefix).lastIndexOf("#;");
    if (comment < 0) items.push(prefixes.length > 0 ? { ...prefixes[0], end: node.end } : node);
    prefixes.length = Math.max(comment, 0);
  };
  for (const { 0: token, index: start, groups = {} } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    const inner = open[open.length - 1];
    if (groups.prefix !== undefined) inner.prefixes.push({ prefix: token, start });
    else if (groups.open !== undefined) open.push({ node: { start, end }, items: [], prefixes: [] });
    else if (groups.close !== undefined) {
      if (open.length > 1 && open.pop()) add({ ...inner.node, end, items: inner.items });
    } else if (groups.skip === undefined) add({ start, end, name: groups.word });
  }
  return open[0].items;
}

export const headOf = (node: Node): string => node.items?.[0]?.name ?? "";

const DEFINITIONS = /^define(\*|-public|\*-public)?$/;

/** The definitions of procedures at the top of a file or of its modules. */
export function definitionsIn(forms: readonly Node[]): Node[] {
  return forms.flatMap((form) => {
    const { items = [] } = form;
    if (/^(library|define-library|module|begin)$/.test(headOf(form))) return definitionsIn(items.slice(1));
    return DEFINITIONS.test(headOf(form)) && signatureOf(form) !== undefined ? [form] : [];
  });
}

/** `parameters` is absent unless they are a fixed number. */
export function signatureOf({ items = [] }: Node): { name: string; parameters?: number } | undefined {
  const [, target, value] = items;
  const isLambda = value !== undefined && headOf(value) === "lambda";
  const name = target?.items ? headOf(target) : isLambda ? target.name : undefined;
  const parameters = target?.items?.slice(1) ?? value?.items?.[1]?.items;
  const isFixed = parameters?.every((each) => /^[^.#:]/.test(each.name ?? "."));
  return name ? { name, parameters: isFixed ? parameters?.length : undefined } : undefined;
}

/** Each call in an expression whose operator is a procedure's name. */
export function callsIn(node: Node, isProcedure: (name: string) => boolean): Node[] {
  const isCall = isProcedure(headOf(node));
  const inner = isCall ? (node.items ?? []).slice(1) : codeIn(node);
  return [...(isCall ? [node] : []), ...inner.flatMap((part) => callsIn(part, isProcedure))];
}

function codeIn(form: Node): Node[] {
  const [, ...operands] = form.items ?? [];
  const head = headOf(form);
  const bodiesOf = (clauses: Node[]): Node[] => clauses.flatMap(({ items = [] }) => items.slice(1));
  if (/^(if|when|unless|and|or|begin|delay|cons-stream)$/.test(head)) return operands;
  if (DEFINITIONS.test(head) || /^(lambda\*?|set!|receive|parameterize|fluid-let|guard)$/.test(head))
    return operands.slice(1);
  if (head === "cond") return operands.flatMap(({ items = [] }) => items);
  if (head === "case-lambda") return bodiesOf(operands);
  if (head === "case" || head === "match") return [...operands.slice(0, 1), ...bodiesOf(operands.slice(1))];
  if (!/^(let|letrec|do)\*?(-values)?$/.test(head)) return [];
  const [bindings, ...body] = operands[0]?.name === undefined ? operands : operands.slice(1);
  return [...bodiesOf(bindings?.items ?? []), ...body];
}

/** The names that a form may bind. It errs towards too many: any name that is no operator counts. */
export function namesBoundIn(node: Node): string[] {
  const { items = [] } = node;
  const binds = /^(let|do$|lambda|define|receive|case-lambda|match|fluid-let)/.test(headOf(node));
  const [first, second] = items.slice(1);
  const binders = !binds ? [] : headOf(node) === "let" && first?.name !== undefined ? [first, second] : [first];
  const names = binders.flatMap((binder) => [binder, ...(binder?.items ?? []).map((item) => item.items?.[0] ?? item)]);
  const operands = items.slice(1).flatMap(({ name }) => name ?? []);
  return [...names.flatMap((each) => each?.name ?? []), ...operands, ...items.flatMap(namesBoundIn)];
}

export function macrosIn(text: string): Set<string> {
  const definitions = text.matchAll(/\((?:define-syntax\S*|define-macro|defmacro)\s+\(?([^\s()]+)/g);
  return new Set(Array.from(definitions, ([, name]) => name));
}
