import { describe, expect, test } from "vitest";
import { PRIMITIVES } from "../../src/builtins/primitives.js";
import { walk } from "../../src/ir/core.js";
import { Source } from "../../src/ir/source.js";
import { loadProgram } from "../../src/languages/program.js";
import { KEYWORDS } from "../../src/languages/scheme/expander/keywords.js";
import { standardLibrary } from "../../src/languages/scheme/library/exports.js";
import { libraryDefinition, libraryNames } from "../../src/languages/scheme/library/index.js";
import { readSource } from "../../src/languages/scheme/reader/index.js";

const SERVICES = {
  primitives: PRIMITIVES,
  evaluator: () => expect.unreachable("the library has no define-macro"),
  checkBudget() {},
};

function isBuiltIn(name, language) {
  return (
    libraryDefinition(name, language) !== undefined ||
    PRIMITIVES.has(name) ||
    KEYWORDS.some((keyword) => keyword.name === name)
  );
}

/** The unbound names in all of the library that a name brings in. One that lazy Scheme refuses brings in nothing. */
function unboundBehind(name, language) {
  const unbound = [];
  try {
    const program = loadProgram(`|${name}|`, { language }, SERVICES);
    for (const root of [program.body, ...program.library]) {
      walk(root, (expression) => void (expression.kind === "unknown" && unbound.push(expression.variable.name)));
    }
  } catch (error) {
    if (!String(error).includes(`${name} is not available in lazy Scheme`)) throw error;
  }
  return unbound;
}

describe.each(["scheme", "lazy"] as const)("the library of %s", (language) => {
  const names = libraryNames(language);
  const textOf = (name) => libraryDefinition(name, language) ?? "";

  test("gives one whole form for each name", () => {
    expect(names.filter((name) => readSource(new Source(name, textOf(name))).data.length !== 1)).toEqual([]);
  });

  test("expands each procedure with no unbound name", () => {
    const procedures = names.filter((name) => !name.startsWith("%") && !textOf(name).startsWith("(define-syntax"));
    expect(procedures).toContain("map");
    expect(procedures.flatMap((name) => unboundBehind(name, language))).toEqual([]);
  });

  test("defines each private name that it uses, in macros too", () => {
    const used = new Set(names.flatMap((name) => textOf(name).match(/(?<=[\s(])%[^\s()]+/g) ?? []));
    expect([...used].filter((name) => name !== "%continuation" && !isBuiltIn(name, language))).toEqual([]);
  });
});

test("the names of a record type share one form", () => {
  expect(libraryDefinition("set-box!", "scheme")).toBe(libraryDefinition("box?", "scheme"));
  expect(libraryDefinition("box", "scheme")).toMatch(/^\(define-record-type/);
});

test("the lazy overlay is hidden from strict Scheme", () => {
  expect(libraryDefinition("cycle", "lazy")).toBeDefined();
  expect(libraryDefinition("cycle", "scheme")).toBeUndefined();
});

const R7RS = "base case-lambda char complex cxr eval file inexact lazy load process-context r5rs read repl time write";

test.each([
  ...`${R7RS} list box`.split(" ").map((name) => `(scheme ${name})`),
  ...[0, 1, 2, 6, 8, 9, 11, 16, 23, 26, 28, 31, 34, 39, 45, 69, 98, 111].map((number) => `(srfi ${number})`),
  ...["format", "receive"].map((name) => `(ice-9 ${name})`),
  "(absint security)",
])("all that %s exports exists", (library) => {
  expect(standardLibrary(library)?.filter((name) => !isBuiltIn(name, "scheme"))).toEqual([]);
});
