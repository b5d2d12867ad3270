/** The labelled core language, to which Scheme, lazy Scheme and Core are all lowered. */
import type { RecordType, Value } from "../data/values.js";
import type { Labels } from "./labels.js";
import type { Source, Span } from "./source.js";

export type Language = "scheme" | "lazy" | "core";

/**
 * Who wrote a piece of code, which decides what is reported about it:
 * - `user`: it stands in the user's source, perhaps as a macro's argument.
 * - `macro`: a user's macro made it, or it is the call of a `=>` clause. Its span is the outermost use of the macro.
 *   Its calls, procedures and failures are reported there; its variables and dead code are not.
 * - `derived`: built-in syntax made it, as `do` makes a loop. Its span is that form. Only its failures are reported.
 * - `library`: it is part of a built-in procedure, analysed apart for each call from the user's code.
 */
export type Origin = "user" | "macro" | "derived" | "library";

/** With `maybe-dropped`, an analysis covers both a system that drops them and one that does not. A run keeps them. */
export type SurplusValues = "dropped" | "maybe-dropped";

/** Anything with a label. Labels are positive, and unique among a program's expressions, variables and record types. */
export interface Labelled {
  readonly id: number;
  readonly span: Span;
  readonly origin: Origin;
}

export interface Variable extends Labelled {
  readonly name: string;
  /** Defined at the top level of the program or of a library, and so kept out of environments. */
  readonly global: boolean;
}

export type Expression =
  | Literal
  | Reference
  | Builtin
  | RecordOperation
  | Unknown
  | Lambda
  | Call
  | If
  | Let
  | Block
  | Define
  | Assign
  | Control
  | WithMark
  | CurrentMark
  | Case;

/** A datum or `VOID`. Its strings are immutable; its pairs and vectors may be shared or circular. */
export interface Literal extends Labelled {
  readonly kind: "literal";
  readonly value: Value;
}

export interface Reference extends Labelled {
  readonly kind: "reference";
  readonly variable: Variable;
}

/** A primitive procedure, as a value. */
export interface Builtin extends Labelled {
  readonly kind: "builtin";
  /** After its shelf and a space, unless that is the common one. */
  readonly name: string;
}

/** A procedure that a record type brings, as a value. */
export interface RecordOperation extends Labelled {
  readonly kind: "record-operation";
  readonly name: string;
  readonly type: RecordType;
  readonly role: "construct" | "test" | "get" | "set";
  /** Indices into the type's fields: those that the constructor takes, in order, or the one to get or set. */
  readonly fields: readonly number[];
}

/** A name that nothing defines. A run fails here unless `eval` has defined it; to an analysis it may be anything. */
export interface Unknown extends Labelled {
  readonly kind: "unknown";
  /** A global that the program never defines, shared by all uses of the name. */
  readonly variable: Variable;
}

export interface Clause {
  readonly parameters: readonly Variable[];
  readonly rest: Variable | null;
  readonly body: Expression;
}

/** Its span starts at the bracket of its `lambda`, `define` or named `let`. Only `case-lambda` has several clauses. */
export interface Lambda extends Labelled {
  readonly kind: "lambda";
  readonly name: string | null;
  readonly clauses: readonly Clause[];
}

export interface Call extends Labelled {
  readonly kind: "call";
  readonly operator: Expression;
  readonly operands: readonly Expression[];
  /** The last operand is evaluated first, and the operator last. */
  readonly reversed?: boolean;
}

export interface If extends Labelled {
  readonly kind: "if";
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
  /** Set if this is a `test` of permissions. */
  readonly inspects?: true;
  /** Set if it is no news that a branch is never taken, as with the default of a parameter. */
  readonly isQuiet?: true;
}

/** Evaluates the values in order, outside the scope of the variables. */
export interface Let extends Labelled {
  readonly kind: "let";
  readonly variables: readonly Variable[];
  readonly values: readonly Expression[];
  readonly body: Expression;
  /** The last value is evaluated first. */
  readonly reversed?: boolean;
}

/** `letrec*` and `begin` in one: declares local variables, then takes one or more steps. The last gives its value. */
export interface Block extends Labelled {
  readonly kind: "block";
  readonly variables: readonly Variable[];
  readonly steps: readonly Expression[];
}

/** Initialises a variable. It is a step of the block that declares the variable, or of the program's for a global. */
export interface Define extends Labelled {
  readonly kind: "define";
  readonly variable: Variable;
  readonly value: Expression;
}

export interface Assign extends Labelled {
  readonly kind: "assign";
  readonly variable: Variable;
  readonly value: Expression;
}

/**
 * What only a machine can do. The library writes these as `(%apply f list)` and so on, and never passes them around.
 * - `apply` calls a procedure on the items of a list.
 * - `capture` calls a procedure on the bare current continuation, which takes one value and runs no winders.
 * - `eval` evaluates a datum at the program's top level.
 * - `probe` calls each procedure in a value on unknown arguments, in every way that it accepts.
 */
export interface Control extends Labelled {
  readonly kind: "control";
  readonly operator: "apply" | "capture" | "eval" | "probe";
  readonly operands: readonly Expression[];
}

/** The continuation marks. Each is the empty list until it is set. */
export const MARKS = ["handlers", "winders", "permissions"] as const;
export type Mark = (typeof MARKS)[number];

/** `(%with-mark key value body)`: evaluates the body, in tail position, with a mark on the continuation. */
export interface WithMark extends Labelled {
  readonly kind: "with-mark";
  readonly mark: Mark;
  readonly value: Expression;
  readonly body: Expression;
}

/** `(%mark key)`: the nearest such mark on the continuation. */
export interface CurrentMark extends Labelled {
  readonly kind: "current-mark";
  readonly mark: Mark;
}

/** Core's `case`. */
export interface Case extends Labelled {
  readonly kind: "case";
  readonly subject: Expression;
  readonly alternatives: readonly Alternative[];
  /** It stands for Core's `if`, `&` or `|`. */
  readonly isTest?: true;
}

export interface Alternative {
  readonly tag: number;
  readonly variables: readonly Variable[];
  readonly body: Expression;
}

/** Code to evaluate, and the library definitions that it needs beyond those of earlier units. */
export interface Unit {
  /** Those that compute their values are in the order in which to do so. The order of the others does not matter. */
  readonly library: readonly Define[];
  readonly body: Expression;
}

/** A script or a module. Its steps are among those of the program's body. */
export interface Module {
  /** As it is imported, or for a script its file. */
  readonly name: string;
  /** The names of the program's modules that it imports. */
  readonly imports: readonly string[];
  readonly steps: readonly Expression[];
}

/** Code that could not be read, expanded or resolved. A call of unknown code stands in its place. */
export interface OpaqueCode {
  readonly span: Span;
  readonly reason: string;
}

/** A finding that the front end makes, from names alone. */
export interface Remark {
  readonly rule:
    | "syntax-error"
    | "unbound-variable"
    | "missing-import"
    | "unused-import"
    | "bad-export"
    | "duplicate-definition"
    | "bad-case-datum"
    | "wrong-arity";
  readonly span: Span;
  readonly message: string;
}

export interface Program extends Unit {
  readonly language: Language;
  /** That of the main file, or of the project. */
  readonly dialect: string;
  /** The dialect of each source. */
  readonly files: readonly { readonly source: Source; readonly dialect: string }[];
  readonly modules: readonly Module[];
  /** In the order of the text. None lies inside another. */
  readonly opaque: readonly OpaqueCode[];
  readonly remarks: readonly Remark[];
  /** The code of the user's transformers. It has run already, so it is no part of the body. */
  readonly transformers: readonly Expression[];
  /** The globals that macros need, whether or not the program does. */
  readonly usedByMacros: ReadonlySet<Variable>;
  /** The globals that `eval` can reach, if the program has one. Absent if that is all of the user's. */
  readonly evaluable?: ReadonlySet<Variable>;
  /** The files of scripts that are loaded with others, by means that absint cannot follow. Those may redefine anything. */
  readonly fragments?: ReadonlySet<Source>;
  /** Set for a project, whose scripts and modules each start on their own. */
  readonly isProject?: boolean;
  /** The user's files, the main one first. */
  readonly sources: readonly Source[];
  /** Their comments that contain "absint:". */
  readonly comments: readonly Span[];
  readonly labels: Labels;
  /** The user's top-level variables, undefined ones included. */
  readonly globals: readonly Variable[];
  /** What unknown code may use once the body is done, under `--open` or as a lone library's exports. */
  readonly exposed: readonly Variable[];
  /** The library's `%raise-failure`, if the program can install an exception handler. */
  readonly raiseFailure: Variable | null;
  /** The library's `%unknown-code`, if a strict program can meet any. The lazy machine has rules of its own for that. */
  readonly unknownCode: Variable | null;
  /** Advice for the user that is no finding, such as to try `--open` or `--fold-case`. */
  readonly hints: readonly string[];
  /** The program only defines things, and exposes none: it is no news that nothing is called. */
  readonly onlyDefines: boolean;
  /** The same program, with `unknownCode` if its machine needs that to call any. */
  withUnknownCode(): Program;
  /** Expands a datum for `eval`, with every span set to `at`. Throws an `InputError` for bad syntax. */
  expand(datum: Value, at: Span): Unit;
}

/** Whether its value is there at once, with nothing to evaluate. */
export function isImmediate({ kind }: Expression): boolean {
  return kind === "lambda" || kind === "literal" || kind === "builtin" || kind === "record-operation";
}

/** The direct subexpressions, in the order of the text. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "lambda":
      return expression.clauses.map((clause) => clause.body);
    case "call":
      return [expression.operator, ...expression.operands];
    case "if":
      return [expression.test, expression.consequent, expression.alternative];
    case "let":
      return [...expression.values, expression.body];
    case "block":
      return expression.steps;
    case "define":
    case "assign":
      return [expression.value];
    case "control":
      return expression.operands;
    case "with-mark":
      return [expression.value, expression.body];
    case "case":
      return [expression.subject, ...expression.alternatives.map((alternative) => alternative.body)];
    default:
      return [];
  }
}

/** Visits an expression and all within it, outermost first. `visit` returns false to skip an expression's inside. */
export function walk(root: Expression, visit: (expression: Expression) => unknown): void {
  const pending = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (visit(next) === false) continue;
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/** The parameters that a report lists: those of the first clause, the rest parameter last. */
export function parametersOf({ clauses }: Lambda): Variable[] {
  return clauses.slice(0, 1).flatMap(({ parameters, rest }) => (rest === null ? parameters : [...parameters, rest]));
}
