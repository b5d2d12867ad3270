/** Racket's `@f[a]{some @b text}`, which is `(f a "some " b " text")`. */
import { Text } from "../../../data/values.js";
import type { Builder } from "./builders.js";
import { columnOf } from "./layout.js";
import type { Lexer } from "./lexer.js";
import { endOfLine, Malformed } from "./scanner.js";

const NAME = /[^\s()[\]{}",'`;|]+/y;
/** `{`, or `|<<{` with any punctuation, in which `@` and `}` count only if they are marked likewise. */
const OPENER = /(?:\|([^\w\s@\\{|]*))?\{/y;
const MIRRORS: Readonly<Record<string, string>> = { "(": ")", ")": "(", "[": "]", "]": "[", "<": ">", ">": "<" };

type Piece<T> = { readonly start: number; readonly end: number } & ({ readonly text: string } | { readonly form: T });

/** Takes one datum from where a lexer is. It counts how deep they nest. */
type Read<T> = (lexer: Lexer) => T | undefined;

export class AtExpression<T> {
  constructor(
    private readonly lexer: Lexer,
    private readonly build: Builder<T>,
    private readonly read: Read<T>,
    /** Reads an @-expression within this one's text. */
    private readonly nested: () => T | undefined,
  ) {}

  /** What follows an `@` that was just taken. Undefined for a comment. */
  take(): T | undefined {
    const { lexer, build } = this;
    const start = lexer.end - 1;
    if (lexer.accept(";")) return this.comment();
    const command = this.sees(OPENER) || lexer.text[lexer.end] === "[" ? [] : [this.command(start)];
    if (lexer.text[start + 1] === "|" && command.length > 0) return command[0];
    const hasOperands = lexer.text[lexer.end] === "[";
    const operands = hasOperands ? this.operands(start) : [];
    const body = this.sees(OPENER) ? this.body() : undefined;
    if (!hasOperands && body === undefined) return command[0];
    return build.list([...command, ...operands, ...(body ?? [])], undefined, start, lexer.end, false);
  }

  private sees(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.lexer.end;
    return pattern.exec(this.lexer.text);
  }

  private comment(): undefined {
    const { lexer } = this;
    if (this.sees(OPENER)) this.body();
    else lexer.end = endOfLine(lexer.text, lexer.end) + (this.sees(/[^\n]*\n([ \t]*)/y)?.[1].length ?? -1) + 1;
    return undefined;
  }

  private command(start: number): T {
    const { lexer } = this;
    const isBarred = lexer.accept("|");
    const name = this.sees(NAME);
    const limit = isBarred
      ? lexer.text.indexOf("|", lexer.end)
      : name === null
        ? undefined
        : lexer.end + name[0].length;
    const inner = lexer.fork(lexer.end, limit);
    const datum = limit === -1 || /\s/.test(lexer.text.charAt(start + 1)) ? undefined : this.read(inner);
    if (datum === undefined) throw new Malformed("an expression must follow @", start, start + 1);
    lexer.end = isBarred ? inner.text.length + 1 : inner.end;
    return datum;
  }

  private operands(start: number): T[] {
    const { lexer } = this;
    const items: T[] = [];
    for (lexer.end++; ; ) {
      lexer.end += this.sees(/(?:\s|;.*)*/y)?.[0].length ?? 0;
      if (lexer.accept("]")) return items;
      const item = this.read(lexer);
      if (item === undefined) throw new Malformed("the [ after this @ is never closed", start, start + 1);
      items.push(item);
    }
  }

  private body(): T[] {
    const { lexer } = this;
    const { text } = lexer;
    const start = lexer.end;
    const [opener, marks] = this.sees(OPENER) ?? ["{"];
    const mirrored = [...(marks ?? "")].reverse().map((mark) => MIRRORS[mark] ?? mark);
    const [closer, at] = marks === undefined ? ["}", "@"] : [`}${mirrored.join("")}|`, `|${marks}@`];
    const lines: Piece<T>[][] = [[]];
    lexer.end += opener.length;
    for (let depth = 0, from = lexer.end; ; ) {
      const here = lexer.end;
      if (here >= text.length) throw new Malformed(`this ${opener} is never closed`, start, start + opener.length);
      const closes = text.startsWith(closer, here);
      const escapes = text.startsWith(at, here);
      if (!escapes && text[here] !== "\n" && !(closes && depth === 0)) {
        depth += closes ? -1 : text.startsWith(opener, here) ? 1 : 0;
        lexer.end++;
        continue;
      }
      const line = lines[lines.length - 1];
      if (here > from) addText(line, from, here, text.slice(from, here));
      lexer.end += escapes ? at.length : closes ? closer.length : 1;
      if (closes) return this.laidOut(lines, start);
      const form = escapes ? this.nested() : undefined;
      const string = form !== undefined && text[here + at.length] === '"' ? this.build.unwrap(form) : undefined;
      if (string instanceof Text) addText(line, here, lexer.end, string.toString());
      else if (form !== undefined) line.push({ start: here, end: lexer.end, form });
      if (!escapes) lines.push([]);
      from = lexer.end;
    }
  }

  /** Each line is its own string. Blanks at its ends go, but for how far it is indented beyond the leftmost line. */
  private laidOut(lines: readonly Piece<T>[][], start: number): T[] {
    const { lexer, build } = this;
    const trimmed = lines.map((line, index) =>
      line.flatMap((piece, at): Piece<T>[] => {
        if (!("text" in piece)) return [piece];
        const rest = index > 0 && at === 0 ? piece.text.trimStart() : piece.text;
        const text = index < lines.length - 1 && at === line.length - 1 ? rest.trimEnd() : rest;
        return text === "" ? [] : [{ start: piece.start + piece.text.length - rest.length, end: piece.end, text }];
      }),
    );
    const columns = trimmed.map((line) => (line.length === 0 ? Infinity : columnOf(lexer.text, line[0].start)));
    const margin = columns.reduce((least, column) => Math.min(least, column));
    const string = (text: string, from = start, to = start + 1): T => build.atom(lexer.string(text), from, to);
    const isBlank = margin === Infinity;
    return trimmed.flatMap((line, index) => {
      const isEdge = (index === 1 && trimmed[0].length === 0) || (index === lines.length - 1 && line.length === 0);
      const indent = index > 0 && line.length > 0 ? columns[index] - margin : 0;
      return [
        ...(index > 0 && (isBlank || !isEdge) ? [string("\n")] : []),
        ...(indent > 0 ? [string(" ".repeat(indent))] : []),
        ...line.map((piece) => ("text" in piece ? string(piece.text, piece.start, piece.end) : piece.form)),
      ];
    });
  }
}

/** A comment or an `@"string"` does not split the text around it. */
function addText<T>(line: Piece<T>[], start: number, end: number, text: string): void {
  const last = line.at(-1);
  if (last !== undefined && "text" in last) line[line.length - 1] = { start: last.start, end, text: last.text + text };
  else line.push({ start, end, text });
}
