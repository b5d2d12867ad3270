/** The ranges of integer results, against every pair of small operands. */
import { expect, test } from "vitest";
import { PRIMITIVES } from "../../src/builtins/primitives.js";
import { type AbstractValue, boundsOf } from "../../src/domain/abstract/value.js";
import { call, examples } from "./calls.js";
import { abstractDomain, apply } from "./coverage.js";

const domain = abstractDomain();
const { lattice } = domain;
const SMALL = [-3, -2, -1, 0, 1, 2, 3];

/** `1..5` is a range, with an end left out if it is infinite, and `1,5` is two constants. */
function operand(text: string) {
  const [low, high] = text.split("..");
  if (high !== undefined) return lattice.integers([Number(low || -Infinity), Number(high || Infinity)]);
  return text.split(",").reduce((all, each) => lattice.join(all, lattice.constant(Number(each))), lattice.bottom);
}

function shown(value: AbstractValue): string {
  return boundsOf(value)
    .map((bound) => (Number.isFinite(bound) ? bound : ""))
    .join("..");
}

test.each(examples`
  + 1,2 10 ⇒ 11..12
  + 0..9 1 ⇒ 1..
  - 1.. 1 ⇒ 0..
  - 0.. 1 ⇒ ..
  - 1..5 ⇒ ..-1
  * -2,3 4 ⇒ -8..12
  * 0 .. ⇒ 0..0
  abs .. ⇒ 0..
  square .. ⇒ 0..
  max .. 1 ⇒ 1..
  min 3,4 9 ⇒ 3..4
  quotient 7,9 2 ⇒ 3..4
  quotient 0.. 2 ⇒ 0..
  modulo .. 1.. ⇒ 0..
  remainder ..0 5 ⇒ ..0
  fx+ 0.. 1 ⇒ 1..
`)("%s lies in %s", (text, expected) => {
  const [name, ...operands] = text.split(" ");
  expect(shown(apply(domain, PRIMITIVES.get(name), operands.map(operand)).result)).toBe(expected);
});

test.each(examples`
  < 0..4 5 ⇒ true
  < 0..5 5 ⇒ false,true
  >= 0.. 0 ⇒ true
  = 1.. 0 ⇒ false
  fx> ..0 0.. ⇒ false
  zero? 1.. ⇒ false
  negative? 0.. ⇒ false
  positive? 1.. ⇒ true
  eqv? 1..3 4..5 ⇒ false
`)("%s gives %s", (text, expected) => {
  const [name, ...operands] = text.split(" ");
  expect(lattice.scalarsOf(apply(domain, PRIMITIVES.get(name), operands.map(operand)).result).join()).toBe(expected);
});

test("an argument that stands for any number more bounds nothing", () => {
  expect(shown(apply(domain, PRIMITIVES.get("-"), [operand("10"), operand("1")], true).result)).toBe("..");
});

test.each("+ - * max min quotient remainder modulo floor-quotient < <= =".split(" "))(
  "%s covers all that its operands' ends, and what lies between them, can give",
  (name) => {
    const spans = SMALL.flatMap((low) => SMALL.filter((high) => low <= high).map((high) => [low, high]));
    const missed = spans.flatMap((a) =>
      spans.flatMap((b) =>
        [",", ".."]
          .filter((mark) => {
            const { result } = apply(domain, PRIMITIVES.get(name), [operand(a.join(mark)), operand(b.join(mark))]);
            const members = (ends) => (mark === "," ? ends : SMALL.filter((n) => ends[0] <= n && n <= ends[1]));
            const divisors = members(b).filter((n) => n !== 0 || !/quo|rem|mod/.test(name));
            const results = members(a).flatMap((left) => divisors.map((right) => call(name, [left, right], null)));
            return results.some((each) => !lattice.includes(result, lattice.constant(each)));
          })
          .map((mark) => `${a.join(mark)} ${b.join(mark)}`),
      ),
    );
    expect(missed).toEqual([]);
  },
);
