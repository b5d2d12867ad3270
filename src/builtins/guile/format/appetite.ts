/** How many arguments a template in Common Lisp's style takes, over all the ways through its conditionals. */
import type { Appetite } from "../../../domain/primitive.js";
import { Failed } from "../../../runtime/failure.js";
import { type Directive, type Piece, piecesOf } from "./directives.js";

/** One way through a template: the index of the next argument, and how many it has needed so far. */
interface Way {
  readonly next: number;
  readonly needed: number;
}

const TAKES_ONE = "aswydboxrfegi$h";
const TAKES_NONE = "%n&~_|!tq";

/** Each conditional may multiply the ways. */
const MOST_WAYS = 256;

class Count {
  /** The ways that have left the template early. */
  readonly ended: Way[] = [];
  /** Some way can use any number of arguments. */
  isOpen = false;
  isKnowable = true;

  through(pieces: readonly Piece[], first: readonly Way[]): readonly Way[] {
    let ways = first;
    for (const piece of pieces) {
      if (typeof piece !== "string") ways = this.past(piece, ways);
      if (ways.length > MOST_WAYS) ways = this.unknowable();
    }
    return ways;
  }

  private past(directive: Directive, before: readonly Way[]): readonly Way[] {
    const { letter, parameters, colon, at, clauses } = directive;
    const ways = moved(before, parameters.filter((parameter) => parameter === "v").length);
    const [first] = parameters;
    if (letter === "") return this.unknowable();
    if (TAKES_NONE.includes(letter)) return ways;
    if (TAKES_ONE.includes(letter) || (letter === "c" && first === undefined)) return moved(ways, 1);
    switch (letter) {
      case "p":
        return colon ? ways : moved(ways, 1);
      case "?":
      case "k":
        return at ? this.takingAll(moved(ways, 1)) : moved(ways, 2);
      case "*":
        if (first !== undefined && typeof first !== "number") return this.unknowable();
        if (at) return ways.flatMap((way) => moved([way], (first ?? 0) - way.next));
        return moved(ways, (colon ? -1 : 1) * (first ?? 1));
      case "^":
        this.ended.push(...ways);
        return ways;
      case "(":
        return this.through(clauses[0], ways);
      case "{":
        if (clauses[0].length === 0) return this.unknowable();
        return at ? this.takingAll(ways) : moved(ways, 1);
      case "[":
        return this.chosen(directive, ways);
      default:
        return this.unknowable();
    }
  }

  private chosen({ parameters: [first], colon, at, clauses, hasDefault }: Directive, ways: readonly Way[]): Way[] {
    this.isOpen ||= first === "#";
    const tested = first === undefined ? moved(ways, 1) : ways;
    if (at) return [...tested, ...this.through(clauses[0], moved(tested, -1))];
    const mayChooseNone = colon ? clauses.length < 2 : !hasDefault;
    return [...clauses.flatMap((clause) => this.through(clause, tested)), ...(mayChooseNone ? tested : [])];
  }

  private takingAll(ways: readonly Way[]): Way[] {
    this.isOpen = true;
    this.ended.push(...ways);
    return [];
  }

  private unknowable(): Way[] {
    this.isKnowable = false;
    return [];
  }
}

function moved(ways: readonly Way[], by: number): Way[] {
  return ways.map(({ next, needed }) => ({ next: next + by, needed: Math.max(needed, next + by) }));
}

export function appetiteOf(
  template: string,
  surplusOf: (pieces: readonly Piece[]) => Appetite["surplus"],
): Appetite | undefined {
  let pieces: Piece[];
  try {
    pieces = piecesOf(template);
  } catch (error) {
    if (error instanceof Failed) return undefined;
    throw error;
  }
  const count = new Count();
  const needs = [...count.through(pieces, [{ next: 0, needed: 0 }]), ...count.ended].map(({ needed }) => needed);
  if (!count.isKnowable || needs.length > MOST_WAYS) return undefined;
  const most = count.isOpen ? Number.POSITIVE_INFINITY : Math.max(...needs);
  return { least: Math.min(...needs), most, surplus: surplusOf(pieces) };
}
