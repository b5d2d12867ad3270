/** What the user's text holds. A macro may copy code, so several labels can stand for one place. */
import {
  type Expression,
  type Labelled,
  type Lambda,
  type Program,
  parametersOf,
  type Variable,
  walk,
} from "../ir/core.js";
import type { Source, Span } from "../ir/source.js";

export class Inventory {
  /** Each procedure and variable with its copies, in the order of the text. */
  readonly procedures: readonly (readonly Lambda[])[];
  readonly variables: readonly (readonly Variable[])[];
  private byLabel: Map<number, Labelled> | undefined;
  private readonly indices = new Map<Lambda, number>();
  private readonly owners = new Map<Expression, Lambda | null>();
  private readonly definitions = new Map<Variable, Expression>();
  private readonly assigned = new Set<Variable>();
  private readonly ranks: ReadonlyMap<Source, number>;

  constructor({ body, sources }: Program) {
    this.ranks = new Map(sources.map((source, rank) => [source, rank]));
    const lambdas: Lambda[] = [];
    const variables = new Set<Variable>();
    const pending: [Expression, Lambda | null][] = [[body, null]];
    for (const [root, owner] of pending) {
      walk(root, (expression) => {
        this.owners.set(expression, owner);
        for (const variable of variablesOf(expression)) if (variable.origin === "user") variables.add(variable);
        if (expression.kind === "assign" || (expression.kind === "define" && this.definitions.has(expression.variable)))
          this.assigned.add(expression.variable);
        if (expression.kind === "define") this.definitions.set(expression.variable, expression.value);
        if (expression.kind !== "lambda") return true;
        if (isWritten(expression)) lambdas.push(expression);
        for (const clause of expression.clauses)
          pending.push([clause.body, isWritten(expression) ? expression : owner]);
        return false;
      });
    }
    this.procedures = this.group(lambdas, (lambda) => `${lambda.name} ${parametersOf(lambda).length}`);
    this.variables = this.group([...variables], ({ name }) => name);
    for (const [index, copies] of this.procedures.entries())
      for (const lambda of copies) this.indices.set(lambda, index);
  }

  /** Every expression and variable that is not the library's, by label. */
  get labelled(): ReadonlyMap<number, Labelled> {
    this.byLabel ??= new Map([...this.owners.keys(), ...this.variables.flat()].map((each) => [each.id, each]));
    return this.byLabel;
  }

  /** Its index in the report, if it is one of the user's procedures. */
  indexOf(lambda: Lambda): number | undefined {
    return this.indices.get(lambda);
  }

  /** The innermost of the user's procedures around an expression. */
  ownerOf(expression: Expression): Lambda | null {
    return this.owners.get(expression) ?? null;
  }

  /** Whether it is the name in a procedure's definition, and is never assigned. */
  namesProcedure(variable: Variable): boolean {
    const kind = this.definitions.get(variable)?.kind;
    return !this.assigned.has(variable) && (kind === "lambda" || kind === "record-operation");
  }

  compare(a: Span, b: Span): number {
    return (this.ranks.get(a.source) ?? 0) - (this.ranks.get(b.source) ?? 0) || a.start - b.start || b.end - a.end;
  }

  /** Sorts things by place, and gathers those at one place that have the same key. */
  group<T extends Labelled>(items: readonly T[], keyOf: (item: T) => string = () => ""): T[][] {
    const groups: T[][] = [];
    let here = new Map<string, T[]>();
    for (const item of items.toSorted((a, b) => this.compare(a.span, b.span) || a.id - b.id)) {
      if (groups.length > 0 && this.compare(groups[groups.length - 1][0].span, item.span) !== 0) here = new Map();
      const key = keyOf(item);
      const copies = here.get(key);
      if (copies !== undefined) copies.push(item);
      else here.set(key, groups[groups.push([item]) - 1]);
    }
    return groups;
  }
}

/** Whether the user wrote it, in place or in a macro. */
export function isWritten({ origin }: Labelled): boolean {
  return origin === "user" || origin === "macro";
}

/** The same for all copies of one piece of text, also in another load of the program. */
export function spanKey({ source, start, end }: Span): string {
  return `${start} ${end} ${source.file}`;
}

/** The name that a form starts with, as the user wrote it. */
export function keywordAt({ source, start, end }: Span): string | undefined {
  return /^[([]\s*([^\s()[\]";]+)/.exec(source.text.slice(start, Math.min(end, start + 64)))?.[1];
}

function variablesOf(expression: Expression): readonly Variable[] {
  switch (expression.kind) {
    case "lambda":
      return expression.clauses.flatMap(({ parameters, rest }) => (rest === null ? parameters : [...parameters, rest]));
    case "let":
      return expression.variables;
    case "define":
      return [expression.variable];
    case "case":
      return expression.alternatives.flatMap(({ variables }) => variables);
    default:
      return [];
  }
}
