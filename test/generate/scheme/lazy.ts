/** What only makes sense by need: arguments that would fail or loop if they were evaluated, and endless data. */
import { type Hole, type Production, rule, ruleFor } from "../hole.js";
import { code } from "../tree.js";
import { ACTION, BOOLEAN, INTEGER, STREAM } from "../types.js";

const FAILURES = ["(car '())", "(quotient 1 0)", '(error "stop")', "(pass 1 2)", "(letrec ((a (+ a 1))) a)"];
const bottom = (h: Hole): string => h.pick([...FAILURES, "(let spin () (spin))"]);

export const LAZY: readonly Production[] = [
  rule(1.5, (h) => code`((lambda (unused) ${h.of()}) ${bottom(h)})`),
  rule(1, (h) => code`(either #t ${h.of()} ${bottom(h)})`),
  rule(1, (h) => code`(cdr (cons ${bottom(h)} ${h.of()}))`),
  rule(1, (h) => {
    const x = h.fresh(h.type);
    return code`(let ((${x.name} ${h.of()})) (either ${h.with(x).of(BOOLEAN)} ${x.name} ${h.with(x).of()}))`;
  }),
  // A value defined in terms of a later one. Racket would not delay a bare variable.
  rule(1, (h) => {
    const [x, y] = [h.fresh(), h.fresh()];
    return code`(letrec ((${x.name} (pass ${h.with(y).of(x.type)})) (${y.name} ${h.of(y.type)})) ${h.with(x, y).of()})`;
  }),
  rule(0.5, (h) => code`(! ${h.of()})`),
  rule(0.15, (h) => code`(if ${h.of(BOOLEAN)} ${h.pick(FAILURES)} ${h.of()})`),
  ruleFor("stream", 8, (h) => code`(cons ${h.of(INTEGER)} ${h.of()})`),
  ruleFor("stream", 4, (h) => code`(cdr ${h.of()})`),
  ruleFor("stream", 6, (h) => code`(map ${h.of(ACTION)} ${h.of()})`),
  ruleFor("stream", 4, (h) => code`(count-from ${h.of(INTEGER)})`),
  ruleFor("stream", 10, (h) => {
    const s = h.fresh(STREAM).name;
    const rest = h.pick([() => s, () => code`(map ${h.of(ACTION)} ${s})`, () => code`(map + ${s} ${h.of()})`])();
    return code`(letrec ((${s} (cons ${h.of(INTEGER)} ${rest}))) ${s})`;
  }),
  ruleFor("integer", 8, (h) => code`(list-ref ${h.of(STREAM)} ${h.below(5)})`),
  ruleFor("integer", 1, (h) => code`(length (list ${bottom(h)} ${h.of(h.someType())}))`),
  ruleFor("list", 15, (h) =>
    h.type.parts[0].kind === "integer" ? code`(take ${1 + h.below(4)} ${h.of(STREAM)})` : undefined,
  ),
];
