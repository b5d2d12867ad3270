/** Nine slips that people make, and every place in a program where each can be made. Nothing here asks absint. */
import { chance } from "./chance.js";
import { headOf, type Node } from "./code-places.js";
import { type Expression, expressionsOf } from "./expressions.js";

/** `text` takes the place of the original's characters from `start` to `end`. */
export interface Slip {
  start: number;
  end: number;
  text: string;
  /** To be used only when the other slips of its kind have run out. */
  isSpare?: boolean;
}

interface Site extends Expression {
  /** None, unless it is a call. */
  operands: readonly Node[];
  source: (start: number, end: number) => string;
  /** One of the choices, by the seed, or none if there are none. */
  oneOf: (choices: readonly string[]) => string[];
}

const replace = ({ start, end }: Pick<Node, "start" | "end">, text: string): Slip => ({ start, end, text });

const renameOperator = ({ node, isCall }: Site, from: string, to: string): Slip[] =>
  isCall && headOf(node) === from ? (node.items ?? []).slice(0, 1).map((operator) => replace(operator, to)) : [];

const SLIPS = {
  "dropped-argument": ({ operands }) => operands.map((operand) => replace(operand, "")),
  "added-argument": ({ node: { end }, isCall, locals, oneOf }) =>
    isCall ? oneOf([...locals, "0"]).map((name) => replace({ start: end - 1, end: end - 1 }, ` ${name}`)) : [],
  "swapped-arguments": ({ operands, source }) =>
    operands.slice(1).flatMap((right, index) => {
      const left = operands[index];
      const [a, b] = [source(left.start, left.end), source(right.start, right.end)];
      return a === b ? [] : [replace({ start: left.start, end: right.end }, b + source(left.end, right.start) + a)];
    }),
  "wrong-variable": ({ node, locals, oneOf }) =>
    locals.includes(node.name ?? "")
      ? oneOf(locals.filter((name) => name !== node.name)).map((name) => replace(node, name))
      : [],
  "surplus-brackets": ({ node, isCall, locals, source }) =>
    isCall || locals.includes(node.name ?? "") ? [replace(node, `(${source(node.start, node.end)})`)] : [],
  "car-for-cdr": (site) => renameOperator(site, "cdr", "car"),
  // With any other number of operands it would be one more dropped or added argument. Such calls of `list` are few,
  // so the opposite mistake makes up the number.
  "cons-for-list": (site) =>
    site.operands.length === 2
      ? [
          ...renameOperator(site, "list", "cons"),
          ...renameOperator(site, "cons", "list").map((slip) => ({ ...slip, isSpare: true })),
        ]
      : [],
  "dropped-else": ({ node, isCall }) => {
    const { items = [] } = node;
    const last = items[items.length - 1];
    const hasElse =
      headOf(node) === "if"
        ? items.length === 4
        : /^(cond|case)$/.test(headOf(node)) && headOf(last) === "else" && items.length > 2;
    return hasElse && !isCall ? [replace(last, "")] : [];
  },
  "dropped-quote": ({ node: { prefix, start } }) => (prefix === "'" ? [replace({ start, end: start + 1 }, "")] : []),
} satisfies Record<string, (site: Site) => Slip[]>;

export type SlipKind = keyof typeof SLIPS;
export const SLIP_KINDS = Object.keys(SLIPS) as SlipKind[];

/** All the slips of one kind, in an order that the seed decides. */
export function slipsIn(text: string, kind: SlipKind, seed: string): Slip[] {
  const { shuffled } = chance(`${seed} ${kind}`);
  const slips = expressionsOf(text).flatMap((expression) =>
    SLIPS[kind]({
      ...expression,
      operands: expression.isCall ? (expression.node.items ?? []).slice(1) : [],
      source: (start, end) => text.slice(start, end),
      oneOf: (choices) => shuffled([...new Set(choices)], (name) => `${expression.node.start} ${name}`).slice(0, 1),
    }),
  );
  return shuffled(slips, ({ start }) => String(start));
}

export const withSlip = (text: string, slip: Slip): string =>
  text.slice(0, slip.start) + slip.text + text.slice(slip.end);
