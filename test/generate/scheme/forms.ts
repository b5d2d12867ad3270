/** Pieces of Scheme that several productions use. */
import type { Binding, Hole } from "../hole.js";
import { type Code, code, spaced } from "../tree.js";
import { BOOLEAN, INTEGER, procedure, type Type } from "../types.js";

export const SYMBOLS = ["north", "south", "east"];

export function literal(type: Type, choose: (n: number) => number): string {
  const one = (...texts: string[]) => texts[choose(texts.length)];
  const [first, ...others] = type.parts.map((part) => literal(part, choose));
  switch (type.kind) {
    case "integer":
      return one("0", "1", "2", "3", "7", "-1");
    case "boolean":
    case "effect":
      return one("#f", "#t");
    case "symbol":
      return `'${one(...SYMBOLS)}`;
    case "string":
      return one('""', '"ab"', '"north"');
    case "any":
      return one("0", "5", "#f", "#t", "'()", "'north", "'(1 south)", "'((2) . 3)", '"ab"', "abs");
    case "list":
      return one("'()", `(list ${first})`, `(list ${first} ${literal(type.parts[0], choose)})`);
    case "pair":
      return `(cons ${first} ${others[0]})`;
    case "vector":
      return `(make-vector 2 ${first})`;
    case "promise":
      return `(delay ${first})`;
    case "record":
      return `(make-node ${one("0", "4")} ${one("#f", "'east")} ${one("abs", "-")})`;
    case "stream":
      return one("(cycle 0)", "(cycle 1 2 3)", "(count-from 0)");
    case "procedure":
    case "escape":
      return `(lambda (${["a", "b", "c"].slice(0, others.length).join(" ")}) ${first})`;
  }
}

export const names = (bindings: readonly Binding[]): string => bindings.map(({ name }) => name).join(" ");
export const parametersOf = (hole: Hole, type: Type): Binding[] => type.parts.slice(1).map((part) => hole.fresh(part));

export const valuesFor = (hole: Hole, bindings: readonly Binding[]): Code =>
  spaced(bindings.map(({ type }) => hole.of(type)));

export const initialised = (hole: Hole, bindings: readonly Binding[]): Code =>
  spaced(bindings.map(({ name, type }) => code`(${name} ${hole.of(type)})`));

export function lambda(hole: Hole, type: Type): Code {
  const parameters = parametersOf(hole, type);
  return code`(lambda (${names(parameters)}) ${hole.with(...parameters).of(type.parts[0])})`;
}

export function call(hole: Hole, { name, type, fuel }: Binding): Code {
  const operands = type.parts.slice(1).map((part) => hole.of(part));
  return code`(${spaced([name, ...(fuel === undefined ? [] : [fuel]), ...operands])})`;
}

export interface Definition {
  readonly binding: Binding;
  readonly form: Code;
}

export function defineValue(hole: Hole): Definition {
  const binding = hole.fresh();
  return { binding, form: code`(define ${binding.name} ${hole.of(binding.type)})` };
}

export function defineProcedure(hole: Hole, result: Type = hole.someType()): Definition {
  const types = hole.several(1, 3, () => hole.someType());
  const binding = hole.fresh(procedure(types, result));
  const parameters = parametersOf(hole, binding.type);
  const inside = hole.with(...parameters);
  if (hole.below(2) === 0) {
    return { binding, form: code`(define (${binding.name} ${names(parameters)}) ${inside.of(result)})` };
  }
  const fuel = hole.fresh(INTEGER).name;
  const again = () => call(inside, { ...binding, fuel: `(- ${fuel} 1)` });
  const inner = hole.fresh(result);
  const step =
    hole.below(3) === 0
      ? code`(if ${inside.of(BOOLEAN)} ${again()} ${again()})`
      : code`(let ((${inner.name} ${again()})) ${inside.with(inner).of(result)})`;
  return {
    binding: { ...binding, fuel: String(2 + hole.below(4)) },
    form: code`(define (${binding.name} ${fuel} ${names(parameters)}) (if (<= ${fuel} 0) ${inside.of(result)} ${step}))`,
  };
}
