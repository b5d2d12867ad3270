/** A generated program is a tree of text, so that it shrinks by whole expressions and stays well formed. */

export type Code = string | readonly Code[] | Node;

/** A piece that shrinking may replace: an expression, or a top-level form. */
export interface Node {
  readonly code: Code;
  /** A node may be replaced by one within it of the same sort. */
  readonly sort: string;
  /** The least text that may stand in its place. */
  readonly simplest: string;
  /** Generated names are numbered in order. Those from `firstName` up to `endName` were made within this node. */
  readonly firstName: number;
  readonly endName: number;
}

export function code(text: TemplateStringsArray, ...holes: (Code | number)[]): Code {
  return text.flatMap((part, index) => {
    const hole = holes[index] ?? "";
    return [part, typeof hole === "number" ? String(hole) : hole];
  });
}

export function spaced(items: readonly Code[], separator = " "): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

export function render(tree: Code): string {
  if (typeof tree === "string") return tree;
  return "code" in tree ? render(tree.code) : tree.map(render).join("");
}

/** Outermost first, so that shrinking tries the largest cuts first. */
function* nodesOf(tree: Code): Generator<Node> {
  const pending = [tree];
  for (const next of pending) {
    if (typeof next === "string") continue;
    if ("code" in next) {
      yield next;
      pending.push(next.code);
    } else pending.push(...next);
  }
}

function replace(tree: Code, old: Node, replacement: Code): Code {
  if (tree === old) return replacement;
  if (typeof tree === "string") return tree;
  if ("code" in tree) return { ...tree, code: replace(tree.code, old, replacement) };
  return tree.map((part) => replace(part, old, replacement));
}

function usesNames(tree: Code, first: number, end: number): boolean {
  return [...render(tree).matchAll(/\b[a-z](\d+)\b/g)].some(([, n]) => Number(n) >= first && Number(n) < end);
}

/** Shorter programs, in which every name is still bound and every expression still has its type. */
export function* shrinks(tree: Code): Generator<Code> {
  for (const node of nodesOf(tree)) {
    if (node.simplest.length >= render(node).length) continue;
    const without = replace(tree, node, node.simplest);
    if (!usesNames(without, node.firstName, node.endName)) yield without;
  }
  for (const node of nodesOf(tree)) {
    for (const inner of nodesOf(node.code)) {
      if (inner.sort !== node.sort || usesNames(inner, node.firstName, inner.firstName)) continue;
      if (render(inner).length < render(node).length) yield replace(tree, node, inner);
    }
  }
}
