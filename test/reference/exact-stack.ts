/**
 * k-CFA with an exact stack, for the subset of generate/scheme/minimal.ts. It shares only the front end with the
 * product. The machine pushes and pops real frames, which have no addresses, and a tail call pushes nothing. Summaries
 * match each pop to its pushes, as in CFL reachability. Values are sets of strings, and nothing is narrowed.
 */
import { write } from "../../src/data/printer/index.js";
import { VOID } from "../../src/data/values.js";
import { type Call, type Expression, type Lambda, type Variable, walk } from "../../src/ir/core.js";

/** The last k calls. */
type Time = readonly number[];
/** When each variable was bound. */
type Environment = ReadonlyMap<Variable, Time>;

/** An expression, of whose parts so many are done. It is a control state, and while a part runs, a frame. */
interface Point {
  readonly expression: Expression;
  readonly done: number;
  readonly env: Environment;
  readonly time: Time;
}

/** What happens above one pushed frame, whatever lies below. */
interface Summary {
  readonly reached: Map<string, Point>;
  readonly results: Set<string>;
}

type Move = { go: Point } | { push: Point; go: Point } | { pop: readonly string[] };

const start = (expression: Expression, env: Environment, time: Time): Point => ({ expression, done: 0, env, time });
const keyOfEnv = (env: Environment) => [...env].map(([{ id }, time]) => `${id}@${time}`).sort();
const keyOf = ({ expression, done, env, time }: Point) => `${expression.id} ${done} ${time} ${keyOfEnv(env).join(" ")}`;

/** What is evaluated first, from left to right. */
function partsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "call") return [expression.operator, ...expression.operands];
  if (expression.kind === "if") return [expression.test];
  if (expression.kind === "let") return expression.values;
  if (expression.kind === "block") return expression.steps.slice(0, -1);
  return expression.kind === "assign" || expression.kind === "define" ? [expression.value] : [];
}

function isInert(part: Expression, assigned: ReadonlySet<Variable>): boolean {
  return part.kind === "reference"
    ? !assigned.has(part.variable)
    : ["literal", "lambda", "builtin"].includes(part.kind);
}

function isAtom(part: Expression): boolean {
  if (part.kind === "call") return part.operator.kind === "builtin" && part.operands.every(isAtom);
  return part.kind === "reference" || isInert(part, new Set());
}

/** As in A-normal form, a part's value waits in the store if it or a later part needs the stack. */
function waits(parts: readonly Expression[], index: number, assigned: ReadonlySet<Variable>): boolean {
  return !isInert(parts[index], assigned) && !parts.slice(index).every(isAtom);
}

export class ExactStack {
  /** What each variable is bound to, and what each call calls. */
  readonly flows = new Map<Variable | Call, Set<string>>();
  readonly result: ReadonlySet<string>;
  readonly closures = new Map<string, { lambda: Lambda; env: Environment }>();
  private readonly store = new Map<string, Set<string>>();
  private readonly summaries = new Map<string, Summary>();
  private readonly assigned = new Set<Variable>();
  private changed = false;

  constructor(
    body: Expression,
    private readonly k: number,
  ) {
    walk(body, (part) => void (part.kind === "assign" && this.assigned.add(part.variable)));
    this.result = this.summaryOf(start(body, new Map(), [])).results;
    while (this.changed) {
      this.changed = false;
      for (const summary of this.summaries.values()) {
        for (const point of summary.reached.values()) for (const move of this.moves(point)) this.make(move, summary);
      }
    }
  }

  private make(move: Move, summary: Summary): void {
    if ("pop" in move) this.grow(summary.results, move.pop);
    else if ("push" in move) {
      const { results } = this.summaryOf(move.go);
      this.join(`${move.go.expression.id}@${move.push.time}`, results);
      if (results.size > 0) this.reach(summary, move.push);
    } else this.reach(summary, move.go);
  }

  private moves(point: Point): Move[] {
    const { expression, done, env, time } = point;
    const parts = partsOf(expression);
    const next = parts.findIndex((_, index) => index >= done && waits(parts, index, this.assigned));
    if (next >= 0) return [{ push: { ...point, done: next + 1 }, go: start(parts[next], env, time) }];
    const values = parts.map((part, at) =>
      waits(parts, at, this.assigned) ? this.read(`${part.id}@${time}`) : this.atom(part, point),
    );
    if (values.some((value) => value.length === 0)) return [];
    const [first, ...rest] = values;
    switch (expression.kind) {
      case "if":
        return first.map((test) => ({
          go: start(test === "#f" ? expression.alternative : expression.consequent, env, time),
        }));
      case "let":
        return [{ go: start(expression.body, this.bind(expression.variables, values, env, time), time) }];
      case "block":
        return [{ go: start(expression.steps[parts.length], env, time) }];
      case "assign":
      case "define":
        this.bind([expression.variable], values, env, env.get(expression.variable) ?? []);
        return [{ pop: [write(VOID)] }];
      case "call":
        if (expression.operator.kind === "builtin") return [{ pop: this.primitive(expression, values, time) }];
        this.note(expression, first);
        return first.flatMap((callee) => this.enter(callee, rest, [expression.id, ...time].slice(0, this.k)));
      default:
        return [{ pop: this.atom(expression, point) }];
    }
  }

  private enter(callee: string, args: string[][], time: Time): Move[] {
    const closure = this.closures.get(callee);
    if (closure?.lambda.clauses[0].parameters.length !== args.length) return [];
    const [{ parameters, body }] = closure.lambda.clauses;
    return [{ go: start(body, this.bind(parameters, args, closure.env, time), time) }];
  }

  private atom(atom: Expression, point: Point): string[] {
    if (atom.kind === "literal") return [write(atom.value)];
    if (atom.kind === "builtin") return [atom.name];
    if (atom.kind === "reference") return this.read(`${atom.variable.id}@${point.env.get(atom.variable)}`);
    if (atom.kind === "lambda") return [this.close(atom, point.env)];
    if (atom.kind !== "call") throw new Error(`a ${atom.kind} is outside the subset`);
    const values = partsOf(atom).map((part) => this.atom(part, point));
    return values.some((value) => value.length === 0) ? [] : this.primitive(atom, values, point.time);
  }

  private close(lambda: Lambda, outer: Environment): string {
    const used = new Set<Variable>();
    walk(lambda, (inner) => {
      if ("variable" in inner) used.add(inner.variable);
    });
    const env = new Map([...outer].filter(([variable]) => used.has(variable)));
    const name = `closure ${lambda.id} ${keyOfEnv(env).join(" ")}`;
    this.closures.set(name, { lambda, env });
    return name;
  }

  private primitive(call: Call, [[name], first, second]: string[][], time: Time): string[] {
    this.note(call, [name]);
    if (name === "car" || name === "cdr") return first.flatMap((pair) => this.read(`${name} ${pair}`));
    if (name === "pair?") return first.map((value) => write(value.startsWith("pair")));
    if (name === "null?") return first.map((value) => write(value === "()"));
    if (name !== "cons") throw new Error(`${name} is outside the subset`);
    const pair = `pair ${call.id}@${time}`;
    this.join(`car ${pair}`, first);
    this.join(`cdr ${pair}`, second);
    return [pair];
  }

  private bind(variables: readonly Variable[], values: string[][], env: Environment, time: Time): Environment {
    variables.forEach((variable, index) => {
      this.join(`${variable.id}@${time}`, values[index]);
      this.note(variable, values[index]);
    });
    return new Map([...env, ...variables.map((variable) => [variable, time] as const)]);
  }

  private summaryOf(entry: Point): Summary {
    const summary = this.summaries.get(keyOf(entry)) ?? { reached: new Map(), results: new Set() };
    this.summaries.set(keyOf(entry), summary);
    this.reach(summary, entry);
    return summary;
  }

  /** A block's variables come into scope as it is reached. */
  private reach({ reached }: Summary, point: Point): void {
    const { expression, env, time } = point;
    const declared = expression.kind === "block" ? expression.variables : [];
    const key = keyOf(point);
    if (reached.has(key)) return;
    reached.set(key, { ...point, env: new Map([...env, ...declared.map((variable) => [variable, time] as const)]) });
    this.changed = true;
  }

  private read(address: string): string[] {
    return [...(this.store.get(address) ?? [])];
  }

  private join(address: string, values: Iterable<string>): void {
    this.store.set(address, this.grow(this.store.get(address) ?? new Set(), values));
  }

  private note(place: Variable | Call, values: readonly string[]): void {
    this.flows.set(place, this.grow(this.flows.get(place) ?? new Set(), values));
  }

  private grow(set: Set<string>, values: Iterable<string>): Set<string> {
    const { size } = set;
    for (const value of values) set.add(value);
    this.changed ||= set.size > size;
    return set;
  }
}
