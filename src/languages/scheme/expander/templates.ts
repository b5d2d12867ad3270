/** The templates of `syntax-rules`. */
import { MAX_CODE_DEPTH } from "../../limits.js";
import { tooDeep } from "./meter.js";
import { isRepeated, type Match, type PatternVariable, type Rules } from "./patterns.js";
import {
  type AtomSyntax,
  BadSyntax,
  type Identifier,
  isIdentifier,
  type Key,
  keyOf,
  type ListSyntax,
  listSyntax,
  type Site,
  type Syntax,
  type VectorSyntax,
} from "./syntax.js";

export type Template =
  | Substitution
  | { readonly kind: "atom"; readonly atom: AtomSyntax }
  | { readonly kind: "list" | "vector"; readonly items: readonly Item[]; readonly tail: Template | undefined };

interface Substitution {
  readonly kind: "substitution";
  slot: number;
}

type Item = Template | Repetition;

interface Repetition {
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

export function compileTemplate(root: Syntax, variables: ReadonlyMap<Key, PatternVariable>, rules: Rules): Template {
  const occurrences: Occurrence[] = [];
  const ellipses: Ellipsis[] = [];

  function atom(syntax: AtomSyntax, around: readonly Ellipsis[], escaped: boolean): Template {
    if (!escaped && rules.isEllipsis(syntax)) throw new BadSyntax("an ellipsis must follow a template", syntax);
    const variable = isIdentifier(syntax) ? variables.get(keyOf(syntax)) : undefined;
    if (variable === undefined) return { kind: "atom", atom: syntax };
    if (variable.depth > around.length) throw new BadSyntax(`${syntax.value} needs an ellipsis after it here`, syntax);
    const substitution: Substitution = { kind: "substitution", slot: variable.slot };
    around.at(-1)?.variables.add(variable);
    occurrences.push({ substitution, variable, around });
    return substitution;
  }

  function sequence(syntax: ListSyntax | VectorSyntax, around: readonly Ellipsis[], escaped: boolean): Template {
    const items: Item[] = [];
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
    const tail = syntax.kind === "list" && syntax.tail !== null ? compile(syntax.tail, around, escaped) : undefined;
    return { kind: syntax.kind, items, tail };
  }

  function compile(syntax: Syntax, around: readonly Ellipsis[], escaped: boolean): Template {
    rules.meter.grow(syntax);
    if (syntax.kind === "atom") return atom(syntax, around, escaped);
    rules.meter.enter(syntax);
    const isEscape =
      !escaped && syntax.kind === "list" && syntax.items.length === 2 && rules.isEllipsis(syntax.items[0]);
    const template = isEscape ? compile(syntax.items[1], around, true) : sequence(syntax, around, escaped);
    rules.meter.leave();
    return template;
  }

  const template = compile(root, [], false);
  assignSlots(occurrences, variables.size);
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

/** Fills in a template for one use of a macro. All that the template adds stands at `site`. */
export class Transcriber {
  private readonly renamed = new Map<Key, Identifier>();

  constructor(
    private readonly rules: Rules,
    private readonly matches: Match[],
    private readonly site: Site,
  ) {}

  transcribe(template: Template): Syntax {
    if (template.kind === "substitution") return this.single(this.matches[template.slot]);
    this.rules.meter.grow(this.site);
    if (template.kind === "atom") return this.insert(template.atom);
    const items: Syntax[] = [];
    for (const item of template.items) this.append(item, items);
    if (template.kind === "vector") return { kind: "vector", items, span: this.site.span, origin: this.site.origin };
    const tail = template.tail === undefined ? null : this.transcribe(template.tail);
    if (tail?.kind === "list") this.rules.meter.copy(this.site, tail.items.length);
    return listSyntax(items, tail, this.site);
  }

  private append(item: Item, items: Syntax[]): void {
    if (item.kind !== "repetition") {
      items.push(this.transcribe(item));
      return;
    }
    const columns = Array.from(item.ellipsis.steps, ([from, to]) => ({
      elements: this.several(this.matches[from]),
      to,
    }));
    const count = columns[0].elements.length;
    if (columns.some(({ elements }) => elements.length !== count)) {
      throw new BadSyntax("this macro repeats lists of different lengths together", this.site);
    }
    if (item.item.kind === "substitution") {
      for (const element of columns[0].elements) items.push(this.single(element));
      this.rules.meter.copy(this.site, count);
      return;
    }
    this.rules.meter.grow(this.site, count / 4);
    for (let index = 0; index < count; index++) {
      for (const { elements, to } of columns) this.matches[to] = elements[index];
      this.append(item.item, items);
    }
  }

  private insert(atom: AtomSyntax): Syntax {
    const { span, origin } = this.site;
    if (!isIdentifier(atom)) return { kind: "atom", value: atom.value, span, origin };
    let identifier = this.renamed.get(keyOf(atom));
    if (identifier === undefined) {
      const renames = { original: atom, scope: this.rules.scope, generation: (atom.renames?.generation ?? 0) + 1 };
      if (renames.generation > MAX_CODE_DEPTH) throw tooDeep(this.site);
      identifier = { kind: "atom", value: atom.value, span, origin, renames };
      this.renamed.set(keyOf(atom), identifier);
    }
    return identifier;
  }

  private single(match: Match): Syntax {
    if (isRepeated(match)) throw new Error("a pattern variable is under too few ellipses");
    return match;
  }

  private several(match: Match): readonly Match[] {
    if (!isRepeated(match)) throw new Error("a pattern variable is under too many ellipses");
    return match;
  }
}
