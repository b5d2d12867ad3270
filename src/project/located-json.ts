/** JSON with the place of each part, which `JSON.parse` does not give, so that a message can point at a mistake. */
import { InputError, type Source, type Span } from "../ir/source.js";

export interface Located {
  /** Of the value's first token. */
  readonly span: Span;
  /** Of its key, if it stands in an object. */
  readonly key?: Span;
  /** By key, or by index as text. */
  readonly parts: ReadonlyMap<string, Located>;
}

const TOKEN = /[ \t\n]*("(?:[^"\\\n]|\\.)*"|[{}[\]:,]|[^ \t\n{}[\]:,]*)/y;

/** Far deeper than any configuration, and far shallower than the stack. */
const MAX_DEPTH = 100;

/** Throws an `InputError` at the first thing that is not JSON, and at a repeated key, which `JSON.parse` lets pass. */
export function locateJson(source: Source): Located {
  const tokens = new Tokens(source);
  const whole = value(tokens, 0);
  if (tokens.text !== "") throw tokens.unexpected("the end of the file");
  return whole;
}

function value(tokens: Tokens, depth: number): Located {
  const { span, text } = tokens;
  const parts = new Map<string, Located>();
  if (depth > MAX_DEPTH) throw new InputError("this is nested too deeply", span);
  if (text !== "{" && text !== "[" && !isAtom(text)) throw tokens.unexpected("a value");
  tokens.advance();
  if (text !== "{" && text !== "[") return { span, parts };
  const close = text === "{" ? "}" : "]";
  while (!tokens.takes(close)) {
    const comma = tokens.span;
    if (parts.size > 0 && !tokens.takes(",")) throw tokens.unexpected(`a comma or ${close}`);
    if (tokens.text === close) throw new InputError(`JSON allows no comma before ${close}`, comma);
    if (text === "[") parts.set(String(parts.size), value(tokens, depth + 1));
    else member(tokens, parts, depth + 1);
  }
  return { span, parts };
}

function member(tokens: Tokens, parts: Map<string, Located>, depth: number): void {
  const { span: key, text } = tokens;
  if (!text.startsWith('"') || !isAtom(text)) throw tokens.unexpected("a key in double quotes");
  const name: string = JSON.parse(text);
  if (parts.has(name)) throw new InputError(`the key ${text} is given twice`, key);
  tokens.advance();
  if (!tokens.takes(":")) throw tokens.unexpected("a colon");
  parts.set(name, { ...value(tokens, depth), key });
}

function isAtom(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

class Tokens {
  /** Empty at the end. */
  text = "";
  span: Span;
  private readonly pattern = new RegExp(TOKEN);

  constructor(private readonly source: Source) {
    this.span = { source, start: 0, end: 0 };
    this.advance();
  }

  advance(): void {
    this.text = this.pattern.exec(this.source.text)?.[1] ?? "";
    const end = this.pattern.lastIndex;
    this.span = { source: this.source, start: end - this.text.length, end };
  }

  takes(token: string): boolean {
    if (this.text !== token) return false;
    this.advance();
    return true;
  }

  unexpected(expected: string): InputError {
    return new InputError(`this is not JSON: ${this.complaint(expected)}`, this.span);
  }

  private complaint(expected: string): string {
    const { text } = this;
    if (text === "") return `expected ${expected}, but the file ends`;
    if (/^[<=>]{7}/.test(text)) return "a merge has left a conflict here";
    if (/^(\/[/*]|[#;])/.test(text)) return "JSON has no comments";
    if (/^['\u2018\u2019\u201c\u201d]/.test(text)) return 'a string needs straight double quotes (")';
    if (!text.startsWith('"') || isAtom(text)) return `expected ${expected}`;
    return /^".*"$/.test(text)
      ? "a string cannot hold this escape or character; write paths with /"
      : "unclosed string";
  }
}
