/** POSIX regular expressions, basic and extended, with GNU's escapes. */
import { decline, refuse } from "../../support/checks.js";

export type Anchor = "^" | "$" | "b" | "B" | "<" | ">" | "`" | "'";

export type Pattern =
  | { readonly kind: "character"; readonly test: (character: string) => boolean; readonly negated?: boolean }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | { readonly kind: "group"; readonly index: number; readonly part: Pattern }
  | { readonly kind: "repeat"; readonly least: number; readonly most: number; readonly part: Pattern };

export const WORD = /[\p{L}\p{Nd}_]/u;

const CLASSES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    alnum: /[\p{L}\p{Nd}]/u,
    alpha: /\p{L}/u,
    blank: /[ \t]/,
    cntrl: /\p{Cc}/u,
    digit: /[0-9]/,
    graph: /[^\p{Cc}\s]/u,
    lower: /\p{Ll}/u,
    print: /\P{Cc}/u,
    punct: /[\p{P}\p{S}]/u,
    space: /\s/,
    upper: /\p{Lu}/u,
    xdigit: /[0-9a-f]/i,
  }),
);

/** What a basic expression writes with a backslash, and an extended one without. */
const SWAPPED = "(){}|+?";

const MOST_NESTING = 200;

export class PatternParser {
  /** How many groups have been seen, with the whole match. */
  groups = 1;
  private readonly characters: readonly string[];
  private at = 0;

  constructor(
    text: string,
    private readonly basic: boolean,
  ) {
    this.characters = [...text];
  }

  parse(depth = 0): Pattern {
    if (depth > MOST_NESTING) decline("the regular expression is nested too deeply");
    const parts = [this.sequence(depth)];
    while (this.take("|")) parts.push(this.sequence(depth));
    return { kind: "choice", parts };
  }

  private spelling(operator: string): string {
    return this.basic && SWAPPED.includes(operator) ? `\\${operator}` : operator;
  }

  private sees(operator: string): boolean {
    return [...this.spelling(operator)].every((character, index) => this.characters[this.at + index] === character);
  }

  private take(operator: string): boolean {
    if (!this.sees(operator)) return false;
    this.at += this.spelling(operator).length;
    return true;
  }

  private next(): string {
    return this.characters[this.at++] ?? refuse("the regular expression ends too soon");
  }

  private sequence(depth: number): Pattern {
    const parts: Pattern[] = [];
    while (this.at < this.characters.length && !this.sees("|") && !(depth > 0 && this.sees(")"))) {
      let part = this.atom(depth);
      for (let nesting = depth, bounds = this.bounds(); bounds !== undefined; bounds = this.bounds()) {
        if (++nesting > MOST_NESTING) decline("the regular expression is nested too deeply");
        part = { kind: "repeat", least: bounds[0], most: bounds[1], part };
      }
      parts.push(part);
    }
    return { kind: "sequence", parts };
  }

  private bounds(): readonly [number, number] | undefined {
    if (this.take("*")) return [0, Infinity];
    if (this.take("+")) return [1, Infinity];
    if (this.take("?")) return [0, 1];
    if (!this.take("{")) return undefined;
    let text = "";
    while (!this.take("}")) text += this.next();
    const [, least, comma, most] = /^(\d*)(,?)(\d*)$/.exec(text) ?? refuse(`{${text}} is no number of repetitions`);
    return [Number(least), comma === "" ? Number(least) : most === "" ? Infinity : Number(most)];
  }

  private atom(depth: number): Pattern {
    if (this.take("(")) {
      const group: Pattern = { kind: "group", index: this.groups++, part: this.parse(depth + 1) };
      return this.take(")") ? group : refuse("the regular expression has an unmatched (");
    }
    const character = this.next();
    if (character === "^" || character === "$") return { kind: "anchor", anchor: character };
    if (character === ".") return { kind: "character", test: () => false, negated: true };
    if (character === "[") return this.bracket();
    return character === "\\" ? escaped(this.next()) : literal(character);
  }

  private bracket(): Pattern {
    const negated = this.take("^");
    const tests: ((character: string) => boolean)[] = [];
    do tests.push(this.member());
    while (!this.take("]"));
    return { kind: "character", test: (character) => tests.some((test) => test(character)), negated };
  }

  private member(): (character: string) => boolean {
    if (this.take("[:")) {
      let name = "";
      while (!this.take(":]")) name += this.next();
      const members = CLASSES.get(name) ?? refuse(`[:${name}:] is no class of characters`);
      return (character) => members.test(character);
    }
    const first = codeOf(this.next());
    const last = !this.sees("-]") && this.take("-") ? codeOf(this.next()) : first;
    return (character) => codeOf(character) >= first && codeOf(character) <= last;
  }
}

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

const literal = (wanted: string): Pattern => ({ kind: "character", test: (character) => character === wanted });

function escaped(letter: string): Pattern {
  if (/[1-9]/.test(letter)) return decline("back-references are not modelled");
  const anchor = (["b", "B", "<", ">", "`", "'"] as const).find((each) => each === letter);
  if (anchor !== undefined) return { kind: "anchor", anchor };
  if (!"wWsS".includes(letter)) return literal(letter);
  const members = "wW".includes(letter) ? WORD : /\s/;
  return { kind: "character", test: (character) => members.test(character) === "ws".includes(letter) };
}
