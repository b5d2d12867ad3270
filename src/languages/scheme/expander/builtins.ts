/** What is built in: native keywords, primitives, and the library, of which only the forms that get named are read. */
import type { Define, Dialect, Variable } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import { standardLibrary } from "../library/exports.js";
import { libraryDefinition, libraryNames } from "../library/index.js";
import { readSource } from "../reader/index.js";
import { Body, type Definition } from "./body.js";
import type { Expander } from "./expander.js";
import { OTHER_MACRO_SYSTEMS, otherMacroSystem } from "./forms/macros.js";
import { KEYWORDS } from "./keywords.js";
import type { Binding } from "./scope.js";
import { headName, type Identifier, isIdentifier, LibrarySource, type Site, type Syntax } from "./syntax.js";
import { type Surroundings, TopLevel } from "./top-level.js";

/** What lazy Scheme lacks, beside the mutators. */
const EFFECTS = [
  "call-with-current-continuation",
  "call/cc",
  "call-with-escape-continuation",
  "call/ec",
  "call/1cc",
  "load",
  "primitive-eval",
  "make-parameter",
  "let/cc",
  "let/ec",
  "dynamic-wind",
  "eval",
  "with-exception-handler",
  "raise-continuable",
  "guard",
  "handle-exceptions",
  "parameterize",
  "fluid-let",
  ...["port", "file", "string"].flatMap((end) => [`with-input-from-${end}`, `with-output-to-${end}`]),
];

export class Builtins implements Surroundings {
  /** The scope of the library's text. */
  readonly top = new TopLevel(this);
  private readonly bindings = new Map<string, Binding | undefined>(KEYWORDS.map((keyword) => [keyword.name, keyword]));
  private readonly definitions = new Map<Variable, Definition | Define>();

  constructor(
    readonly dialect: Dialect,
    private readonly primitives: ReadonlyMap<string, unknown>,
    private readonly expander: () => Expander,
  ) {}

  /** A name as the library sees it. */
  find(name: string): Binding | undefined {
    const known = this.bindings.get(name);
    if (known !== undefined || this.bindings.has(name)) return known;
    const text = libraryDefinition(name, this.dialect);
    const binding = text === undefined ? this.primitive(name) : this.read(name, text);
    this.bindings.set(name, binding);
    return binding;
  }

  /** A name as the user sees it. */
  visible(name: string): Binding | undefined {
    if (name.startsWith("%")) return undefined;
    if (this.dialect === "lazy" && (EFFECTS.includes(name) || (name !== "set!" && /[^!]!$/.test(name)))) {
      return { kind: "refused", message: noEffects(name) };
    }
    const binding = this.find(name);
    if (binding !== undefined || !OTHER_MACRO_SYSTEMS.includes(name)) return binding;
    return { kind: "refused", message: otherMacroSystem(name) };
  }

  primitive(name: string): Binding | undefined {
    return this.primitives.has(name) ? { kind: "primitive", name } : undefined;
  }

  isReserved(name: string): boolean {
    const isStandard = (library: string): boolean => standardLibrary(library)?.includes(name) === true;
    return this.find(name)?.kind === "keyword" || isStandard("(scheme base)") || isStandard("(scheme lazy)");
  }

  names(): string[] {
    const names = [...KEYWORDS.map(({ name }) => name), ...libraryNames(this.dialect), ...this.primitives.keys()];
    return names.filter((name) => !name.startsWith("%"));
  }

  /** An identifier that means a built-in in any scope, and that messages call `shown`. */
  identifier(name: string, shown: string, { span, origin }: Site): Identifier {
    const original: Identifier = { kind: "atom", value: name, span, origin };
    return { kind: "atom", value: shown, span, origin, renames: { original, scope: this.top, generation: 1 } };
  }

  /** Refuses `what` in lazy Scheme. */
  requireEffects(what: string, at: Site): void {
    if (this.dialect === "lazy") throw new InputError(noEffects(what), at.span);
  }

  /** The definition of a global of the library, expanded when it is first asked for. */
  definitionOf(variable: Variable): Define | undefined {
    const definition = this.definitions.get(variable);
    if (definition === undefined || "kind" in definition) return definition;
    const expanded = this.expander().build.define(definition.site, variable, definition.value());
    this.definitions.set(variable, expanded);
    return expanded;
  }

  private read(name: string, text: string): Binding | undefined {
    const fellow = this.top.own(name); // Another name of the same record type may have brought it in.
    if (fellow !== undefined) return fellow;
    const form: Syntax = readSource(new LibrarySource("built-in library", text)).data[0];
    const value = form.kind === "list" && headName(form) === "define" && isIdentifier(form.items[1]) && form.items[2];
    if (value && isIdentifier(value)) return this.find(value.value);
    if (value && value.kind === "list" && headName(value) === "%primitive" && isIdentifier(value.items[1])) {
      return this.primitive(value.items[1].value);
    }
    new LibraryBody(this.expander(), this.top, this.definitions).scan([form]);
    return this.top.own(name);
  }
}

class LibraryBody extends Body {
  constructor(
    expander: Expander,
    top: TopLevel,
    private readonly definitions: Map<Variable, Definition | Define>,
  ) {
    super(expander, top);
  }

  add(): void {
    throw new Error("a form of the built-in library is not a definition");
  }

  define(definition: Definition): void {
    const variable = this.expander.build.variable(definition.name, definition.name.value, true);
    this.scope.bind(definition.name.value, { kind: "variable", variable });
    this.definitions.set(variable, definition);
  }
}

function noEffects(what: string): string {
  return `${what} is not available in lazy Scheme, which has no mutation, continuations, exception handlers or eval`;
}
