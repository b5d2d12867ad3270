/** Core programs. Procedures are curried, so that partial and over-application come about by themselves. */
import { type Language, withHelpers } from "./arbitrary.js";
import { type Binding, type Hole, type Production, rule, ruleFor } from "./hole.js";
import { type Code, code, spaced } from "./tree.js";
import { ACTION, BOOLEAN, INTEGER, listOf, mentions, procedure, STREAM, type Type, type } from "./types.js";

const HELPERS: readonly (readonly [RegExp, string])[] = [
  [/mapOver/, "mapOver f xs = case xs of <1> -> nil; <2> y ys -> cons (f y) (mapOver f ys);"],
  [/foldOver/, "foldOver f z xs = case xs of <1> -> z; <2> y ys -> f y (foldOver f z ys);"],
  [/prefix/, "prefix n xs = if (n <= 0) nil (case xs of <2> y ys -> cons y (prefix (n - 1) ys));"],
  [/itemAt/, "itemAt n xs = case xs of <2> y ys -> if (n <= 0) y (itemAt (n - 1) ys);"],
  [/countFrom/, "countFrom n = cons n (countFrom (n + 1));"],
  [/either/, "either which x y = if which x y;"],
  [/spin/, "spin n = spin n;"],
];

function literal(type: Type, choose: (n: number) => number): string {
  const one = (...texts: string[]) => texts[choose(texts.length)];
  const [first, second] = type.parts.map((part) => literal(part, choose));
  switch (type.kind) {
    case "boolean":
      return one("False", "True");
    case "list":
      return one("nil", `(cons ${first} nil)`, `(Pack{2,2} ${first} (cons ${first} Pack{1,0}))`);
    case "pair":
      return `(Pack{5,2} ${first} ${second})`;
    case "stream":
      return `(countFrom ${choose(3)})`;
    case "procedure":
      return one(`(K ${first})`, `(\\a . ${first})`);
    default:
      return one("0", "1", "2", "3", "7");
  }
}

/** The types of a procedure's successive arguments, each with the type of the application so far. */
function spine(type: Type): { parameter: Type; result: Type }[] {
  if (type.kind !== "procedure") return [];
  const [result, parameter] = type.parts;
  return [{ parameter, result }, ...spine(result)];
}

function apply(h: Hole, { name, type, fuel }: Binding, count: number): Code {
  const operands = spine(type)
    .slice(0, count)
    .map(({ parameter }) => h.of(parameter));
  return code`(${spaced([name, ...(fuel === undefined ? [] : [fuel]), ...operands])})`;
}

/** Some of a procedure's leading parameters, and the type of what is left. */
function abstract(h: Hole, type: Type): { parameters: Binding[]; names: string; result: Type } {
  const taken = spine(type).slice(0, 1 + h.below(3));
  const parameters = taken.map(({ parameter }) => h.fresh(parameter));
  return { parameters, names: parameters.map(({ name }) => name).join(" "), result: taken[taken.length - 1].result };
}

const FAILURES = ["abort", "(1 / 0)", "(letrec a = a + 1 in a)", "(case nil of <2> a b -> a)", "(1 2)"];
const bottom = (h: Hole): string => h.pick([...FAILURES, "(spin 0)"]);

const GENERAL: readonly Production[] = [
  rule(14, (h) => {
    const count = (type: Type) => spine(type).findIndex(({ result }) => result.key === h.type.key) + 1;
    const callee = h.binding(({ type }) => count(type) > 0);
    return callee && apply(h, callee, count(callee.type));
  }),
  rule(2, (h) => {
    const [a, b] = [h.someType(1), h.someType(1)];
    return code`(${h.of(procedure([a], procedure([b], h.type)))} ${h.of(a)} ${h.of(b)})`;
  }),
  rule(5, (h) => {
    const variables = h.several(1, 2, () => h.fresh(h.below(2) === 0 ? h.type : h.someType()));
    const bindings = variables.map(({ name, type }) => code`${name} = ${h.of(type)}`);
    return code`(let ${spaced(bindings, "; ")} in ${h.with(...variables).of()})`;
  }),
  rule(1, (h) => {
    const [x, y] = [h.fresh(), h.fresh()];
    return code`(letrec ${x.name} = ${h.with(y).of(x.type)}; ${y.name} = ${h.of(y.type)} in ${h.with(x, y).of()})`;
  }),
  rule(3, (h) => code`(${h.pick(["if", "if", "either"])} ${h.of(BOOLEAN)} ${h.of()} ${h.of()})`),
  rule(1, (h) => code`(case ${h.of(BOOLEAN)} of <1> -> ${h.of()}; <2> -> ${h.of()})`),
  rule(3, (h) => {
    const list = h.variable(({ kind }) => kind === "list")?.type ?? listOf(h.someType(1));
    const [x, rest] = [h.fresh(list.parts[0]), h.fresh(list)];
    return code`(case ${h.of(list)} of <1> -> ${h.of()}; <2> ${x.name} ${rest.name} -> ${h.with(x, rest).of()})`;
  }),
  rule(2, (h) => {
    const pair = h.variable(({ kind }) => kind === "pair")?.type ?? type("pair", h.type, h.someType(1));
    const [x, y] = pair.parts.map((part) => h.fresh(part));
    return code`(case ${h.of(pair)} of <5> ${x.name} ${y.name} -> ${h.with(x, y).of()})`;
  }),
  rule(1, (h) => code`(I ${h.of()})`),
  rule(1, (h) => code`(K ${h.of()} ${bottom(h)})`),
  rule(1, (h) => code`((\\unused . ${h.of()}) ${bottom(h)})`),
  rule(1, (h) => code`(seq ${h.of(h.someType(1))} ${h.of()})`),
  rule(1, (h) => code`(twice ${h.of(procedure([h.type], h.type))} ${h.of()})`),
  rule(1, (h) => {
    const item = h.someType(1);
    return code`(foldOver ${h.of(procedure([item], procedure([h.type], h.type)))} ${h.of()} ${h.of(listOf(item))})`;
  }),
  rule(0.15, (h) => code`(if ${h.of(BOOLEAN)} ${h.pick(FAILURES)} ${h.of()})`),
];

const BY_TYPE: readonly Production[] = [
  ruleFor("procedure", 25, (h) => {
    const { parameters, names, result } = abstract(h, h.type);
    return code`(\\${names} ${h.pick([".", "->"])} ${h.with(...parameters).of(result)})`;
  }),
  ruleFor("procedure", 3, (h) => {
    const [[result, parameter], between] = [h.type.parts, h.someType(1)];
    return code`(compose ${h.of(procedure([between], result))} ${h.of(procedure([parameter], between))})`;
  }),
  ruleFor("procedure", 6, (h) => {
    const [result, parameter] = h.type.parts;
    if (result.kind === "list" && result.key === parameter.key) return code`(cons ${h.of(result.parts[0])})`;
    if (h.type.key === ACTION.key) return "negate";
    return result.key === parameter.key ? code`(if ${h.of(BOOLEAN)} ${h.of(result)})` : undefined;
  }),
  ruleFor("integer", 16, (h) => code`(${h.of()} ${h.pick(["+", "+", "-"])} ${h.of()})`),
  ruleFor("integer", 2, (h) => code`(${h.of()} ${h.pick(["*", "/"])} 2)`),
  ruleFor("integer", 5, (h) => code`(itemAt ${h.below(5)} ${h.of(STREAM)})`),
  ruleFor("boolean", 16, (h) => code`(${h.of(INTEGER)} ${h.pick(["==", "~=", "<", ">="])} ${h.of(INTEGER)})`),
  ruleFor("boolean", 5, (h) => code`(${h.of()} ${h.pick(["&", "|"])} ${h.of()})`),
  ruleFor("boolean", 2, (h) => code`(not ${h.of()})`),
  ruleFor("pair", 20, (h) => code`(Pack{5,2} ${h.of(h.type.parts[0])} ${h.of(h.type.parts[1])})`),
  ruleFor("list", 14, (h) => code`(cons ${h.of(h.type.parts[0])} ${h.of()})`),
  ruleFor("list", 8, (h) => {
    const item = h.someType(1);
    const items = item.kind === "integer" ? code`(prefix 4 ${h.of(STREAM)})` : h.of(listOf(item));
    return code`(mapOver ${h.of(procedure([item], h.type.parts[0]))} ${items})`;
  }),
  ruleFor("stream", 8, (h) => code`(cons ${h.of(INTEGER)} ${h.of()})`),
  ruleFor("stream", 14, (h) => {
    const s = h.fresh(STREAM).name;
    const rest = h.below(2) === 0 ? s : code`(mapOver ${h.of(ACTION)} ${s})`;
    return code`(letrec ${s} = cons ${h.of(INTEGER)} ${rest} in ${s})`;
  }),
];

function define(h: Hole): [Binding, Code] {
  if (h.below(5) === 0) {
    const constant = h.fresh();
    return [constant, code`${constant.name} = ${h.of(constant.type)};\n`];
  }
  const types = h.several(1, 3, () => h.someType());
  const binding = h.fresh(types.reduce((result, parameter) => procedure([parameter], result), h.someType(1)));
  const { parameters, names, result } = abstract(h, binding.type);
  const inside = h.with(...parameters);
  if (h.below(2) === 0) return [binding, code`${binding.name} ${names} = ${inside.of(result)};\n`];
  const [fuel, inner] = [h.fresh(INTEGER).name, h.fresh(result)];
  const again = apply(inside, { ...binding, fuel: `(${fuel} - 1)` }, parameters.length);
  const step = h.below(3) === 0 ? again : code`(let ${inner.name} = ${again} in ${inside.with(inner).of(result)})`;
  return [
    { ...binding, fuel: String(2 + h.below(4)) },
    code`${binding.name} ${fuel} ${names} = if (${fuel} <= 0) ${inside.of(result)} ${step};\n`,
  ];
}

/** Uses a definition to the full, and puts what can be printed of it before the rest of a list. */
function exercise(h: Hole, binding: Binding): Code {
  const steps = spine(binding.type);
  const [use, type] = [apply(h, binding, steps.length), steps.at(-1)?.result ?? binding.type];
  if (!mentions(type, "procedure", "stream")) return code`\n  cons ${use}`;
  const x = h.fresh(type);
  return code`\n  cons (let ${x.name} = ${use} in seq ${x.name} ${h.with(x).of(INTEGER)})`;
}

export function core(size: number): Language {
  return {
    grammar: {
      productions: [...GENERAL, ...BY_TYPE],
      kinds: ["integer", "integer", "integer", "boolean", "stream", "list", "pair", "procedure", "procedure"],
      curried: true,
      literal,
    },
    size: 4 + 2 * size,
    program(top) {
      let hole = top;
      const definitions = Array.from({ length: size }, () =>
        top.form(() => {
          const [binding, form] = define(hole);
          hole = hole.with(binding);
          return form;
        }),
      );
      const uses = hole.scope.map((binding) => code`(${top.form(() => exercise(hole, binding))} `);
      return code`${definitions}main = ${uses}nil${")".repeat(uses.length)}\n`;
    },
    complete: (text) => withHelpers(HELPERS, text),
  };
}
