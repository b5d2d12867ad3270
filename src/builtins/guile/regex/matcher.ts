/**
 * Finds the leftmost longest match, by running all of an automaton's threads in step. JavaScript's own matcher takes
 * the first alternative that fits, and can backtrack for longer than any budget.
 */
import { decline } from "../../support/checks.js";
import { type Anchor, type Pattern, PatternParser, WORD } from "./parse.js";

export interface Options {
  readonly basic: boolean;
  readonly ignoresCase: boolean;
  /** Anchors match at the ends of lines, and a dot matches no newline. */
  readonly byLine: boolean;
}

/** The text is a part of a line, so `^` or `$` does not match at that end. */
export interface Ends {
  readonly midStart: boolean;
  readonly midEnd: boolean;
}

type State =
  | { readonly kind: "character"; readonly test: (character: string) => boolean; readonly next: State }
  | { readonly kind: "anchor"; readonly anchor: Anchor; readonly next: State }
  | { readonly kind: "mark"; readonly index: number; readonly next: State }
  | { readonly kind: "fork"; readonly ways: State[] }
  | { readonly kind: "done" };

interface Thread {
  readonly state: State;
  /** The start and the end of each group, or -1. */
  readonly marks: readonly number[];
}

const MOST_STATES = 100_000;

export class Matcher {
  private readonly start: State;
  private readonly groups: number;
  private size = 0;

  constructor(
    text: string,
    private readonly options: Options,
  ) {
    const parser = new PatternParser(text, options.basic);
    this.start = this.compile({ kind: "group", index: 0, part: parser.parse() }, { kind: "done" });
    this.groups = parser.groups;
  }

  private compile(pattern: Pattern, next: State): State {
    if (++this.size > MOST_STATES) decline("the regular expression is too big");
    switch (pattern.kind) {
      case "character":
        return { kind: "character", test: this.characterTest(pattern.test, pattern.negated === true), next };
      case "anchor":
        return { ...pattern, next };
      case "sequence":
        return pattern.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case "choice":
        return { kind: "fork", ways: pattern.parts.map((part) => this.compile(part, next)) };
      case "group": {
        const inside = this.compile(pattern.part, { kind: "mark", index: 2 * pattern.index + 1, next });
        return { kind: "mark", index: 2 * pattern.index, next: inside };
      }
      case "repeat":
        return this.repeat(pattern.part, pattern.least, pattern.most, next);
    }
  }

  private repeat(part: Pattern, least: number, most: number, next: State): State {
    let state = next;
    if (most === Infinity) {
      const ways: State[] = [];
      state = { kind: "fork", ways };
      ways.push(this.compile(part, state), next);
    } else
      for (let count = least; count < most; count++) state = { kind: "fork", ways: [this.compile(part, state), next] };
    for (let count = 0; count < least; count++) state = this.compile(part, state);
    return state;
  }

  private characterTest(test: (character: string) => boolean, negated: boolean): (character: string) => boolean {
    const { ignoresCase, byLine } = this.options;
    const holds = (each: string): boolean =>
      test(each) || (ignoresCase && (test(each.toLowerCase()) || test(each.toUpperCase())));
    return negated ? (character) => !holds(character) && !(byLine && character === "\n") : holds;
  }

  private holds(anchor: Anchor, before: string | undefined, after: string | undefined, ends: Ends): boolean {
    const [wordBefore, wordAfter] = [before, after].map((character) => WORD.test(character ?? ""));
    const { byLine } = this.options;
    return {
      "^": before === undefined ? !ends.midStart : byLine && before === "\n",
      $: after === undefined ? !ends.midEnd : byLine && after === "\n",
      "`": before === undefined,
      "'": after === undefined,
      b: wordBefore !== wordAfter,
      B: wordBefore === wordAfter,
      "<": !wordBefore && wordAfter,
      ">": wordBefore && !wordAfter,
    }[anchor];
  }

  /** The start and the end of each group, in the text from `from` on. */
  search(codes: readonly number[], from: number, ends: Ends): readonly number[] | undefined {
    const unmarked = new Array<number>(2 * this.groups).fill(-1);
    const at = (index: number): string | undefined =>
      index < from || index >= codes.length ? undefined : String.fromCodePoint(codes[index]);
    let best: readonly number[] | undefined;
    let threads: Thread[] = [];
    for (let index = from; index <= codes.length && (best === undefined || threads.length > 0); index++) {
      if (best === undefined) threads.push({ state: this.start, marks: unmarked });
      const pending = threads.reverse();
      const seen = new Set<State>();
      const character = at(index);
      threads = [];
      for (let thread = pending.pop(); thread !== undefined; thread = pending.pop()) {
        const { state, marks } = thread;
        if (seen.has(state) || (best !== undefined && marks[0] > best[0])) continue;
        seen.add(state);
        if (state.kind === "done") best = marks;
        else if (state.kind === "fork") for (const way of state.ways.toReversed()) pending.push({ state: way, marks });
        else if (state.kind === "mark") pending.push({ state: state.next, marks: marks.with(state.index, index) });
        else if (state.kind === "anchor") {
          if (this.holds(state.anchor, at(index - 1), character, ends)) pending.push({ state: state.next, marks });
        } else if (character !== undefined && state.test(character)) threads.push({ state: state.next, marks });
      }
    }
    return best;
  }
}
