/** Fills in templates. */
import { listOf, type Value, Vector } from "../../../../data/values.js";
import { derivedFrom, madeFrom, type Site } from "../../../../ir/builder.js";
import type { Meter } from "../meter.js";
import { unquoted } from "../quoting.js";
import type { ScopeSet } from "../scopes.js";
import { BadSyntax } from "../shapes.js";
import { AtomSyntax, isSyntax, listSyntax, type Syntax, vectorSyntax } from "../syntax.js";
import { isRepeated, type Match } from "./patterns.js";
import type { Item, Template } from "./templates.js";

/** Fills in one template once. */
export class Transcriber {
  private readonly made: Site | undefined;
  private readonly derived: Site | undefined;

  /** All that the template adds gets its scopes from `rescope`, and stands at the macro's `use` if there is one. */
  constructor(
    private readonly meter: Meter,
    private readonly matches: Match[],
    private readonly rescope: (scopes: ScopeSet) => ScopeSet,
    use: Site | undefined,
  ) {
    this.made = use && madeFrom(use);
    this.derived = use && derivedFrom(use);
  }

  /** As one syntax object. */
  syntax(template: Template, around?: Syntax): Syntax {
    if (template.kind === "substitution") return this.wrapped(this.single(this.matches[template.slot]), around);
    const text = template.kind === "atom" ? template.atom : template.text;
    const site = this.siteOf(text);
    this.meter.grow(site);
    const scopes = this.rescope(text.scopes);
    if (template.kind === "atom") return new AtomSyntax(template.atom.value, scopes, site.span, site.origin);
    const items: Syntax[] = [];
    for (const item of template.items) this.append(item, site, items, (part) => this.syntax(part, text));
    if (template.kind === "vector") return vectorSyntax(items, scopes, site);
    const tail = template.tail === undefined ? null : this.syntax(template.tail, text);
    if (tail?.shape === "list") this.meter.copy(site, tail.items.length);
    return listSyntax(items, tail, scopes, site);
  }

  /** As R6RS has it: a list or vector that holds a pattern variable is a real one. */
  value(template: Template): Value {
    if (template.kind === "substitution") return this.single(this.matches[template.slot]);
    if (template.kind === "atom") return this.syntax(template);
    if (template.isConstant && template.items.length > 0) return this.syntax(template);
    const site = this.siteOf(template.text);
    const items: Value[] = [];
    for (const item of template.items) this.append(item, site, items, (part) => this.value(part));
    if (template.kind === "vector") return new Vector(items);
    return listOf(items, template.tail === undefined ? null : this.value(template.tail));
  }

  private append<T>(item: Item, site: Site, items: T[], fill: (template: Template) => T): void {
    if (item.kind !== "repetition") {
      items.push(fill(item));
      return;
    }
    const columns = Array.from(item.ellipsis.steps, ([from, to]) => ({
      elements: this.several(this.matches[from]),
      to,
    }));
    const count = columns[0].elements.length;
    if (columns.some(({ elements }) => elements.length !== count)) {
      throw new BadSyntax("this macro repeats lists of different lengths together", site);
    }
    if (item.item.kind === "substitution") this.meter.copy(site, count);
    else this.meter.grow(site, count / 4);
    for (let index = 0; index < count; index++) {
      for (const { elements, to } of columns) this.matches[to] = elements[index];
      this.append(item.item, site, items, fill);
    }
  }

  private siteOf(text: Syntax): Site {
    return (text.origin === "library" || text.origin === "derived" ? this.derived : this.made) ?? text;
  }

  private wrapped(value: Value, around: Syntax | undefined): Syntax {
    if (isSyntax(value)) return value;
    if (around === undefined) throw new Error("a pattern variable outside any list holds no syntax");
    return unquoted(value, this.rescope(around.scopes), this.siteOf(around), this.meter);
  }

  private single(match: Match): Value {
    if (isRepeated(match)) throw new Error("a pattern variable is under too few ellipses");
    return match;
  }

  private several(match: Match): readonly Match[] {
    if (!isRepeated(match)) throw new Error("a pattern variable is under too many ellipses");
    return match;
  }
}
