/** Tables of small programs, for the tests of CHICKEN, MIT Scheme and Gambit. */
import { expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import type { DialectName } from "../../src/languages/scheme/dialects/dialect.js";

type Dialect = DialectName | undefined;

function seriousRules(text: string, dialect: Dialect): string[] {
  const { findings, opaque } = analyse(text, { dialect });
  expect(opaque).toEqual([]);
  return findings.filter(({ severity }) => severity !== "note").map(({ rule }) => rule);
}

/** Each program prints this, and has no error, no warning and no opaque code. With no dialect, it is detected. */
export function prints(dialect: Dialect, cases: readonly (readonly [string, string])[]): void {
  test.each(cases)("%s", (text, expected) => {
    const { failure, output } = run(text, { dialect });
    expect({ failure, output }).toEqual({ failure: undefined, output: expected });
    expect(seriousRules(text, dialect)).toEqual([]);
  });
}

/** Each program has errors and warnings of just these rules. */
export function finds(dialect: Dialect, cases: readonly (readonly [string, ...string[]])[]): void {
  test.each(cases)("%s is linted", (text, ...rules) => expect(seriousRules(text, dialect)).toEqual(rules));
}
