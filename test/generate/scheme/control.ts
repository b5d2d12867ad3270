/** Continuations, exceptions and stack inspection. */
import { type Hole, type Production, rule, ruleFor } from "../hole.js";
import { type Code, code } from "../tree.js";
import { ANY, BOOLEAN, EFFECT, INTEGER, procedure, type } from "../types.js";
import { failure } from "./effects.js";

/** Every jump spends fuel, since it may go back. */
export const CONTINUATIONS: readonly Production[] = [
  rule(2, (h) => {
    const k = h.fresh(type("escape", h.type));
    return code`(call/cc (lambda (${k.name}) ${h.with(k).of()}))`;
  }),
  rule(8, (h) => {
    const k = h.variable(({ kind }) => kind === "escape");
    return k && code`(if (and ${h.of(BOOLEAN)} (spend!)) (${k.name} ${h.of(k.type.parts[0])}) ${h.of()})`;
  }),
  rule(0.7, (h) => {
    const [k, x] = [h.fresh(type("escape", h.type)).name, h.fresh(h.type)];
    const captured = code`(call/cc (lambda (here) (set! ${k} here) ${h.of()}))`;
    const again = code`(if (and ${k} (spend!)) (let ((back ${k})) (set! ${k} #f) (back ${h.with(x).of()})) ${x.name})`;
    return code`(let* ((${k} #f) (${x.name} ${captured})) ${h.with(x).of(EFFECT)} ${again})`;
  }),
  ruleFor("integer", 3, (h) => code`(checkpoint ${h.of()})`),
  ruleFor("effect", 2, (h) => code`(resume! ${h.of(INTEGER)})`),
  rule(1, (h) => code`(dynamic-wind (lambda () (show 'in)) (lambda () ${h.of()}) (lambda () (show ${h.atom(ANY)})))`),
];

/** What an error object holds differs between implementations. */
const CAUGHT = "(if (error-object? caught) 'error caught)";

/** An expression that is likely to raise: at once, or from within a procedure. */
function risky(h: Hole): Code {
  const raising = h.pick<() => Code>([
    () => code`(raise ${h.of(ANY)})`,
    () => code`(raise ${h.atom(INTEGER)})`,
    () => failure(h),
  ])();
  const thrower = h.fresh(procedure([], h.type));
  const body = code`(if ${h.of(BOOLEAN)} (${thrower.name}) ${h.of()})`;
  return code`(let ((${thrower.name} (pass (lambda () ${raising})))) ${h.of(EFFECT)} ${body})`;
}

function handling(h: Hole): Code {
  const x = h.fresh(ANY);
  return code`(let ((${x.name} ${CAUGHT})) ${h.with(x).of()})`;
}

/** A handler procedure does little before it returns or escapes: Guile ignores handlers installed within a handler. */
export const EXCEPTIONS: readonly Production[] = [
  rule(1.5, (h) => code`(guard (caught ((symbol? caught) ${h.of()}) (else ${handling(h)})) ${risky(h)})`),
  rule(
    0.7,
    (h) => code`(guard (caught (else ${handling(h)})) (guard (caught ((number? caught) ${h.of()})) ${risky(h)}))`,
  ),
  rule(1, (h) => {
    const x = h.fresh(INTEGER);
    const body = code`(let ((${x.name} (raise-continuable ${h.of(ANY)}))) ${h.with(x).of()})`;
    return code`(with-exception-handler (lambda (caught) (show ${CAUGHT}) ${h.atom(INTEGER)}) (lambda () ${body}))`;
  }),
  ruleFor("integer", 0.1, (h) => code`(raise-continuable ${h.of(ANY)})`),
];

export const ESCAPING_HANDLER: Production = rule(1, (h) => {
  const handler = code`(lambda (caught) (leave (lambda () ${handling(h)})))`;
  return code`((call/cc (lambda (leave) (with-exception-handler ${handler} (lambda () (always ${risky(h)}))))))`;
});

const permissions = (h: Hole): string => h.pick(["()", "(disk)", "(net)", "(disk net)", "(net clock)"]);

export const PERMISSIONS: readonly Production[] = [
  rule(3, (h) => code`(frame ${permissions(h)} ${h.of()})`),
  rule(2, (h) => code`(grant ${permissions(h)} ${h.of()})`),
  rule(4, (h) => code`(test ${permissions(h)} ${h.of()} ${h.below(20) === 0 ? "(fail)" : h.of()})`),
];
