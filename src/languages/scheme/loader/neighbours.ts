/**
 * The names that a project's scripts define. People load such files by hand, or by managers of their own, so a script
 * that uses one of these names is not wrong for lacking it.
 */
import { addTo, obtain } from "../../../data/tables.js";
import { InputError } from "../../../ir/source.js";
import { type Binding, isBuiltinValue } from "../expander/bindings.js";
import { ScanningBody } from "../expander/body.js";
import { Change } from "../expander/scopes.js";
import { definedName } from "../expander/shapes.js";
import type { Stage } from "../expander/stage.js";
import {
  changed,
  headName,
  type Identifier,
  identifiersIn,
  isIdentifier,
  type ListSyntax,
  type Syntax,
} from "../expander/syntax.js";
import type { OwnModule } from "./modules.js";
import type { TopBody } from "./top-body.js";

const UNKNOWN: Binding = { kind: "foreign" };

/** MIT Scheme's ways to bind a name that is computed. */
const REBINDERS = ["environment-define", "environment-assign!"];
const DEFINED_IN_ENVIRONMENT = /\(environment-define\s+[^\s()]+\s+'([^\s()]+)/g;

export class Neighbours {
  /** The names that some script has taken from another. */
  readonly lent = new Set<string>();
  /** Whether code out of a script's sight may assign a name. */
  readonly rebound: (name: string, binding: Binding) => boolean;
  private readonly asked = new Map<TopBody, Set<string>>();
  private readonly values = new Set<string>();
  private readonly macros = new Map<string, ListSyntax[]>();

  constructor(
    parts: readonly (Syntax | OwnModule)[],
    private readonly stage: Stage,
  ) {
    this.rebound = reboundIn(parts.filter((part): part is Syntax => !("declaration" in part)));
    for (const part of parts) {
      if ("declaration" in part || part.shape !== "list") continue;
      const text = part.span.source.text.slice(part.span.start, part.span.end);
      this.addAll(Array.from(text.matchAll(DEFINED_IN_ENVIRONMENT), ([, name]) => name));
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

  /** Whether a script rests on a name that only another defines. */
  areNeededBy(script: TopBody): boolean {
    return [...(this.asked.get(script) ?? [])].some((name) => this.defines(name) && !script.top.own(name));
  }

  /** What each name means in a script that does not define it. */
  seenFrom(script: TopBody): (name: string) => Binding | undefined {
    const borrowed = new Map<string, Binding>();
    return (name) => {
      const definitions = this.macros.get(name);
      this.lent.add(name);
      addTo(this.asked, script, name);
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

/**
 * A name that is defined with no value, and that its own file never assigns, is left for another file to assign, as is
 * one that a file assigns at top level without defining it. And where names are bound by computation, any built-in that
 * is quoted may be among them.
 */
function reboundIn(forms: readonly Syntax[]): Neighbours["rebound"] {
  const [valueless, assigned, quoted] = [new Map<string, string>(), new Set<string>(), [] as Syntax[]];
  const keyOf = ({ value, span }: Identifier): string => `${span.source.file} ${value}`;
  let computes = false;
  const pending = [...forms];
  for (const form of pending) {
    if (form.shape !== "list") continue;
    const [head = "", target] = [headName(form), form.items[1]];
    if (head === "quote") quoted.push(form);
    else for (const item of form.items) pending.push(item);
    computes ||= REBINDERS.includes(head) && headName(form.items[2]) !== "quote";
    if (!isIdentifier(target)) continue;
    if (head === "set!") assigned.add(keyOf(target));
    else if (head === "define" && form.items.length === 2) valueless.set(keyOf(target), target.value);
  }
  const left = new Set([...valueless].filter(([key]) => !assigned.has(key)).map(([, name]) => name));
  const defined = new Set(forms.flatMap((form) => definedName(form) ?? []).map(keyOf));
  for (const form of forms) {
    const target = form.shape === "list" && headName(form) === "set!" ? form.items[1] : undefined;
    if (isIdentifier(target) && !defined.has(keyOf(target))) left.add(target.value);
  }
  const named = new Set(computes ? quoted.flatMap(identifiersIn).map(({ value }) => value) : []);
  return (name, binding) => (isBuiltinValue(binding) ? named : left).has(name);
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
