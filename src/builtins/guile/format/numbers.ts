/** The texts of numbers under `format`. */
import { formatNumber } from "../../../data/numbers/format.js";
import { Float, type Integer } from "../../../data/values.js";
import { decline, refuse } from "../../support/checks.js";

/** With a separator between each group of `size` digits. */
export function groupedText(value: Integer, radix: number, separator: string, size: number): string {
  const digits = (value < 0 ? -value : value).toString(radix);
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= Math.max(size, 1))
    groups.push(digits.slice(Math.max(0, end - size), end));
  return (value < 0 ? "-" : "") + groups.reverse().join(separator);
}

/** The shortest digits of a magnitude, and the place of the point among them. */
function decimal(magnitude: number): [digits: string, point: number] {
  const [mantissa, exponent] = magnitude.toExponential().split("e");
  return [mantissa.replace(".", ""), Number(exponent) + 1];
}

/** It rounds the shortest decimal form, half up, so 1.005 is 1.01. */
function fixedDigits(digits: string, point: number, decimals = Math.max(1, digits.length - point)): string {
  const kept = point + decimals;
  const whole = BigInt(digits.padEnd(kept, "0").slice(0, Math.max(kept, 0)) || 0) + (digits[kept] >= "5" ? 1n : 0n);
  const text = whole.toString().padStart(decimals + 1, "0");
  return `${text.slice(0, text.length - decimals)}.${text.slice(text.length - decimals)}`;
}

const signOf = (value: number, plus: boolean): string => (value < 0 || Object.is(value, -0) ? "-" : plus ? "+" : "");

/** `scale` is a power of ten to multiply by. */
export function fixedText(value: number, decimals: number | undefined, scale: number, plus: boolean): string {
  if (!Number.isFinite(value)) return formatNumber(new Float(value));
  const [digits, point] = decimal(Math.abs(value));
  return signOf(value, plus) + fixedDigits(digits, point + scale, decimals);
}

export function exponentText(value: number, decimals: number | undefined, width: number, plus: boolean): string {
  if (!Number.isFinite(value)) return formatNumber(new Float(value));
  const [digits, point] = decimal(Math.abs(value));
  const carries = fixedDigits(digits, 1, decimals).startsWith("10");
  const exponent = point - (carries ? 0 : 1);
  const power = (exponent < 0 ? "-" : "+") + `${Math.abs(exponent)}`.padStart(width, "0");
  return `${signOf(value, plus)}${fixedDigits(carries ? "1" : digits, 1, decimals)}E${power}`;
}

const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

/** The old style has no subtraction: 4 is IIII. */
export function romanText(value: Integer, old: boolean): string {
  if (value < 1 || value > 99_999) return refuse(`${value} has no Roman numeral`);
  let left = Number(value);
  let text = "";
  for (const [numeral, worth] of NUMERALS) {
    if (old && numeral.length > 1) continue;
    text += numeral.repeat(Math.floor(left / worth));
    left %= worth;
  }
  return text;
}

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const POWERS = Object.entries({ trillion: 1e12, billion: 1e9, million: 1e6, thousand: 1e3, hundred: 100 });

export function cardinalText(value: number): string {
  if (Math.abs(value) >= 1e15) return decline("the number is too big to put in words");
  if (value < 0) return `minus ${cardinalText(-value)}`;
  if (value < 20) return SMALL[value];
  const [word, worth] = POWERS.find(([, power]) => value >= power) ?? ["", 10];
  const count = Math.floor(value / worth);
  const head = worth === 10 ? TENS[count - 2] : `${cardinalText(count)} ${word}`;
  return value % worth === 0
    ? head
    : head + (worth === 10 ? "-" : worth === 100 ? " " : ", ") + cardinalText(value % worth);
}

const ORDINALS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    one: "first",
    two: "second",
    three: "third",
    five: "fifth",
    eight: "eighth",
    nine: "ninth",
    twelve: "twelfth",
  }),
);

export function ordinalText(value: number): string {
  return cardinalText(value).replace(/[a-z]+$/, (word) => ORDINALS.get(word) ?? `${word.replace(/y$/, "ie")}th`);
}
