/** Holds the built-in modules to the tables of the real implementations, and the shelves to themselves. */
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { allDocuments } from "../../src/builtins/catalogue/documents.js";
import { CATALOGUE } from "../../src/builtins/catalogue/index.js";
import { primitiveNamed } from "../../src/builtins/primitives.js";
import { Budget } from "../../src/engine/budget.js";
import { type Expression, type Variable, walk } from "../../src/ir/core.js";
import type { Arity, Signature } from "../../src/languages/scheme/catalogue.js";
import { DIALECT_NAMES } from "../../src/languages/scheme/dialects/dialect.js";
import { DIALECTS } from "../../src/languages/scheme/dialects/index.js";
import type { Binding } from "../../src/languages/scheme/expander/bindings.js";
import {
  headName,
  type Identifier,
  identifier,
  isIdentifier,
  type Syntax,
} from "../../src/languages/scheme/expander/syntax.js";
import { Files } from "../../src/languages/scheme/loader/files.js";
import { FrontEnd } from "../../src/languages/scheme/loader/front-end.js";
import { servicesWithin } from "../../src/tasks/load.js";

const SHELVES = [...allDocuments(fileURLToPath(new URL("../../src", import.meta.url))).keys()]
  .filter((name) => name.startsWith("shelf-"))
  .map((name) => name.slice("shelf-".length));

function frontEnd(isLazy: boolean): FrontEnd {
  const setting = { isLazy, main: undefined, tolerant: false };
  return new FrontEnd(new Files({}, () => {}), servicesWithin(new Budget()), setting);
}

const STRICT = frontEnd(false);

function primitiveArities(key: string): Arity[] | undefined {
  const primitive = primitiveNamed(key);
  return primitive && [primitive];
}

/** Undefined where only a run can tell, as when a call makes the procedure. */
function aritiesOf(value: Expression | undefined, locals = new Map<Variable, Expression>()): Arity[] | undefined {
  switch (value?.kind) {
    case "lambda":
      return value.clauses.map(({ parameters: { length }, rest }) => ({
        least: length,
        most: rest ? Infinity : length,
      }));
    case "builtin":
      return primitiveArities(value.name);
    case "record-operation": {
      const count = { construct: value.fields.length, test: 1, get: 1, set: 2 }[value.role];
      return [{ least: count, most: count }];
    }
    case "literal":
      return [];
    case "reference":
      return aritiesOf(locals.get(value.variable) ?? STRICT.shelves.definitionOf(value.variable)?.value, locals);
    case "let":
      for (const [index, variable] of value.variables.entries()) locals.set(variable, value.values[index]);
      return aritiesOf(value.body, locals);
    case "block":
      for (const step of value.steps) if (step.kind === "define") locals.set(step.variable, step.value);
      return aritiesOf(value.steps.at(-1), locals);
    default:
      return undefined;
  }
}

function aritiesOfBinding(binding: Binding): Arity[] | undefined {
  if (binding.kind === "primitive") return primitiveArities(binding.key);
  return binding.kind === "variable" ? aritiesOf(STRICT.shelves.definitionOf(binding.variable)?.value) : undefined;
}

/** No clause has so many parameters, so this stands for any greater count. */
const MANY = 40;

/** Whether the bare name of a macro stands for a value, as that of an R6RS record type does. */
function isExpression(binding: Binding, name: string): boolean {
  if (binding.kind !== "macro") return false;
  const { context, text } = binding;
  const use = identifier(name, context.scopes, text);
  return typeof attempt(() => STRICT.expander.transform(binding, use, context)) !== "string";
}

/** Real syntax that evaluates all its operands, so that a procedure can stand for it. */
const CALL_LIKE = /^(?:(?:er|ir|r?sc)-macro-transformer|test-(?:begin|end|skip|expect-fail|match-\w+|result-ref))$/;

function offence(name: string, binding: Binding | undefined, signature: Signature): string | undefined {
  if (binding === undefined) return "has no binding";
  if (binding.kind === "foreign") return undefined;
  const isSyntax = binding.kind !== "variable" && binding.kind !== "primitive";
  if (signature.kind === "syntax") return isSyntax || CALL_LIKE.test(name) ? undefined : "is not syntax";
  if (isSyntax) return isExpression(binding, name) ? undefined : "is syntax";
  if (signature.kind !== "procedure" || signature.arities === undefined) return undefined;
  const modelled = aritiesOfBinding(binding);
  const takes = (arities: readonly Arity[], count: number): boolean =>
    arities.some(({ least, most }) => least <= count && count <= most);
  const { arities } = signature;
  const refused = Array.from({ length: MANY }, (_, count) => count).find(
    (count) => modelled !== undefined && takes(arities, count) && !takes(modelled, count),
  );
  return refused === undefined ? undefined : `refuses ${refused} arguments`;
}

/** One form that cannot be expanded should not hide the other offenders. */
function attempt<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    return `fails: ${error}`;
  }
}

test.each(DIALECT_NAMES.filter((name) => CATALOGUE.table(name)))("the models of %s fit its table", (dialect) => {
  const modules = new Set(CATALOGUE.allModules().map(({ name }) => name));
  const offenders = new Map<string, string>();
  let compared = 0;
  for (const module of modules) {
    for (const [name, signature] of CATALOGUE.table(dialect)?.exportsOf(module) ?? []) {
      const found = attempt(() =>
        offence(name, STRICT.builtins.exportsOf(module, DIALECTS[dialect])?.find(name), signature),
      );
      if (found !== undefined && !offenders.has(`${name} ${found}`)) offenders.set(`${name} ${found}`, module);
      compared++;
    }
  }
  expect([...offenders].map(([what, module]) => `${module} ${what}`)).toEqual([]);
  expect(compared).toBeGreaterThan(100);
});

function unquotedNames(syntax: Syntax): Identifier[] {
  if (syntax.shape === "atom") return isIdentifier(syntax) ? [syntax] : [];
  return headName(syntax) === "quote" || headName(syntax) === "%from" ? [] : syntax.items.flatMap(unquotedNames);
}

/** A template's names are resolved only when it is used. Those that start with % can be checked before. */
function unboundIn({ shelves }: FrontEnd, shelf: string, name: string): string[] {
  const binding = shelves.named(shelf).find(name);
  if (binding === undefined) return [name];
  if (binding.kind === "macro") {
    const mentioned = unquotedNames(binding.text).filter(({ value }) => /^%./.test(value) && value !== "%private");
    return mentioned.filter(({ value, scopes }) => !scopes.resolve(value)).map(({ value }) => value);
  }
  const definition = binding.kind === "variable" ? shelves.definitionOf(binding.variable) : undefined;
  const unbound: string[] = [];
  if (definition) walk(definition, (part) => void (part.kind === "unknown" && unbound.push(part.variable.name)));
  return unbound;
}

test.each(SHELVES)("every form on the shelf %s expands with no unbound name", (shelf) => {
  const [front, place] = shelf === "lazy" ? [frontEnd(true), "common"] : [STRICT, shelf];
  const offenders = Object.keys(CATALOGUE.shelf(shelf)?.forms ?? {}).flatMap((name) => {
    const found = attempt(() => [...new Set(unboundIn(front, place, name))].map((unbound) => `uses ${unbound}`));
    return [found].flat().map((what) => `${name} ${what}`);
  });
  expect(offenders).toEqual([]);
});
