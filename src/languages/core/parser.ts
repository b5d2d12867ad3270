/** Parses Core by recursive descent, and its operators by precedence. */
import { InputError, type Span } from "../../ir/source.js";
import type { Token } from "./lexer.js";
import { type Branch, checkDepth, type Definition, type Name, type Operator, type Term } from "./terms.js";

interface Fixity {
  readonly operator: Operator;
  /** A higher level binds tighter. */
  readonly level: number;
  /** Whether another operator of its level may follow it. Such a chain groups to the right. */
  readonly chains: boolean;
}

const FIXITIES: readonly Fixity[] = [
  { operator: "*", level: 5, chains: true },
  { operator: "/", level: 5, chains: false },
  { operator: "+", level: 4, chains: true },
  { operator: "-", level: 4, chains: false },
  { operator: "==", level: 3, chains: false },
  { operator: "~=", level: 3, chains: false },
  { operator: "<", level: 3, chains: false },
  { operator: "<=", level: 3, chains: false },
  { operator: ">", level: 3, chains: false },
  { operator: ">=", level: 3, chains: false },
  { operator: "&", level: 2, chains: true },
  { operator: "|", level: 1, chains: true },
];

/** The tokens that start an expression which reaches as far right as it can. */
const OPEN_ENDED: ReadonlySet<string> = new Set(["let", "letrec", "case", "\\"]);

const LARGEST_ARITY = 10_000;

/** The definitions of a file. */
export function parse(tokens: readonly Token[], checkBudget?: () => void): Definition[] {
  return new Parser(tokens, checkBudget).program();
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly checkBudget?: () => void,
  ) {}

  program(): Definition[] {
    if (this.peek().kind === "end") return [];
    const definitions = this.definitions();
    if (this.peek().kind !== "end") throw this.unexpected("; and another definition, or the end of the file");
    return definitions;
  }

  private definitions(): Definition[] {
    const definitions = [this.definition()];
    while (this.accept(";") && this.peek().kind === "name") definitions.push(this.definition());
    const names = definitions.map(({ name }) => name);
    refuseDuplicates(names, "is defined twice");
    return definitions;
  }

  private definition(): Definition {
    const { span: first } = this.peek();
    const name = this.name("the name of a definition");
    const parameters = this.binders();
    this.expect("=", `= in the definition of ${name.name}`);
    const body = this.expression();
    const span = this.since(first);
    return { name, value: parameters.length === 0 ? body : { kind: "lambda", parameters, body, span }, span };
  }

  /** Operands wait, each with the operator after it, until a looser operator or the end of the chain arrives. */
  private expression(): Term {
    checkDepth(this.depth++, this.peek().span);
    const waiting: { left: Term; first: Span; fixity: Fixity }[] = [];
    for (;;) {
      let { span: first } = this.peek();
      let term = this.operand();
      const fixity = FIXITIES.find(({ operator }) => this.at(operator));
      let last = waiting.at(-1);
      for (; last !== undefined && last.fixity.level > (fixity?.level ?? 0); last = waiting.at(-1)) {
        waiting.pop();
        first = last.first;
        const { operator } = last.fixity;
        term = { kind: "operation", operator, left: last.left, right: term, span: this.since(first) };
      }
      if (fixity === undefined) {
        this.depth--;
        return term;
      }
      if (last?.fixity.level === fixity.level && !last.fixity.chains) throw this.ambiguous(last.fixity, fixity);
      waiting.push({ left: term, first, fixity });
      this.index++;
    }
  }

  private operand(): Term {
    const { span: first } = this.peek();
    if (this.accept("let")) return this.let("let", first);
    if (this.accept("letrec")) return this.let("letrec", first);
    if (this.accept("case")) return this.case(first);
    if (this.accept("\\")) return this.lambda(first);
    const operator = this.atom();
    if (operator === undefined) {
      throw this.unexpected(
        "an expression",
        this.at("-") ? "Core has no negative literals: write negate 1" : undefined,
      );
    }
    const operands: Term[] = [];
    for (let operand = this.atom(); operand !== undefined; operand = this.atom()) operands.push(operand);
    const { text, span } = this.peek();
    if (OPEN_ENDED.has(text)) throw new InputError(`an argument that starts with ${text} needs brackets`, span);
    return operands.length === 0 ? operator : { kind: "application", operator, operands, span: this.since(first) };
  }

  private let(kind: "let" | "letrec", first: Span): Term {
    const definitions = this.definitions();
    this.expect("in", `in after the definitions of the ${kind}`);
    return { kind, definitions, body: this.expression(), span: this.since(first) };
  }

  private case(first: Span): Term {
    const subject = this.expression();
    this.expect("of", "of after the subject of the case");
    const branches = new Map<number, Branch>();
    do {
      const { span: opening } = this.peek();
      this.expect("<", "an alternative, such as <1> x -> x");
      const tag = this.count("a tag", Number.MAX_SAFE_INTEGER);
      this.expect(">", "> after the tag");
      if (branches.has(tag)) {
        const message = `this case already has an alternative <${tag}>; a case inside an alternative needs brackets`;
        throw new InputError(message, this.since(opening));
      }
      const fields = this.binders();
      this.expect("->", "-> in the alternative");
      branches.set(tag, { tag, fields, body: this.expression() });
    } while (this.tokens[this.index + 1]?.text === "<" && this.accept(";"));
    return { kind: "case", subject, branches: [...branches.values()], span: this.since(first) };
  }

  private lambda(first: Span): Term {
    const parameters = this.binders();
    if (parameters.length === 0) throw this.unexpected("a parameter after \\");
    if (!this.accept("->")) this.expect(".", ". or -> after the parameters");
    return { kind: "lambda", parameters, body: this.expression(), span: this.since(first) };
  }

  private atom(): Term | undefined {
    this.checkBudget?.();
    const { kind, text, span } = this.peek();
    if (kind === "name") return this.name("a name");
    if (kind === "integer") {
      this.index++;
      return { kind, value: Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text), span };
    }
    if (this.accept("Pack")) return this.pack(span);
    if (!this.accept("(")) return undefined;
    const inside = this.expression();
    if (this.accept(")")) return inside;
    if (this.peek().kind === "end" || this.at(";")) throw new InputError("this ( is never closed", span);
    throw this.unexpected(")");
  }

  private pack(first: Span): Term {
    this.expect("{", "{tag,arity} after Pack");
    const tag = this.count("a tag", Number.MAX_SAFE_INTEGER);
    this.expect(",", "a comma after the tag");
    const arity = this.count("an arity", LARGEST_ARITY);
    this.expect("}", "} after the arity");
    return { kind: "pack", tag, arity, span: this.since(first) };
  }

  private count(what: string, largest: number): number {
    const { kind, text, span } = this.peek();
    if (kind !== "integer") throw this.unexpected(what);
    if (Number(text) > largest) throw new InputError(`${what} can be at most ${largest}`, span);
    this.index++;
    return Number(text);
  }

  /** Parameters or fields, of which any number may be `_`. */
  private binders(): Name[] {
    const names: Name[] = [];
    while (this.peek().kind === "name") names.push(this.name("a name"));
    const significant = names.filter(({ name }) => name !== "_");
    refuseDuplicates(significant, "is bound twice");
    return names;
  }

  private name(what: string): Name {
    const { kind, text, span } = this.peek();
    if (kind !== "name") throw this.unexpected(what);
    this.index++;
    return { kind, name: text, span };
  }

  private peek(): Token {
    return this.tokens[this.index];
  }

  private at(symbol: string): boolean {
    return this.peek().text === symbol;
  }

  private accept(symbol: string): boolean {
    const present = this.at(symbol);
    if (present) this.index++;
    return present;
  }

  private expect(symbol: string, what: string): void {
    if (!this.accept(symbol)) throw this.unexpected(what);
  }

  /** From a token to the last one taken. */
  private since({ source, start }: Span): Span {
    return { source, start, end: this.tokens[this.index - 1].span.end };
  }

  private unexpected(
    wanted: string,
    advice = this.at("=") ? "is a ; missing, or is == meant?" : undefined,
  ): InputError {
    const { kind, span } = this.peek();
    const found = kind === "end" ? "the end of the file" : span.source.text.slice(span.start, span.end);
    return new InputError(`expected ${wanted}, but found ${found}${advice ? ` (${advice})` : ""}`, span);
  }

  private ambiguous({ operator: first }: Fixity, { operator: second }: Fixity): InputError {
    const choices = `(a ${first} b) ${second} c or a ${first} (b ${second} c)`;
    return new InputError(`a ${first} b ${second} c needs brackets: write ${choices}`, this.peek().span);
  }
}

function refuseDuplicates(names: readonly Name[], complaint: string): void {
  const seen = new Map<string, Span>();
  for (const { name, span } of names) {
    const earlier = seen.get(name);
    if (earlier !== undefined) {
      const { line, column } = earlier.source.position(earlier.start);
      throw new InputError(`${name} ${complaint}: here and at line ${line}, column ${column}`, span);
    }
    seen.set(name, span);
  }
}
