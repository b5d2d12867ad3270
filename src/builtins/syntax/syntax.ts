/**
 * The primitives on syntax objects. An analysis does not look into those: what goes into one escapes, and what comes
 * out of one is unknown.
 */
import { BOOLEAN, Kind, type Kinds } from "../../data/kinds.js";
import { brief } from "../../data/printer/index.js";
import { listOf, Pair, type Value, Vector } from "../../data/values.js";
import { type Declaration, type Primitive, primitive } from "../../domain/primitive.js";
import { anything, ofKinds } from "../../domain/types.js";
import type { Site } from "../../ir/builder.js";
import { InputError } from "../../ir/source.js";
import { isBuiltinValue, meanTheSame, resolve } from "../../languages/scheme/expander/bindings.js";
import {
  CompiledPattern,
  CompiledRules,
  CompiledTemplate,
  Matches,
} from "../../languages/scheme/expander/macros/compiled.js";
import { Invocation } from "../../languages/scheme/expander/macros/invocation.js";
import { Matcher } from "../../languages/scheme/expander/macros/patterns.js";
import { Transcriber } from "../../languages/scheme/expander/macros/transcriber.js";
import { Meter } from "../../languages/scheme/expander/meter.js";
import { quoted, unquoted } from "../../languages/scheme/expander/quoting.js";
import { BadSyntax } from "../../languages/scheme/expander/shapes.js";
import {
  type Identifier,
  identifier,
  isIdentifier,
  isSameIdentifier,
  isSyntax,
  type Syntax,
} from "../../languages/scheme/expander/syntax.js";
import { Failed } from "../../runtime/failure.js";
import type { Runtime } from "../../runtime/runtime.js";

const aSyntaxObject = { ...ofKinds<Syntax>("a syntax object", Kind.Syntax), doubtful: Kind.Syntax, accepts: isSyntax };
const anIdentifier = {
  ...ofKinds<Identifier>("an identifier", Kind.Syntax),
  doubtful: Kind.Syntax,
  accepts: isIdentifier,
};

/** The abstract meaning of a primitive that may keep its arguments inside what it gives. */
function keeping(kinds: Kinds): Pick<Declaration, "gives" | "partial" | "unknown"> {
  const gives: Declaration["gives"] = (args, heap) => {
    for (const value of args) heap.escape(value);
    // The unknown value stands for these too, since a run may make pairs and vectors here.
    const unknown = heap.of(Kind.Unknown);
    if (kinds & Kind.Unknown) heap.escape(heap.join(heap.cons(unknown, unknown), heap.vector(unknown)));
    return heap.of(kinds);
  };
  return { gives, partial: true, unknown: true };
}

function invocationOf({ macroUse }: Runtime): Invocation | undefined {
  return macroUse instanceof Invocation ? macroUse : undefined;
}

function requireInvocation(runtime: Runtime): Invocation {
  const invocation = invocationOf(runtime);
  if (invocation === undefined)
    throw new Failed({ rule: "other", detail: "no macro is being expanded", doubtful: true });
  return invocation;
}

function meterOf(runtime: Runtime): Meter {
  return invocationOf(runtime)?.meter ?? new Meter(() => runtime.budget.check());
}

/** Outside a transformer, the expander's refusals are failures of the run. */
function failing<T>(runtime: Runtime, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || (invocationOf(runtime) && !(error instanceof BadSyntax))) throw error;
    throw new Failed({ rule: "other", detail: error.message });
  }
}

function expected<T>(value: Value, kind: abstract new (...args: never[]) => T): T {
  if (value instanceof kind) return value;
  throw new Failed({ rule: "other", detail: "only the expander can make this argument" });
}

function toDatum(value: Value, runtime: Runtime, depth = 0): Value {
  if (isSyntax(value)) return quoted(value, meterOf(runtime));
  if (typeof value === "string") return invocationOf(runtime)?.aliases.identifierFor(value)?.value ?? value;
  if (depth > MAX_DEPTH) return value;
  if (value instanceof Vector) return new Vector(value.items.map((item) => toDatum(item, runtime, depth + 1)));
  const items: Value[] = [];
  let rest: Value = value;
  for (let landmark: Value = null; rest instanceof Pair; rest = rest.cdr) {
    if (rest === landmark) return value;
    if ((items.push(toDatum(rest.car, runtime, depth + 1)) & (items.length - 1)) === 0) landmark = rest;
  }
  return items.length === 0 ? value : listOf(items, toDatum(rest, runtime, depth + 1));
}

/** Deeper data than this is circular, and holds no syntax. */
const MAX_DEPTH = 1_000;

function siteOf(runtime: Runtime, fallback: Site): Site {
  return invocationOf(runtime)?.site ?? fallback;
}

export const SYNTAX_PRIMITIVES: readonly Primitive[] = [
  primitive("%syntax-match", {
    takes: [anything, anything],
    run([value, compiled], runtime) {
      const { pattern, site } = expected(compiled, CompiledPattern);
      const matcher = new Matcher(meterOf(runtime), siteOf(runtime, site));
      return failing(runtime, () => matcher.match(pattern, value)) && new Matches(matcher.matches);
    },
    ...keeping(Kind.Syntax | Kind.False),
  }),
  primitive("%no-syntax-match", {
    takes: [anything],
    run([value], runtime) {
      throw new Failed({
        rule: "other",
        category: "syntax",
        subject: "syntax-case",
        detail: `no clause matches ${brief(toDatum(value, runtime), 80)}`,
      });
    },
    gives(_, heap) {
      heap.fail({ rule: "other", category: "syntax" });
      return heap.bottom;
    },
    partial: true,
    ends: "failing",
  }),
  primitive("%syntax-fill", {
    takes: [anything],
    rest: anything,
    run([compiled, ...holders], runtime) {
      const { template, sources, rescope } = expected(compiled, CompiledTemplate);
      const matches = sources.map(([holder, slot]) => expected(holders[holder] ?? null, Matches).matches[slot]);
      const transcriber = new Transcriber(meterOf(runtime), matches, rescope, invocationOf(runtime)?.use);
      return failing(runtime, () => transcriber.value(template));
    },
    ...keeping(Kind.Unknown),
  }),
  primitive("%apply-rules", {
    takes: [anything, aSyntaxObject],
    run([compiled, form], runtime) {
      const { rules, rescope } = expected(compiled, CompiledRules);
      return failing(runtime, () => rules.apply(form, invocationOf(runtime)?.use ?? form, rescope));
    },
    ...keeping(Kind.Unknown),
  }),
  primitive("identifier?", {
    takes: [anything],
    run: ([value]) => isIdentifier(value),
    gives: ([value], heap) => heap.boolean((value.kinds & (Kind.Syntax | Kind.Unknown)) !== 0, true),
    tests: anIdentifier,
  }),
  primitive("%syntax?", {
    takes: [anything],
    run: ([value]) => isSyntax(value),
    gives: ([value], heap) => heap.boolean((value.kinds & (Kind.Syntax | Kind.Unknown)) !== 0, true),
    tests: aSyntaxObject,
  }),
  primitive("free-identifier=?", {
    takes: [anIdentifier, anIdentifier],
    run: ([a, b]) => meanTheSame(a, b),
    gives: BOOLEAN,
  }),
  primitive("bound-identifier=?", {
    takes: [anIdentifier, anIdentifier],
    run: ([a, b]) => isSameIdentifier(a, b),
    gives: BOOLEAN,
  }),
  primitive("syntax->datum", {
    takes: [anything],
    run: ([value], runtime) => failing(runtime, () => toDatum(value, runtime)),
    ...keeping(Kind.Unknown),
  }),
  primitive("%datum->syntax", {
    takes: [aSyntaxObject, anything],
    run([like, given], runtime) {
      const invocation = invocationOf(runtime);
      const value = invocation?.stage.files.placed(given, like.scopes, invocation.use.span.source) ?? given;
      return failing(runtime, () => unquoted(value, like.scopes, siteOf(runtime, like), meterOf(runtime)));
    },
    ...keeping(Kind.Unknown),
  }),
  primitive("%temporary", {
    takes: [aSyntaxObject],
    run: ([like], runtime) => identifier(runtime.freshSymbol("t"), like.scopes, siteOf(runtime, like)),
    gives: Kind.Syntax,
    effect: true,
  }),
  primitive("%syntax-local-value", {
    takes: [anIdentifier],
    optional: [anIdentifier],
    run: ([name, key], runtime) => requireInvocation(runtime).lookUp(name, key),
    ...keeping(Kind.Unknown),
  }),
  primitive("%binding-kind", {
    takes: [anIdentifier],
    run: ([name]) => kindOfBinding(name),
    gives: Kind.Symbol | Kind.False,
    effect: true,
  }),
  // An environment of syntactic closures is an identifier that stands in it.
  primitive("%environment", {
    takes: [anything],
    run([isUse], runtime) {
      const { useScopes, definitionScopes, site } = requireInvocation(runtime);
      return identifier("environment", isUse === false ? definitionScopes : useScopes, site);
    },
    gives: Kind.Syntax,
    partial: true,
    effect: true,
  }),
  primitive("%syntax->data", {
    takes: [aSyntaxObject, anything],
    run([syntax, plain], runtime) {
      return requireInvocation(runtime).toData(syntax, isSyntax(plain) ? plain.scopes : plain === true ? "all" : null);
    },
    ...keeping(Kind.Unknown),
  }),
  primitive("%data->syntax", {
    takes: [aSyntaxObject, anything, anything],
    run: ([environment, data, returns], runtime) =>
      requireInvocation(runtime).toSyntax(data, environment.scopes, returns !== false),
    ...keeping(Kind.Unknown),
  }),
];

/** variable, syntax, built-in or unknown; false if the name is unbound. */
function kindOfBinding(name: Identifier): Value {
  const binding = resolve(name);
  if (binding === undefined) return false;
  if (binding.kind === "foreign") return binding.declared ? "built-in" : "unknown";
  if (isBuiltinValue(binding)) return "built-in";
  return binding.kind === "variable" ? "variable" : "syntax";
}
