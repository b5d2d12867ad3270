/** Whole Scheme programs: some helpers, some definitions, and a use of each. */
import { type Language, withHelpers } from "../arbitrary.js";
import type { Binding, Hole, Production } from "../hole.js";
import { type Code, code } from "../tree.js";
import { BOOLEAN, EFFECT, INTEGER, listOf, mentions, SYMBOL, type Type, type TypeKind } from "../types.js";
import { CONTINUATIONS, ESCAPING_HANDLER, EXCEPTIONS, PERMISSIONS } from "./control.js";
import { EFFECTS } from "./effects.js";
import { call, defineProcedure, defineValue, literal } from "./forms.js";
import { LAZY } from "./lazy.js";
import { PURE } from "./pure.js";

export interface SchemeFeatures {
  /** `call/cc`, to escape and to re-enter, and `dynamic-wind`. Default: on. */
  callcc?: boolean;
  /** `raise`, `raise-continuable`, handlers, `guard`, and primitives whose failures are caught. Default: off. */
  exceptions?: boolean;
  /** `(absint security)`. Default: off. */
  permissions?: boolean;
}

const HELPERS: readonly (readonly [RegExp, string])[] = [
  [
    /node/,
    `(define-record-type node (make-node count item action) node?
  (count node-count set-node-count!) (item node-item set-node-item!) (action node-action set-node-action!))`,
  ],
  [/spend!/, "(define fuel 30)\n(define (spend!) (set! fuel (- fuel 1)) (> fuel 0))"],
  [/checkpoint|resume!/, "(define saved #f)"],
  [/checkpoint/, "(define (checkpoint n) (call/cc (lambda (k) (set! saved k) n)))"],
  [/resume!/, "(define (resume! n) (let ((k saved)) (set! saved #f) (if (and k (spend!)) (k n))))"],
  [/pass/, "(define (pass x) x)"],
  [/either/, "(define (either which x y) (if which x y))"],
  [/always/, "(define (always x) (lambda () x))"],
  [/chain/, "(define (chain f g) (lambda (x) (f (g x))))"],
  [/twice/, "(define (twice f) (chain f f))"],
  [/fold-over/, "(define (fold-over f x xs) (if (null? xs) x (fold-over f (f (car xs) x) (cdr xs))))"],
  [/map-over/, "(define (map-over f xs) (if (pair? xs) (cons (f (car xs)) (map-over f (cdr xs))) '()))"],
  [/count-from/, "(define (count-from n) (cons n (count-from (+ n 1))))"],
  // Implementations differ in how they print procedures, records, promises and cycles.
  [
    /\(show /,
    `(define (outline x depth)
  (cond ((or (number? x) (symbol? x) (boolean? x) (string? x) (null? x)) x)
        ((and (pair? x) (> depth 0)) (cons (outline (car x) (- depth 2)) (outline (cdr x) (- depth 1))))
        ((and (vector? x) (> depth 0)) (vector (outline (vector-ref x 0) (- depth 2))))
        (else 'other)))
(define (show x) (write (outline x 6)) (newline))`,
  ],
];

const PURE_KINDS: readonly TypeKind[] = [
  ...(["integer", "integer", "integer", "boolean", "symbol", "string", "any", "any"] as const),
  ...(["list", "list", "pair", "procedure", "procedure", "procedure"] as const),
];

/** Definitions, each followed by what `use` makes of it. Gives the forms, and the scope after them. */
function definitions(top: Hole, count: number, use: (hole: Hole, binding: Binding) => Code[]): [Code[], Hole] {
  const forms: Code[] = [];
  let hole = top;
  for (let index = 0; index < count; index++) {
    const before = hole;
    forms.push(
      before.form(() => {
        const { binding, form } = before.below(3) === 0 ? defineValue(before) : defineProcedure(before);
        hole = before.with(binding);
        return code`${form}\n`;
      }),
    );
    forms.push(...use(hole, hole.scope[hole.scope.length - 1]));
  }
  return [forms, hole];
}

/** An expression that uses a definition, and its type. */
function exercise(hole: Hole, binding: Binding): [Code, Type] {
  return binding.type.kind === "procedure"
    ? [call(hole, binding), binding.type.parts[0]]
    : [binding.name, binding.type];
}

/** A list that depends on every definition, and prints alike in any implementation. */
function summary(hole: Hole): Code {
  const items = hole.scope.map((binding) =>
    hole.form(() => {
      const [use, type] = exercise(hole, binding);
      if (!mentions(type, "procedure", "any", "stream")) return code`\n  ${use}`;
      const x = hole.fresh(type);
      return code`\n  (let ((${x.name} ${use})) ${hole.with(x).of(hole.pick([INTEGER, BOOLEAN, listOf(SYMBOL)]))})`;
    }),
  );
  return code`(list${items})`;
}

function language(size: number, productions: readonly Production[], kinds: readonly TypeKind[], header: string) {
  return {
    grammar: { productions, kinds, literal },
    size: 4 + 2 * size,
    complete: (text: string) => header + withHelpers(HELPERS, text),
  };
}

export function strictScheme(size: number, features: SchemeFeatures): Language {
  const { callcc = true, exceptions = false, permissions = false } = features;
  const productions = [
    ...PURE,
    ...EFFECTS,
    ...(callcc ? CONTINUATIONS : []),
    ...(exceptions ? EXCEPTIONS : []),
    ...(exceptions && callcc ? [ESCAPING_HANDLER] : []),
    ...(permissions ? PERMISSIONS : []),
  ];
  const imports = "(import (scheme base) (scheme write) (scheme lazy) (scheme case-lambda) (absint security))\n";
  const uses = (hole: Hole, binding: Binding) => [
    hole.form(() => code`${hole.of(EFFECT)}\n`),
    ...hole.several(1, binding.type.kind === "procedure" ? 2 : 1, () =>
      hole.form(() => code`(show ${exercise(hole, binding)[0]})\n`),
    ),
  ];
  return {
    ...language(size, productions, [...PURE_KINDS, "pair", "vector", "record", "promise"], permissions ? imports : ""),
    program(top) {
      const [forms, hole] = definitions(top, size, uses);
      return code`${forms}${hole.of(hole.someType())}\n`;
    },
  };
}

export function pureScheme(size: number, count: number): Language {
  return {
    ...language(size, PURE, PURE_KINDS, ""),
    program(top) {
      const [forms, hole] = definitions(top, count, () => []);
      return code`${forms}${summary(hole)}\n`;
    },
  };
}

export function lazyScheme(size: number): Language {
  return {
    ...language(size, [...PURE, ...LAZY], [...PURE_KINDS, "stream", "stream"], "#lang lazy\n"),
    program(top) {
      const [forms, hole] = definitions(top, size, () => []);
      return code`${forms}(write (!! ${summary(hole)}))\n`;
    },
  };
}
