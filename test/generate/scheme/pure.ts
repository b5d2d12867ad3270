/** Expressions that end, cannot fail and have no effect: they mean the same strictly and by need. */
import { type Hole, type Production, rule, ruleFor } from "../hole.js";
import { type Code, code, spaced } from "../tree.js";
import { ACTION, ANY, BOOLEAN, INTEGER, listOf, procedure, STRING, SYMBOL, type Type, type } from "../types.js";
import { call, defineProcedure, initialised, lambda, parametersOf, SYMBOLS, valuesFor } from "./forms.js";

const binding: Production[] = [
  rule(4, (h) => {
    const variables = h.several(1, 2, () => h.fresh());
    return code`(let (${initialised(h, variables)}) ${h.with(...variables).of()})`;
  }),
  rule(1, (h) => {
    const [x, y] = [h.fresh(), h.fresh()];
    return code`(let* (${initialised(h, [x])} ${initialised(h.with(x), [y])}) ${h.with(x, y).of()})`;
  }),
  rule(1, (h) => {
    const { binding, form } = defineProcedure(h, h.type);
    return code`(let () ${form} ${call(h.with(binding), binding)})`;
  }),
  // A procedure that names a variable defined after it.
  rule(1, (h) => {
    const [f, x] = [h.fresh(procedure([], h.type)), h.fresh()];
    return code`(letrec ((${f.name} ${lambda(h.with(x), f.type)}) ${initialised(h, [x])}) (${f.name}))`;
  }),
  rule(1, (h) => {
    const [even, odd, n] = [h.fresh(ACTION).name, h.fresh(ACTION).name, h.fresh(INTEGER).name];
    const half = (self: string, other: string) =>
      code`(${self} (lambda (${n}) (if (= ${n} 0) ${h.of()} (${other} (- ${n} 1)))))`;
    return code`(letrec (${half(even, odd)} ${half(odd, even)}) (${even} (modulo ${h.of(INTEGER)} 5)))`;
  }),
  rule(1.5, (h) => {
    const [loop, n, x] = [h.fresh(ACTION).name, h.fresh(INTEGER).name, h.fresh(h.type)];
    const step = code`(${loop} (- ${n} 1) ${h.with(x).of()})`;
    return code`(let ${loop} ((${n} ${1 + h.below(4)}) ${initialised(h, [x])}) (if (= ${n} 0) ${x.name} ${step}))`;
  }),
];

const calls: Production[] = [
  rule(12, (h) => {
    const callee = h.binding(({ type }) => type.kind === "procedure" && type.parts[0].key === h.type.key);
    return callee && call(h, callee);
  }),
  rule(3, (h) => {
    const callee = h.binding(({ type }) => type.kind === "procedure");
    if (callee === undefined) return undefined;
    const x = h.fresh(callee.type.parts[0]);
    return code`(let ((${x.name} ${call(h, callee)})) ${h.with(x).of()})`;
  }),
  rule(2, (h) => {
    const types = h.several(0, 2, () => h.someType(1));
    return code`(${spaced([procedure(types, h.type), ...types].map((type) => h.of(type)))})`;
  }),
  rule(1, (h) => {
    const [a, b] = [h.someType(1), h.someType(1)];
    const f = h.of(procedure([a, b], h.type));
    if (h.below(2) === 0) return code`(apply ${f} ${h.of(a)} (list ${h.of(b)}))`;
    return code`(apply ${f} (list ${h.of(a)} ${h.of(b)}))`;
  }),
  rule(1, (h) => {
    const item = h.someType(1);
    const [x, rest] = [h.fresh(), h.fresh(listOf(item))];
    const f = code`(lambda (${x.name} . ${rest.name}) ${h.with(x, rest).of()})`;
    if (h.below(2) === 0) return code`(apply ${f} ${valuesFor(h, [x, rest])})`;
    return code`(${f} ${h.of(x.type)} ${spaced(h.several(0, 3, () => h.of(item)))})`;
  }),
  ruleFor("procedure", 25, (h) => lambda(h, h.type)),
  ruleFor("procedure", 2, (h) => {
    const [x] = parametersOf(h, h.type);
    return x && code`(lambda (${x.name} . more) ${h.with(x).of(h.type.parts[0])})`;
  }),
  ruleFor("procedure", 8, (h) => primitiveOf(h)),
];

function primitiveOf(h: Hole): string | undefined {
  const [result, ...parameters] = h.type.parts;
  const keys = parameters.map(({ key }) => key);
  if (result.key === INTEGER.key && keys.length > 0 && keys.every((key) => key === INTEGER.key)) {
    return h.pick(["+", "-", "max", "min"]);
  }
  if (result.key === BOOLEAN.key && keys.length === 1) return h.pick(["pair?", "null?", "not", "procedure?"]);
  if (result.kind === "list" && keys.every((key) => key === result.parts[0].key)) return "list";
  if (result.key === type("pair", ...parameters).key) return "cons";
  return keys.length === 1 && keys[0] === result.key ? "pass" : undefined;
}

/** The helpers are used at many types, so that an analysis merges flows that a run keeps apart. */
const polymorphism: Production[] = [
  rule(2, (h) => code`(pass ${h.of()})`),
  rule(1, (h) => code`(either ${h.of(BOOLEAN)} ${h.of()} ${h.of()})`),
  rule(1, (h) => code`((twice ${h.of(procedure([h.type], h.type))}) ${h.of()})`),
  rule(0.5, (h) => code`((always ${h.of()}))`),
  rule(1, (h) => {
    const [a, b] = [h.someType(1), h.someType(1)];
    return code`((chain ${h.of(procedure([b], h.type))} ${h.of(procedure([a], b))}) ${h.of(a)})`;
  }),
  rule(1.5, (h) => {
    const item = h.someType(1);
    return code`(fold-over ${h.of(procedure([item, h.type], h.type))} ${h.of()} ${h.of(listOf(item))})`;
  }),
];

const NARROWINGS: readonly (readonly [test: string, use: string, type: Type])[] = [
  ["(pair? _)", "(car _)", ANY],
  ["(not (not (pair? _)))", "(cdr _)", ANY],
  ["(and (pair? _) (pair? (cdr _)))", "(cadr _)", ANY],
  ["(number? _)", "(+ _ 1)", INTEGER],
  ["(integer? _)", "_", INTEGER],
  ["(symbol? _)", "_", SYMBOL],
  ["(eq? _ 'north)", "_", SYMBOL],
  ["(string? _)", "(string-length _)", INTEGER],
  ["(or (null? _) (boolean? _))", "(not _)", BOOLEAN],
  ["(list? _)", "_", listOf(ANY)],
  ["_", "_", ANY],
];

/** Tests a value of any type, and uses what the test shows. */
export function narrow(h: Hole, test: string, use: string, type: Type): Code {
  const known = h.variable(({ kind }) => kind === "any");
  const [x, y] = [known ?? h.fresh(ANY), h.fresh(type)];
  const [tested, used] = [test, use].map((text) => text.replaceAll("_", x.name));
  const choice = code`(if ${tested} (let ((${y.name} ${used})) ${h.with(x, y).of()}) ${h.with(x).of()})`;
  return known ? choice : code`(let (${initialised(h, [x])}) ${choice})`;
}

const choices: Production[] = [
  rule(4, (h) => code`(if ${h.of(BOOLEAN)} ${h.of()} ${h.of()})`),
  rule(3, (h) => narrow(h, ...h.pick(NARROWINGS))),
  rule(1, (h) => code`(case ${h.of(SYMBOL)} ((north) ${h.of()}) ((south west) ${h.of()}) (else ${h.of()}))`),
  rule(1, (h) => {
    const [object, message] = [h.fresh(ACTION).name, h.fresh(SYMBOL)];
    const methods = SYMBOLS.slice(1).map((name) => code`((eq? ${message.name} '${name}) (lambda () ${h.of()}))`);
    const dispatch = code`(lambda (${message.name}) (cond ${spaced(methods)} (else (lambda () ${h.of()}))))`;
    return code`(let ((${object} ${dispatch})) ((${object} ${h.of(SYMBOL)})))`;
  }),
  rule(0.5, (h) => {
    const table = code`(list (cons 'north ${h.of()}) (cons ${h.of(SYMBOL)} ${h.of()}))`;
    return code`(cdr (or (assq ${h.of(SYMBOL)} ${table}) (cons 'west ${h.of()})))`;
  }),
  rule(2, (h) => {
    const list = h.variable(({ kind }) => kind === "list");
    if (list === undefined) return undefined;
    const [x, rest] = [h.fresh(list.type.parts[0]), h.fresh(list.type)];
    const taken = code`(let ((${x.name} (car ${list.name})) (${rest.name} (cdr ${list.name}))) ${h.with(x, rest).of()})`;
    if (h.below(2) === 0) return code`(if (null? ${list.name}) ${h.of()} ${taken})`;
    return code`(if (pair? ${list.name}) ${taken} ${h.of()})`;
  }),
];

/** An operand that holds the hole's type: a variable if there is one. */
export function holder(h: Hole, kind: Type["kind"], index: number, otherwise: () => Type): Code {
  return h.variable((type) => type.kind === kind && type.parts[index].key === h.type.key)?.name ?? h.of(otherwise());
}

/** What depends on the range of an integer, the length of a list, or the keys of a table. */
const measures: Production[] = [
  rule(1, (h) => {
    const n = h.fresh(INTEGER);
    const test = code`(${h.pick(["<", "<=", "=", ">", ">="])} ${n.name} ${h.below(7) - 2})`;
    return code`(let (${initialised(h, [n])}) (if ${test} ${h.with(n).of()} ${h.with(n).of()}))`;
  }),
  rule(0.5, (h) => code`(list-ref (list ${h.of()} ${h.of()}) (modulo ${h.of(INTEGER)} 2))`),
  rule(0.5, (h) => code`(if (= (length ${h.of(listOf(h.someType(0)))}) ${h.below(4)}) ${h.of()} ${h.of()})`),
  ruleFor("integer", 3, (h) => code`(${h.pick(["quotient", "remainder", "modulo"])} ${h.of()} ${h.pick([-3, 2, 5])})`),
  ruleFor("integer", 2, (h) => code`(min ${h.of()} (${h.pick(["abs", "-"])} ${h.of()}))`),
  ruleFor("integer", 1, (h) => code`(string-length ${h.of(STRING)})`),
  ruleFor("integer", 2, (h) => {
    const entries = h.several(1, 5, () => `(${h.pick(SYMBOLS)} . ${h.below(9)})`);
    return code`(cdr (or (${h.pick(["assq", "assoc"])} ${h.of(SYMBOL)} '(${entries.join(" ")})) '(none . -1)))`;
  }),
  ruleFor("any", 2, (h) => code`(memv ${h.of(INTEGER)} '(${h.several(1, 5, () => h.below(5)).join(" ")}))`),
];

const data: Production[] = [
  rule(1, (h) => code`(car ${holder(h, "pair", 0, () => type("pair", h.type, h.someType(0)))})`),
  rule(1, (h) => code`(cdr ${holder(h, "pair", 1, () => type("pair", h.someType(0), h.type))})`),
  ruleFor("pair", 20, (h) => code`(cons ${h.of(h.type.parts[0])} ${h.of(h.type.parts[1])})`),
  ruleFor("list", 8, (h) => code`(cons ${h.of(h.type.parts[0])} ${h.of()})`),
  ruleFor("list", 8, (h) => code`(list ${spaced(h.several(1, 4, () => h.of(h.type.parts[0])))})`),
  ruleFor("list", 2, (h) => code`(reverse ${h.of()})`),
  // Only one list is free to be long: doubling in a loop would make it huge.
  ruleFor("list", 2, (h) => code`(append ${h.of()} (list ${h.of(h.type.parts[0])}))`),
  ruleFor("list", 8, (h) => {
    const items = h.several(1, 2, () => h.someType(1));
    const f = h.of(procedure(items, h.type.parts[0]));
    if (items.length === 1) return code`(${h.pick(["map", "map-over"])} ${f} ${h.of(listOf(items[0]))})`;
    return code`(map ${f} ${spaced(items.map((item) => code`(list ${h.of(item)} ${h.of(item)})`))})`;
  }),
  ruleFor("integer", 12, (h) => code`(${h.pick(["+", "-", "max"])} ${h.of()} ${h.of()})`),
  ruleFor("integer", 2, (h) => code`(modulo (* ${h.of()} ${h.of()}) 11)`),
  ruleFor("integer", 2, (h) => code`(length ${h.of(listOf(h.someType(1)))})`),
  ruleFor("integer", 1, (h) => code`(apply + ${h.of(listOf(INTEGER))})`),
  ruleFor("boolean", 10, (h) => code`(${h.pick(["<", "=", ">="])} ${h.of(INTEGER)} ${h.of(INTEGER)})`),
  ruleFor("boolean", 4, (h) => code`(${h.pick(["zero?", "even?", "positive?"])} ${h.of(INTEGER)})`),
  ruleFor("boolean", 4, (h) => code`(${h.pick(["and", "or"])} ${h.of()} ${h.of()})`),
  ruleFor("boolean", 4, (h) => code`(${h.pick(["not", "pair?", "null?", "procedure?"])} ${h.of(h.someType(1))})`),
  ruleFor("boolean", 4, (h) => code`(eq? ${h.of(SYMBOL)} ${h.of(SYMBOL)})`),
  ruleFor("boolean", 1, (h) => code`(equal? ${h.of(listOf(INTEGER))} ${h.of(listOf(INTEGER))})`),
  ruleFor("symbol", 3, (h) => code`(string->symbol ${h.of(STRING)})`),
  ruleFor("string", 4, (h) => code`(symbol->string ${h.of(SYMBOL)})`),
  ruleFor("string", 4, (h) => code`(string-append "n" (number->string ${h.of(INTEGER)}))`),
  ruleFor("any", 25, (h) => h.of(h.pick([INTEGER, BOOLEAN, SYMBOL, STRING, ACTION, listOf(ANY), listOf(INTEGER)]))),
  ruleFor("any", 6, (h) => code`(cons ${h.of()} ${h.of()})`),
  ruleFor("any", 3, (h) => code`(${h.pick(["and", "or"])} ${h.of()} ${h.of()})`),
  ruleFor("any", 2, (h) => code`(memq ${h.of(SYMBOL)} ${h.of(listOf(SYMBOL))})`),
  ruleFor("any", 2, (h) => code`(quasiquote (east (unquote ${h.of()}) (unquote-splicing ${h.of(listOf(ANY))})))`),
];

export const PURE: readonly Production[] = [...binding, ...calls, ...polymorphism, ...choices, ...measures, ...data];
