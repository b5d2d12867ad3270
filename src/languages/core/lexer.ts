/** Cuts Core text into tokens. */
import { isSpace } from "../../data/spelling.js";
import { InputError, type Source, type Span } from "../../ir/source.js";
import { endOfLine } from "../scheme/reader/lexer.js";

export interface Token {
  /** A `symbol` is a keyword, an operator or punctuation. */
  readonly kind: "name" | "integer" | "symbol" | "end";
  readonly text: string;
  readonly span: Span;
}

const KEYWORDS: ReadonlySet<string> = new Set(["let", "letrec", "in", "case", "of", "Pack"]);

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["/=", "~="],
  ["&&", "&"],
  ["||", "|"],
]);

const TOKEN = /(\d+)|([A-Za-z_][\w']*(?![\w'\x80-\uffff]))|->|[=~/<>]=|&&|\|\||[-+*/<>&|=;,.\\(){}]/y;

/** Apart from `TOKEN`, because Unicode classes are slow to compile and most programs need none. */
const UNICODE_NAME = /[\p{L}_][\p{L}\p{M}\p{N}_']*/uy;

/** The tokens, the last of kind `end`, and the comments that contain "absint:". */
export function tokenise(source: Source, checkBudget?: () => void): { tokens: Token[]; comments: Span[] } {
  const { text } = source;
  const tokens: Token[] = [];
  const comments: Span[] = [];
  for (let at = text.startsWith("#!") ? endOfLine(text, 0) : 0; at < text.length; ) {
    if (isSpace(text.charCodeAt(at))) at++;
    else if (text.startsWith("--", at)) {
      const end = endOfLine(text, at);
      if (text.slice(at, end).includes("absint:")) comments.push({ source, start: at, end });
      at = end;
    } else {
      checkBudget?.();
      const token = tokenAt(source, at);
      tokens.push(token);
      at = token.span.end;
    }
  }
  const end = tokens.at(-1)?.span.end ?? 0;
  tokens.push({ kind: "end", text: "", span: { source, start: end, end } });
  return { tokens, comments };
}

function tokenAt(source: Source, start: number): Token {
  const make = (kind: Token["kind"], spelling: string): Token => ({
    kind: KEYWORDS.has(spelling) ? "symbol" : kind,
    text: SYNONYMS.get(spelling) ?? spelling,
    span: { source, start, end: start + spelling.length },
  });
  TOKEN.lastIndex = start;
  const found = TOKEN.exec(source.text);
  if (found !== null) return make(found[1] ? "integer" : found[2] ? "name" : "symbol", found[0]);
  UNICODE_NAME.lastIndex = start;
  const name = UNICODE_NAME.exec(source.text);
  if (name !== null) return make("name", name[0]);
  const code = source.text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const shown = /\p{C}/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : character;
  throw new InputError(`the character ${shown} has no meaning in Core`, make("symbol", character).span);
}
