/** What names mean. */
import type { RecordType, Value } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import type { Variable } from "../../../ir/core.js";
import type { Context } from "./context.js";
import type { Body, Expander, Expansion } from "./protocol.js";
import type { ScopeSet } from "./scopes.js";
import { type Identifier, isIdentifier, type ListSyntax, type Syntax } from "./syntax.js";

/** Two names mean the same if they have the same binding, so there is one object for each. */
export type Binding =
  /** `phase` is the code that can use it: that of its `Context`, or "all" for a global. `type` is set for the name of a record type. */
  | {
      readonly kind: "variable";
      readonly variable: Variable;
      readonly phase: object | "all" | "transformers";
      readonly type?: RecordType;
    }
  | { readonly kind: "primitive"; readonly key: string }
  | Foreign
  /** Built in elsewhere, but not here: any use of it is refused. */
  | { readonly kind: "refused"; readonly message: string }
  /** A variable of `syntax-case`: one slot of the matches that `matches` holds. */
  | {
      readonly kind: "pattern";
      readonly matches: Variable;
      readonly slot: number;
      readonly depth: number;
      readonly group: object | undefined;
    }
  | { readonly kind: "record-type"; readonly type: RecordType }
  | { readonly kind: "module"; readonly exports: readonly (readonly [Identifier, Binding])[] }
  | Macro
  | Keyword;

/** Something has this name, but absint does not know what. */
export interface Foreign {
  readonly kind: "foreign";
  /** Set if it may be syntax: why a use of it is opaque. */
  readonly opaque?: string;
  /** A real implementation has it, so a run that needs it is stopped by absint's lack, not by the program's. */
  readonly declared?: true;
}

export interface Macro {
  readonly kind: "macro";
  /** Its definition, and where that stands. */
  readonly text: Syntax;
  readonly context: Context;
  /** `form` is a list, or the bare name, or a `set!` of it if the macro `takesAssignments`. */
  transform(form: Syntax, context: Context): Syntax;
  takesAssignments(): boolean;
  /** What its definition evaluates to, for transformers that look it up. */
  value(): Value;
}

/** Native syntax. With neither method it is auxiliary, as `else` is. */
export interface Keyword {
  readonly kind: "keyword";
  readonly name: string;
  /** Its meaning as an expression. */
  readonly expand?: (expander: Expander, form: ListSyntax, context: Context) => Expansion;
  /** Its meaning among the forms of a body or of the top level, if that differs. */
  readonly declare?: (body: Body, form: ListSyntax, context: Context) => void;
}

/** The top level of a script, of a module or of a shelf: where the search for a name ends. */
export interface Home {
  /** The set that has no other scope. */
  readonly scopes: ScopeSet;
  readonly operandsReversed: boolean;
  readonly recordsByContents?: boolean | undefined;
  /** Puts the operator and operands of a call into the order in which procedures take them, if that can differ. */
  readonly arrange?: (items: readonly Syntax[]) => readonly Syntax[];
  find(name: string): Binding | undefined;
  own(name: string): Binding | undefined;
  bind(name: string, binding: Binding): void;
  /** Hears that code uses a name, and may give a meaning to one that has none. */
  use(name: Identifier, binding: Binding | undefined): Binding | undefined;
  /** Whether the name's binding is only a guess, on which no error may rest. */
  guesses(name: string, binding: Binding): boolean;
  /** The one variable that stands for a name that nothing defines. */
  undefinedVariable(name: string, at: Site): Variable;
  /** From here on, the name of a built-in stands for a variable that can be assigned. */
  reassign(name: Identifier, builtin: Binding): Variable;
  /** Opaque code may define these names, and any that contain the stem. */
  excuse(names: readonly string[], stem?: string): void;
  /** Hears of a name that opaque code has, and that nothing in sight binds. */
  mention?(name: string): void;
  /** It may gain any name at run time, so none is unbound. */
  open(): void;
  /** Takes note of the present point among its forms, and gives a way to do later work as of then. */
  moment(): <T>(work: () => T) => T;
}

export function resolve(name: Identifier): Binding | undefined {
  return name.scopes.resolve(name.value);
}

/** What the first item of a form is bound to, if it is a name. */
export function resolveHead(syntax: Syntax | undefined): Binding | undefined {
  const head = syntax?.shape === "list" ? syntax.items[0] : undefined;
  return isIdentifier(head) ? resolve(head) : undefined;
}

/** The native keyword that an identifier stands for, under whatever name. */
export function keywordOf(syntax: Syntax | undefined): string | undefined {
  const binding = isIdentifier(syntax) ? resolve(syntax) : undefined;
  return binding?.kind === "keyword" ? binding.name : undefined;
}

export function isBuiltinValue(binding: Binding | undefined): boolean {
  return (
    binding?.kind === "primitive" ||
    (binding?.kind === "variable" && binding.variable.origin === "library" && binding.variable.global)
  );
}

/** `free-identifier=?`. Dialects have their own versions of many built-ins, so those go by name, as unbound names do. */
export function meanTheSame(a: Identifier, b: Identifier): boolean {
  const [first, second] = [resolve(a), resolve(b)];
  if (first !== undefined && first === second) return true;
  return a.value === b.value && !isUsers(first) && !isUsers(second);
}

function isUsers(binding: Binding | undefined): boolean {
  if (binding?.kind === "macro") return binding.text.origin !== "library";
  if (binding?.kind === "variable") return !isBuiltinValue(binding);
  return binding?.kind === "pattern" || binding?.kind === "record-type" || binding?.kind === "module";
}
