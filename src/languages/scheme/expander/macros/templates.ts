/** The templates of `syntax-rules` and `syntax`. */
import type { Site } from "../../../../ir/builder.js";
import { BadSyntax } from "../shapes.js";
import {
  type AtomSyntax,
  type Identifier,
  isIdentifier,
  type ListSyntax,
  type Syntax,
  type VectorSyntax,
} from "../syntax.js";
import type { PatternVariable, Rules } from "./patterns.js";

export type Template =
  | Substitution
  | { readonly kind: "atom"; readonly atom: AtomSyntax }
  | {
      readonly kind: "list" | "vector";
      readonly items: readonly Item[];
      readonly tail: Template | undefined;
      readonly text: Syntax;
      readonly isConstant: boolean;
    };

interface Substitution {
  readonly kind: "substitution";
  slot: number;
}

export type Item = Template | Repetition;

export interface Repetition {
  readonly kind: "repetition";
  readonly item: Item;
  readonly ellipsis: Ellipsis;
}

interface Ellipsis {
  readonly site: Site;
  /** For each slot that it steps through, the slot that holds the current element. */
  readonly steps: Map<number, number>;
  /** The pattern variables for which it is the innermost ellipsis. */
  readonly variables: Set<PatternVariable>;
}

interface Occurrence {
  readonly substitution: Substitution;
  readonly variable: PatternVariable;
  /** Outermost first. */
  readonly around: readonly Ellipsis[];
}

/** `find` knows the pattern variables. `count` gives how many slots they take, once it has met them all. */
export function compileTemplate(
  root: Syntax,
  find: (name: Identifier) => PatternVariable | undefined,
  count: () => number,
  rules: Rules,
): Template {
  const occurrences: Occurrence[] = [];
  const ellipses: Ellipsis[] = [];

  function atom(syntax: AtomSyntax, around: readonly Ellipsis[], escaped: boolean): Template {
    if (!escaped && rules.isEllipsis(syntax)) throw new BadSyntax("an ellipsis must follow a template", syntax);
    const variable = isIdentifier(syntax) ? find(syntax) : undefined;
    if (variable === undefined) return { kind: "atom", atom: syntax };
    if (variable.depth > around.length) throw new BadSyntax(`${syntax.value} needs an ellipsis after it here`, syntax);
    const substitution: Substitution = { kind: "substitution", slot: variable.slot };
    around.at(-1)?.variables.add(variable);
    occurrences.push({ substitution, variable, around });
    return substitution;
  }

  function sequence(syntax: ListSyntax | VectorSyntax, around: readonly Ellipsis[], escaped: boolean): Template {
    const items: Item[] = [];
    const before = occurrences.length;
    for (let index = 0; index < syntax.items.length; ) {
      const repeated = syntax.items[index++];
      const following: Ellipsis[] = [];
      for (; !escaped && rules.isEllipsis(syntax.items[index]); index++) {
        rules.meter.enter(syntax);
        following.push({ site: syntax.items[index], steps: new Map(), variables: new Set() });
      }
      let item: Item = compile(repeated, following.length ? [...around, ...following.toReversed()] : around, escaped);
      for (const ellipsis of following) {
        item = { kind: "repetition", item, ellipsis };
        ellipses.push(ellipsis);
        rules.meter.leave();
      }
      items.push(item);
    }
    const tail = syntax.tail !== null ? compile(syntax.tail, around, escaped) : undefined;
    return { kind: syntax.shape, items, tail, text: syntax, isConstant: occurrences.length === before };
  }

  function compile(syntax: Syntax, around: readonly Ellipsis[], escaped: boolean): Template {
    rules.meter.grow(syntax);
    if (syntax.shape === "atom") return atom(syntax, around, escaped);
    rules.meter.enter(syntax);
    const isEscape =
      !escaped && syntax.shape === "list" && syntax.items.length === 2 && rules.isEllipsis(syntax.items[0]);
    const template = isEscape ? compile(syntax.items[1], around, true) : sequence(syntax, around, escaped);
    rules.meter.leave();
    return template;
  }

  const template = compile(root, [], false);
  assignSlots(occurrences, count());
  const idle = ellipses.find(({ steps }) => steps.size === 0);
  if (idle !== undefined) throw new BadSyntax("this ellipsis follows no pattern variable that has one", idle.site);
  return template;
}

function assignSlots(occurrences: readonly Occurrence[], firstFree: number): void {
  let free = firstFree;
  for (const occurrence of occurrences) {
    const { substitution } = occurrence;
    for (const { steps } of drivenBy(occurrence)) {
      const element = steps.get(substitution.slot) ?? free++;
      steps.set(substitution.slot, element);
      substitution.slot = element;
    }
  }
}

/**
 * The ellipses that step through a variable that has more around it than it needs: the innermost, unless it was matched
 * along with a deeper variable. With the pattern `((a b ...) ...)`, `((a b) ... ...)` pairs each `a` with its own `b`s.
 */
function drivenBy({ variable: { depth, group }, around }: Occurrence): readonly Ellipsis[] {
  if (depth === 0) return [];
  if (depth === around.length) return around;
  const neighbours = [...around[around.length - 1].variables];
  const followsDeeper = neighbours.some((other) => other.depth > depth && other.group === group);
  return followsDeeper ? around.slice(0, depth) : around.slice(-depth);
}
