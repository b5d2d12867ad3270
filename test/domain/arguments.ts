/** Random calls of a primitive, and random ways to abstract their arguments. */
import fc from "fast-check";
import { PRIMITIVES } from "../../src/builtins/primitives.js";
import { ANY, Kind } from "../../src/data/kinds.js";
import { Bytevector, EOF, Instance, listOf, Pair, Text, Vector, VOID } from "../../src/data/values.js";
import { Source } from "../../src/ir/source.js";
import { Meter } from "../../src/languages/scheme/expander/meter.js";
import { unquoted } from "../../src/languages/scheme/expander/quoting.js";
import { ScopeSet } from "../../src/languages/scheme/expander/scopes.js";
import { readValue } from "../../src/languages/scheme/reader/index.js";
import { evaluate } from "./calls.js";

export const POINT = { id: 1, name: "point", fields: ["x", "y"], builtin: false };
const SIZE = { id: 2, name: "size", fields: ["width", "height"], builtin: false };

/** Arguments are mutable, so what is generated is a recipe: it prints as Scheme and makes a new value each time. */
const recipe = (text, make) => ({ make, [fc.toStringMethod]: () => text });
const show = (parts) => parts.map((part) => fc.stringify(part)).join(" ");
const makeAll = (parts, runtime) => parts.map((part) => part.make(runtime));
const oneOf = (texts, make) => fc.constantFrom(...texts.map((text) => recipe(text, (runtime) => make(text, runtime))));
const data = (texts) => oneOf(texts.split(" "), (text) => readValue(text, 0).value);
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const integers = weighted(
  [6, data("0 1 2")],
  [2, data("3 4 5 8 10 16 17 -1 -2 -7 65 256")],
  [1, data("55296 9007199254740991 -9007199254740991 9007199254740992 -100000000000000000000")],
);
const ratios = data("1/2 -1/2 3/2 1/4 -7/3 1/100000000000000000000");
const floats = data("0.0 -0.0 1.0 -1.0 2.0 0.5 -2.5 4.0 1e21 1e308 5e-324 +inf.0 -inf.0 +nan.0");
const complexes = data("+i -i 1+2i 1/2-1/2i 3+4i -3+4i 1.5+2.5i 0.0+0.0i -1.0+0.0i +inf.0+1.0i +nan.0-1.0i");
const characters = data("#\\a #\\A #\\b #\\1 #\\space #\\ß #\\😀");
const strings = fc
  .tuple(fc.constantFrom("", "a", "A", "ab", "abc", "file", "12", "1/2", "1.5", "+i", "Straße😀"), fc.boolean())
  .map(([text, mutable]) => recipe(mutable ? `(string-copy "${text}")` : `"${text}"`, () => Text.of(text, mutable)));
const bytevectors = fc
  .uint8Array({ maxLength: 9 })
  .map((bytes) => recipe(`#u8(${bytes.join(" ")})`, () => new Bytevector(bytes.slice())));
const inputPorts = oneOf(
  [
    '(open-input-string "")',
    '(open-input-string "a b")',
    '(open-input-string "(1 #(x (1.5)) \\"s\\" #u8(1) #\\\\a . #t)")',
    '(open-input-string "#0=(+i 1/2 . #0#)")',
    '(open-input-string "(a")',
    "(open-input-bytevector #u8())",
    "(%transcoded-port (open-input-bytevector #u8(255 97)) 'utf-8 'lf 'raise)",
    "(%custom-input-port #t)",
    "(open-input-bytevector #u8(1 2 3))",
    '(define p (open-input-string "a")) (close-port p) p',
  ],
  evaluate,
);
const outputPorts = oneOf(
  [
    "(%current-output-port)",
    "(open-output-string)",
    "(open-output-bytevector)",
    '(open-output-file "file")',
    "(%transcoded-port (%open-bytevector-output-port) 'latin-1 'crlf 'raise)",
    "(define p (open-output-string)) (close-port p) p",
  ],
  evaluate,
);

const duplexPorts = oneOf(
  [`(%open-file-input/output-port "file" '(no-fail no-truncate) 'none)`, "(%custom-input/output-port #t)"],
  evaluate,
);

/** A module in which nothing is bound. */
const HOME = { find: () => undefined, own: () => undefined };
const SITE = { span: { source: new Source("a.scm", "a"), start: 0, end: 1 }, origin: "user" };
const syntaxObjects = oneOf(["#'a", "#'b", "#'1", "#'(a #(1) . b)"], (text) =>
  unquoted(readValue(text, 2).value, ScopeSet.of(HOME), SITE, new Meter(() => {})),
);

const ATOMS = [
  [Kind.False, data("#f")],
  [Kind.True, data("#t")],
  [Kind.Null, data("()")],
  [Kind.Void, oneOf(["(void)"], () => VOID)],
  [Kind.Eof, oneOf(["(eof-object)"], () => EOF)],
  [Kind.Integer, integers],
  [Kind.Ratio, ratios],
  [Kind.Float, floats],
  [Kind.Complex, complexes],
  [Kind.Char, characters],
  [Kind.String, strings],
  [Kind.Symbol, data("a b c d big little")],
  [Kind.Bytevector, bytevectors],
  [Kind.InputPort, inputPorts],
  [Kind.OutputPort, outputPorts],
  [Kind.DuplexPort, duplexPorts],
  [Kind.Syntax, syntaxObjects],
  [Kind.Procedure, oneOf(["car", "cdr"], (name) => PRIMITIVES.get(name))],
];

/** A few values that come up often, so that searches and comparisons succeed. */
const common = data('a b 1 1.5 #\\a "a" () (a)');

function lasso(items, knot) {
  const list = listOf(items);
  const pairs = [];
  for (let rest = list; rest !== null; rest = rest.cdr) pairs.push(rest);
  pairs.at(-1).cdr = pairs[knot % pairs.length];
  return list;
}

/** Pairs, vectors and records whose parts come from `part`. */
function compounds(part) {
  const entries = fc
    .tuple(common, part)
    .map((parts) => recipe(`(cons ${show(parts)})`, (runtime) => new Pair(...makeAll(parts, runtime))));
  const several = (minLength) =>
    fc.oneof(...[part, common, characters, entries].map((item) => fc.array(item, { minLength, maxLength: 4 })));
  const built = (parts, name, build) =>
    parts.map((each) => recipe(`(${name} ${show(each)})`, (runtime) => build(makeAll(each, runtime))));
  const pairs = weighted(
    [6, built(several(1), "list", listOf)],
    [2, built(several(2), "cons*", (items) => listOf(items.slice(1), items[0]))],
    [1, built(several(1), "lasso", (items) => lasso(items, 1))],
    [
      1,
      oneOf(["#0=(#0# . #0#)", "#0=(#0# #0# #0# #0#)", "#0=((((#0# a) b) c) d)"], (text) => readValue(text, 0).value),
    ],
  );
  const record = (type) => built(fc.tuple(part, part), type.name, (fields) => new Instance(type, fields));
  return [
    [Kind.Pair, pairs],
    [Kind.Vector, built(several(0), "vector", (items) => new Vector(items))],
    [Kind.Record, fc.oneof(record(POINT), record(SIZE))],
  ];
}

const WEIGHTS = new Map([
  [Kind.Pair, 6],
  [Kind.Integer, 2],
]);

function among(table, kinds) {
  const present = table.filter(([kind]) => kind & kinds);
  const any = weighted(...present.map(([kind, arbitrary]) => [WEIGHTS.get(kind) ?? 1, arbitrary]));
  return kinds === ANY ? weighted([2, any], [1, common]) : any;
}

const deeper = (table) => [...ATOMS, ...compounds(among(table, ANY))];
const VALUES = deeper(deeper(ATOMS));
const anyValue = among(VALUES, ANY);

const slack = fc.constantFrom(0, 0, 1, 2, 20, Number.POSITIVE_INFINITY);

/** An argument, and how an analysis knows it. */
function argument(type) {
  const value = weighted([9, among(VALUES, type.kinds)], [1, anyValue]);
  const others = weighted([1, fc.constant([])], [1, fc.array(value, { maxLength: 3 })]);
  return fc.record({
    value,
    /** Use the very object that the argument before it is. */
    repeats: weighted([9, fc.constant(false)], [1, fc.constant(true)]),
    known: weighted(
      [5, fc.constant("exactly")],
      [3, fc.constant("by kind")],
      [3, fc.constant("by range")],
      [1, fc.constant("not at all")],
    ),
    /** How far the range reaches, below and above, by which an integer is known when it is not known exactly. */
    slack: fc.tuple(slack, slack),
    joinedWith: others,
    /** What it gains later on, to test monotonicity. */
    gains: fc.record({ values: others, byKind: fc.boolean(), unknown: fc.boolean() }),
  });
}

/** Mostly of the declared number and types of arguments. */
export function callsOf(primitive) {
  const anything = { kinds: ANY };
  const most = Math.min(primitive.most, primitive.types.length + 5);
  const withCount = (count) =>
    fc.tuple(...Array.from({ length: count }, (_, index) => argument(primitive.typeAt(index) ?? anything)));
  const counts = Array.from({ length: most + 2 }, (_, count) => count);
  const right = (count) => count >= primitive.least && count <= most;
  const weight = (count) => (right(count) ? Math.ceil(60 / (count - primitive.least + 1)) : 1);
  return fc.record({
    args: weighted(...counts.map((count) => [weight(count), withCount(count)])),
    /** How many abstract objects of each kind the arguments' objects are shared out among. */
    objects: fc.constantFrom(1, 2, 5, 1000, 1000),
    /** As after `apply`: one abstract argument stands for all that the rest parameter takes. */
    open: weighted([4, fc.constant(false)], [1, fc.constant(true)]),
  });
}
