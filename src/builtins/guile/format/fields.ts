/** The directives of `format` that show one argument. */
import { toDouble } from "../../../data/numbers/exactness.js";
import { formatNumber } from "../../../data/numbers/format.js";
import { brief } from "../../../data/printer/index.js";
import { Char, type Value } from "../../../data/values.js";
import { aNumber, anExactInteger, aReal } from "../../../domain/types.js";
import { refuse } from "../../support/checks.js";
import type { Printers } from "../notation.js";
import type { Directive } from "./directives.js";
import { cardinalText, exponentText, fixedText, groupedText, ordinalText, romanText } from "./numbers.js";

/** A directive's parameters, with those from the arguments filled in. */
export class Settings {
  constructor(private readonly values: readonly (number | string | undefined)[]) {}

  number(index: number): number | undefined {
    const value = this.values[index];
    return typeof value === "string" ? value.codePointAt(0) : value;
  }

  character(index: number, otherwise = " "): string {
    const value = this.values[index] ?? otherwise;
    return typeof value === "string" ? value : String.fromCharCode(value);
  }

  after(count: number): Settings {
    return new Settings(this.values.slice(count));
  }
}

const RADIXES: ReadonlyMap<string, number> = new Map(Object.entries({ b: 2, o: 8, d: 10, x: 16 }));

function unfit({ letter }: Directive, value: Value): never {
  return refuse(`the directive ~${letter} cannot show ${brief(value)}`);
}

function padded(text: string, { at }: Directive, settings: Settings): string {
  const [width, step, least] = [settings.number(0) ?? 0, Math.max(1, settings.number(1) ?? 1), settings.number(2) ?? 0];
  const lacking = Math.max(0, width - [...text].length - least);
  const padding = settings.character(3).repeat(Math.max(0, least + Math.ceil(lacking / step) * step));
  return at ? padding + text : text + padding;
}

function integer(value: Value, radix: number, directive: Directive, settings: Settings): string {
  if (!aNumber.accepts(value) || radix < 2 || radix > 36) return unfit(directive, value);
  const digits =
    directive.colon && anExactInteger.accepts(value)
      ? groupedText(value, radix, settings.character(2, ","), settings.number(3) ?? 3)
      : formatNumber(value, radix);
  const sign = directive.at && !digits.startsWith("-") ? "+" : "";
  return (sign + digits).padStart(settings.number(0) ?? 0, settings.character(1));
}

function inWords(value: Value, directive: Directive): string {
  if (!anExactInteger.accepts(value)) return unfit(directive, value);
  if (directive.at) return romanText(value, directive.colon);
  return (directive.colon ? ordinalText : cardinalText)(Number(value));
}

function real(value: Value, directive: Directive, settings: Settings): string {
  const { letter, at } = directive;
  const number = aReal.accepts(value) ? toDouble(value) : unfit(directive, value);
  const [first, second, third] = [0, 1, 2].map((index) => settings.number(index));
  if (letter === "e") return exponentText(number, second, third ?? 1, at).padStart(first ?? 0, settings.character(5));
  if (letter === "f") return fixedText(number, second, third ?? 0, at).padStart(first ?? 0, settings.character(4));
  const money = fixedText(number, first ?? 2, 0, at).replace(/\d+/, (whole) => whole.padStart(second ?? 1, "0"));
  return money.padStart(third ?? 0, settings.character(3));
}

/** Undefined if the directive is of another kind. `take` gives the next argument. */
export function field(
  directive: Directive,
  settings: Settings,
  take: () => Value,
  { display, write }: Printers,
): string | undefined {
  const { letter } = directive;
  const radix = RADIXES.get(letter);
  if (radix !== undefined) return integer(take(), radix, directive, settings);
  if ("aswy".includes(letter)) return padded((letter === "a" ? display : write)(take()), directive, settings);
  if ("ef$".includes(letter)) return real(take(), directive, settings);
  const first = settings.number(0);
  if (letter === "r")
    return first === undefined ? inWords(take(), directive) : integer(take(), first, directive, settings.after(1));
  if (letter !== "c") return undefined;
  if (first !== undefined) return settings.character(0);
  const value = take();
  return value instanceof Char ? (directive.at ? write : display)(value) : unfit(directive, value);
}
