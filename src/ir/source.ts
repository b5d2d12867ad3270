/** Lines and columns count from 1. A column is a Unicode code point; a tab is one. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A file's text, without a byte-order mark and with "\n" for every line ending. */
export class Source {
  readonly text: string;
  private starts: number[] | undefined;

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  }

  position(offset: number): Position {
    const starts = this.lineStarts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const pairs = this.text.slice(starts[low], offset).match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
    return { file: this.file, line: low + 1, column: offset - starts[low] - pairs + 1 };
  }

  /** The text of a line, without its ending; empty past the last. */
  line(line: number): string {
    const starts = this.lineStarts();
    if (line < 1 || line > starts.length) return "";
    return this.text.slice(starts[line - 1], line < starts.length ? starts[line] - 1 : undefined);
  }

  private lineStarts(): number[] {
    if (this.starts === undefined) {
      this.starts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
    return this.starts;
  }
}

/** A stretch of `source.text`, in UTF-16 offsets. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export function positionOf(span: Span): Position {
  return span.source.position(span.start);
}

/** Just past its last character. */
export function endOf(span: Span): Position {
  return span.source.position(span.end);
}

export function showPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The input is at fault, not absint. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly at: Position | undefined;
  /** @internal For showing the source line. It is left out of the package's types. */
  readonly span: Span | undefined;

  constructor(message: string, span?: Span) {
    super(message);
    this.span = span;
    this.at = span && positionOf(span);
  }
}
