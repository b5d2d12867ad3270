/** Assignment, mutable data, output, failure, and the forms that only strict Scheme has. */
import { type Hole, type Production, rule, ruleFor } from "../hole.js";
import { type Code, code, spaced } from "../tree.js";
import {
  ACTION,
  ANY,
  BOOLEAN,
  EFFECT,
  INTEGER,
  listOf,
  mentions,
  procedure,
  RECORD,
  type Type,
  type,
} from "../types.js";
import { initialised, names, parametersOf, valuesFor } from "./forms.js";
import { holder, narrow } from "./pure.js";

/** Storing code can tie a knot. A stored procedure spends fuel at each call, and other holders of code stay put. */
function storable(type: Type): boolean {
  return type.kind === "procedure" || !mentions(type, "procedure", "promise", "record", "escape");
}

function stored(h: Hole, type: Type): Code {
  if (type.kind !== "procedure") return h.of(type);
  const parameters = parametersOf(h, type);
  const inside = h.with(...parameters);
  return code`(lambda (${names(parameters)}) (if (spend!) ${inside.of(type.parts[0])} ${inside.atom(type.parts[0])}))`;
}

function mutate(kind: Type["kind"], index: number, operation: (h: Hole, name: string) => string): Production {
  return ruleFor("effect", 4, (h) => {
    const target = h.variable((type) => type.kind === kind && storable(type.parts[index]));
    return target && code`(${operation(h, target.name)} ${stored(h, target.type.parts[index])})`;
  });
}

const FIELDS = [
  ["count", INTEGER],
  ["item", ANY],
  ["action", ACTION],
] as const;

const statements: Production[] = [
  rule(7, (h) => code`(begin ${spaced(h.several(1, 2, () => h.of(EFFECT)))} ${h.of()})`),
  ruleFor("effect", 10, (h) => {
    const target = h.variable(storable);
    return target && code`(set! ${target.name} ${stored(h, target.type)})`;
  }),
  mutate("pair", 0, (_, name) => `set-car! ${name}`),
  mutate("pair", 1, (_, name) => `set-cdr! ${name}`),
  mutate("vector", 0, (h, name) => (h.below(4) > 0 ? `vector-set! ${name} ${h.below(2)}` : `vector-fill! ${name}`)),
  ruleFor("effect", 3, (h) => {
    const [field, type] = h.pick(FIELDS);
    return code`(set-node-${field}! ${h.atom(RECORD)} ${stored(h, type)})`;
  }),
  ruleFor("effect", 3, (h) => code`(show ${h.of(h.someType(1))})`),
  ruleFor("effect", 2, (h) => code`(${h.pick(["when", "unless"])} ${h.of(BOOLEAN)} ${h.of()} ${h.of()})`),
  ruleFor("effect", 2, (h) => {
    const x = h.fresh();
    return code`(for-each (lambda (${x.name}) ${h.with(x).of()}) ${h.of(listOf(x.type))})`;
  }),
  ruleFor("effect", 1, (h) => {
    const n = h.fresh(INTEGER).name;
    return code`(do ((${n} 0 (+ ${n} 1))) ((= ${n} 3)) ${h.of()})`;
  }),
  // The operand is read before the assignment to its right.
  rule(0.5, (h) => {
    const x = h.variable((type) => type.key === h.type.key && storable(type));
    return x && code`(either ${h.of(BOOLEAN)} ${x.name} (begin (set! ${x.name} ${stored(h, x.type)}) ${x.name}))`;
  }),
];

const data: Production[] = [
  rule(1, (h) => code`(vector-ref ${holder(h, "vector", 0, () => type("vector", h.type))} ${h.below(2)})`),
  // A vector as a record, whose items differ in type. Its last may lie past those that are kept apart.
  rule(0.7, (h) => {
    const v = h.fresh(ACTION).name;
    const padding = Array(h.pick([0, 1, 12])).fill("'pad");
    const made = code`(vector ${h.of(h.someType(0))} ${spaced(padding)} ${h.of()})`;
    const index =
      h.below(2) === 0 ? code`${h.below(padding.length + 2)}` : code`(modulo ${h.of(INTEGER)} (vector-length ${v}))`;
    return code`(let ((${v} ${made})) (vector-set! ${v} ${index} ${h.of()}) (vector-ref ${v} ${padding.length + 1}))`;
  }),
  ruleFor("vector", 3, (h) => code`(make-vector (+ 2 (modulo ${h.of(INTEGER)} 3)) ${h.of(h.type.parts[0])})`),
  ruleFor("integer", 1, (h) => code`(vector-length ${h.of(type("vector", h.someType(0)))})`),
  rule(1, (h) => code`(force ${holder(h, "promise", 0, () => type("promise", h.type))})`),
  rule(5, (h) => {
    const field = FIELDS.find(([, type]) => type.key === h.type.key);
    return field && h.below(3) === 0 ? code`(node-${field[0]} ${h.of(RECORD)})` : undefined;
  }),
  rule(0.5, (h) => narrow(h, "(and (procedure? _) (spend!))", "(_ 1)", INTEGER)),
  rule(0.3, (h) => narrow(h, "(node? _)", "(node-item _)", ANY)),
  rule(0.3, (h) => narrow(h, "(vector? _)", "(vector-ref _ 0)", ANY)),
  ruleFor("vector", 15, (h) => code`(vector ${h.of(h.type.parts[0])} ${h.of(h.type.parts[0])})`),
  ruleFor("vector", 3, (h) => code`(vector-map ${h.of(procedure([h.type.parts[0]], h.type.parts[0]))} ${h.of()})`),
  ruleFor("list", 1, (h) => code`(vector->list ${h.of(type("vector", h.type.parts[0]))})`),
  ruleFor("promise", 15, (h) => code`(delay ${h.of(h.type.parts[0])})`),
  ruleFor("promise", 3, (h) => code`(delay-force ${h.of()})`),
  ruleFor("record", 20, (h) => code`(make-node ${spaced(FIELDS.map(([, type]) => h.of(type)))})`),
  ruleFor("any", 4, (h) => h.of(h.pick([RECORD, type("vector", ANY), type("pair", ANY, ANY)]))),
];

const procedures: Production[] = [
  rule(0.5, (h) => {
    const found = code`(and ${h.of(BOOLEAN)} ${h.of(INTEGER)})`;
    return code`(cond (${found} => ${h.of(procedure([INTEGER], h.type))}) (else ${h.of()}))`;
  }),
  rule(1.5, (h) => {
    const variables = h.several(0, 3, () => h.fresh());
    const [produced, body] = [code`(values ${valuesFor(h, variables)})`, h.with(...variables).of()];
    if (h.below(2) === 0) return code`(let-values (((${names(variables)}) ${produced})) ${body})`;
    return code`(call-with-values (lambda () ${produced}) (lambda (${names(variables)}) ${body}))`;
  }),
  ruleFor("procedure", 4, (h) => {
    const [result] = h.type.parts;
    const parameters = parametersOf(h, h.type);
    const other = h.below(2) === 0 ? "(a b c d)" : "(a b c d . more)";
    const taken = code`((${names(parameters)}) ${h.with(...parameters).of(result)})`;
    return code`(case-lambda (${other} ${h.of(result)}) ${taken} (more ${h.atom(result)}))`;
  }),
  rule(0.3, (h) => {
    const x = h.fresh();
    const p = h.fresh(procedure([], x.type)).name;
    const body = code`(let ((${x.name} (${p}))) ${h.with(x).of()})`;
    return code`(let ((${p} (make-parameter ${h.of(x.type)}))) (parameterize ((${p} ${h.of(x.type)})) ${body}))`;
  }),
];

/** An expression that fails in any implementation. */
export function failure(h: Hole): Code {
  const early = () => {
    const [x, f, y] = [h.fresh(INTEGER), h.fresh(ACTION), h.fresh(INTEGER)];
    return code`(letrec* ((${f.name} (lambda () (+ ${y.name} 1))) (${x.name} (${f.name})) ${initialised(h, [y])}) ${h.atom()})`;
  };
  return h.pick<() => Code>([
    () => code`(car ${h.of(INTEGER)})`,
    () => code`(+ 1 (pass 'north))`,
    () => code`(quotient ${h.of(INTEGER)} (pass 0))`,
    () => code`(vector-ref (vector ${h.of()}) 1)`,
    () => code`(list-ref (list ${h.of()}) (+ 1 (abs ${h.of(INTEGER)})))`,
    () => code`((pass ${h.of(INTEGER)}) 1)`,
    () => code`((pass (lambda (a) a)))`,
    () => code`(error "stop" ${h.of(ANY)})`,
    early,
  ])();
}

export const EFFECTS: readonly Production[] = [
  ...statements,
  ...data,
  ...procedures,
  rule(0.15, (h) => code`(if ${h.of(BOOLEAN)} ${failure(h)} ${h.of()})`),
];
