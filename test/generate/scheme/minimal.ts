/**
 * One expression in a subset small enough for a reference solver: `lambda` with fixed parameters and one expression
 * as its body, calls, `if`, `let`, `letrec` of lambdas, `set!`, booleans, `'()`, and direct calls of `cons`, `car`,
 * `cdr`, `pair?` and `null?`. No name is bound twice in a scope. A program may loop, through `set!`.
 */
import type { Language } from "../arbitrary.js";
import { type Hole, type Production, rule, ruleFor } from "../hole.js";
import { type Code, code } from "../tree.js";
import { BOOLEAN, listOf, procedure, type Type, type } from "../types.js";
import { call, initialised, lambda, literal } from "./forms.js";

function minimalLiteral(type: Type, choose: (n: number) => number): string {
  const [first, second] = type.parts.map((part) => minimalLiteral(part, choose));
  if (type.kind === "list") return choose(3) === 0 ? "'()" : `(cons ${first} '())`;
  if (type.kind === "pair") return `(cons ${first} ${second})`;
  if (type.kind !== "procedure") return literal(type, choose);
  return `(lambda (${["a", "b"].slice(0, type.parts.length - 1).join(" ")}) ${first})`;
}

const PRODUCTIONS: readonly Production[] = [
  rule(5, (h) => {
    const variables = h.several(1, 2, () => h.fresh());
    return code`(let (${initialised(h, variables)}) ${h.with(...variables).of()})`;
  }),
  rule(10, (h) => {
    const callee = h.variable(({ kind, parts }) => kind === "procedure" && parts[0].key === h.type.key);
    return callee && call(h, callee);
  }),
  rule(3, (h) => {
    const operand = h.someType(1);
    return code`(${h.of(procedure([operand], h.type))} ${h.of(operand)})`;
  }),
  rule(3, (h) => code`(pass ${h.of()})`),
  rule(3, (h) => code`(if ${h.of(BOOLEAN)} ${h.of()} ${h.of()})`),
  rule(2, (h) => {
    const target = h.variable(() => true);
    return target && code`(let ((${h.fresh(BOOLEAN).name} (set! ${target.name} ${h.of(target.type)}))) ${h.of()})`;
  }),
  rule(2, (h) => {
    const [item, inner] = [h.fresh(h.someType(1)), h.fresh(h.type)];
    const [list, walk] = [h.fresh(listOf(item.type)).name, h.fresh(procedure([], h.type)).name];
    const step = code`(let ((${item.name} (car ${list})) (${inner.name} (${walk} (cdr ${list})))) ${h.with(item, inner).of()})`;
    const walker = code`(lambda (${list}) (if (null? ${list}) ${h.of()} ${step}))`;
    return code`(letrec ((${walk} ${walker})) (${walk} ${h.of(listOf(item.type))}))`;
  }),
  rule(1, (h) => code`(car ${h.of(type("pair", h.type, h.someType(1)))})`),
  rule(1, (h) => code`(cdr ${h.of(type("pair", h.someType(1), h.type))})`),
  ruleFor("procedure", 25, (h) => lambda(h, h.type)),
  ruleFor("pair", 15, (h) => code`(cons ${h.of(h.type.parts[0])} ${h.of(h.type.parts[1])})`),
  ruleFor("list", 15, (h) => code`(cons ${h.of(h.type.parts[0])} ${h.of()})`),
  ruleFor("boolean", 6, (h) => code`(${h.pick(["pair?", "null?"])} ${h.of(h.someType(1))})`),
];

/** Binds a procedure and the result of a call of it, `count` times over. */
function definitions(h: Hole, count: number): Code {
  if (count === 0) return h.of(h.someType());
  const f = h.fresh(
    procedure(
      h.several(1, 2, () => h.someType()),
      h.someType(),
    ),
  );
  const x = h.fresh(f.type.parts[0]);
  return code`(let (${initialised(h, [f])})\n  (let ((${x.name} ${call(h.with(f), f)}))\n  ${definitions(h.with(f, x), count - 1)}))`;
}

export function minimalScheme(size: number): Language {
  return {
    grammar: {
      productions: PRODUCTIONS,
      kinds: ["boolean", "boolean", "list", "pair", "procedure", "procedure", "procedure"],
      literal: minimalLiteral,
    },
    size: 10 + 2 * size,
    program: (top) => definitions(top, size),
    complete: (text) => `(let ((pass (lambda (x) x)))\n  ${text})\n`,
  };
}
