/**
 * What a baseline knows a place by: the definition around it, and how its code starts. Stored baselines hold these, so
 * they must never change. That is why the tokens are cut here, and not by the reader, which follows each dialect.
 */
import type { Position, Source } from "../../ir/source.js";

const TOKEN = /;.*|#\||#\\.[^\s()[\]";]*|"(?:[^"\\]|\\[\s\S])*"|\|[^|\n]*\||[()[\]]|[^\s()[\]";]+|"/g;

const MOST_TOKENS = 16;
const LONGEST_TOKEN = 40;

const DEFINES = /^(define(?!-library$|-module$).*|def(un|macro.*))$/i;

/** A finding about one of these is about the whole, whatever its body is. */
const HAS_HEADING = /^(define.*|(named-)?lambda\*?|λ|let)$/i;

interface Token {
  readonly text: string;
  readonly start: number;
}

/** Without comments, and with all brackets round. */
function* tokensOf(text: string, from: number): Generator<Token> {
  const pattern = new RegExp(TOKEN);
  pattern.lastIndex = from;
  for (let found = pattern.exec(text); found !== null; found = pattern.exec(text)) {
    const [token] = found;
    if (token === "#|") pattern.lastIndex = endOfComment(text, pattern.lastIndex);
    else if (token[0] !== ";") yield { text: token === "[" ? "(" : token === "]" ? ")" : token, start: found.index };
  }
}

function endOfComment(text: string, from: number): number {
  const marks = /#\||\|#/g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const found = marks.exec(text);
    if (found === null) return text.length;
    depth += found[0] === "#|" ? 1 : -1;
  }
  return marks.lastIndex;
}

interface Definition {
  readonly name: string;
  readonly start: number;
  end: number;
}

/** Those that lie in no other. */
function definitionsIn(text: string): Definition[] {
  const definitions: Definition[] = [];
  let depth = 0;
  let open: { start: number; depth: number; definition?: Definition } | undefined;
  let previous: Token | undefined;
  for (const token of tokensOf(text, 0)) {
    if (token.text === "(") depth++;
    else if (token.text === ")") {
      if (open?.depth === depth--) {
        if (open.definition) open.definition.end = token.start;
        open = undefined;
      }
    } else if (open === undefined) {
      if (previous?.text === "(" && DEFINES.test(token.text)) open = { start: previous.start, depth };
    } else if (open.definition === undefined) {
      open.definition = { name: shortened(token.text), start: open.start, end: text.length };
      definitions.push(open.definition);
    }
    previous = token;
  }
  return definitions;
}

function shortened(token: string): string {
  const points = [...token.replace(/\s+/g, " ").normalize()];
  return points.length > LONGEST_TOKEN ? `${points.slice(0, LONGEST_TOKEN).join("")}...` : points.join("");
}

export class Landmarks {
  private readonly text: string;
  private readonly definitions: readonly Definition[];
  private readonly lineStarts = [0];

  constructor(private readonly source: Source) {
    this.text = source.text;
    this.definitions = definitionsIn(this.text);
    for (const { index } of this.text.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  defines(name: string): boolean {
    return this.definitions.some((definition) => definition.name === name);
  }

  /** The name of the outermost definition around a place. */
  definitionAt(at: Position): string | undefined {
    const offset = this.offsetOf(at);
    return this.definitions.find(({ start, end }) => start <= offset && offset <= end)?.name;
  }

  /** The start of the form at a place, in one layout. `end` matters only for what does not start with a bracket. */
  codeAt(at: Position, end: Position): string {
    const limit = this.offsetOf(end);
    const tokens: string[] = [];
    let depth = 0;
    for (const { text, start } of tokensOf(this.text, this.offsetOf(at))) {
      const isForm = tokens[0] === "(";
      if (tokens.length > 0 && (isForm ? depth === 0 : start >= limit)) break;
      const isPastHeading = isForm && depth === 1 && tokens.length > 2 && HAS_HEADING.test(tokens[1]);
      if (tokens.length === MOST_TOKENS || isPastHeading) return `${laidOut(tokens)} ...`;
      tokens.push(shortened(text));
      depth += Number(text === "(") - Number(text === ")");
    }
    return laidOut(tokens);
  }

  private offsetOf({ line, column }: Position): number {
    const before = [...this.source.line(line).slice(0, 2 * column)].slice(0, column - 1).join("");
    return (this.lineStarts[line - 1] ?? this.text.length) + before.length;
  }
}

function laidOut(tokens: readonly string[]): string {
  const hugs = (token: string, before: string | undefined): boolean =>
    before === undefined || token === ")" || /^(\(|#?(['`]|,@?)|#)$/.test(before);
  return tokens.map((token, at) => (hugs(token, tokens[at - 1]) ? token : ` ${token}`)).join("");
}
