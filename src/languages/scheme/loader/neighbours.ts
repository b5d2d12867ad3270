/**
 * The names that a project's scripts define. People load such files by hand, or by managers of their own, so a script
 * that uses one of these names is not wrong for lacking it.
 */
import { obtain } from "../../../data/tables.js";
import { InputError } from "../../../ir/source.js";
import type { Binding } from "../expander/bindings.js";
import { ScanningBody } from "../expander/body.js";
import { Change } from "../expander/scopes.js";
import { definedName } from "../expander/shapes.js";
import type { Stage } from "../expander/stage.js";
import { changed, headName, type Identifier, identifiersIn, type ListSyntax, type Syntax } from "../expander/syntax.js";
import type { OwnModule } from "./modules.js";
import type { TopBody } from "./top-body.js";

const UNKNOWN: Binding = { kind: "foreign" };

export class Neighbours {
  private readonly values = new Set<string>();
  private readonly macros = new Map<string, ListSyntax[]>();

  constructor(
    parts: readonly (Syntax | OwnModule)[],
    private readonly stage: Stage,
  ) {
    for (const part of parts) {
      if ("declaration" in part || part.shape !== "list") continue;
      const name = definedName(part)?.value;
      if (name === undefined) continue;
      const keyword = headName(part) ?? "";
      if (/syntax|macro/.test(keyword)) obtain(this.macros, name, () => []).push(part);
      else this.addAll(/record|structure/.test(keyword) ? identifiersIn(part).map(({ value }) => value) : [name]);
    }
  }

  addAll(names: Iterable<string>): void {
    for (const name of names) this.values.add(name);
  }

  defines(name: string): boolean {
    return this.values.has(name) || this.macros.has(name);
  }

  /** What each name means in a script that does not define it. */
  seenFrom(script: TopBody): (name: string) => Binding | undefined {
    const borrowed = new Map<string, Binding>();
    return (name) => {
      const definitions = this.macros.get(name);
      if (definitions === undefined) return this.values.has(name) ? UNKNOWN : undefined;
      if (!borrowed.has(name)) {
        const opaque = `${name} is a macro of ${definitions[0].span.source.file}, which is not loaded here`;
        // It stands meanwhile too, for a definition that needs itself.
        borrowed.set(name, { kind: "foreign", opaque });
        const macro = agree(definitions) && !this.values.has(name) ? this.define(definitions[0], script) : undefined;
        if (macro !== undefined) borrowed.set(name, macro);
      }
      return borrowed.get(name);
    };
  }

  /** The macro, as if the script had defined it. */
  private define(definition: ListSyntax, { expander, context }: TopBody): Binding | undefined {
    const form = changed(definition, Change.replacing(context.scopes));
    const keyword = context.top.find(headName(form) ?? "");
    const body = new Catcher(expander, () => this.stage);
    try {
      if (keyword?.kind === "keyword") keyword.declare?.(body, form, context);
    } catch (error) {
      // Its own file has the finding.
      if (!(error instanceof InputError)) throw error;
    }
    return body.caught;
  }
}

function agree(definitions: readonly Syntax[]): boolean {
  const textOf = ({ span }: Syntax): string => span.source.text.slice(span.start, span.end).replace(/\s+/g, " ");
  return definitions.every((definition) => textOf(definition) === textOf(definitions[0]));
}

/** Keeps the binding that a definition makes, and binds nothing. */
class Catcher extends ScanningBody {
  caught: Binding | undefined;

  override bind(_: Identifier, binding: Binding): void {
    this.caught = binding;
  }

  protected addStep(): void {}

  protected defineVariable(): void {}
}
