/** Standard error: what went wrong, and how far long work has come. */

import { InputError } from "../ir/source.js";
import { headline, inputErrorLines } from "../output/text/diagnostic.js";
import { hintLines } from "../output/text/findings.js";
import { counted, PLAIN_VIEW, type View } from "../output/text/layout.js";
import { clip, printable } from "../output/text/printable.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./descriptors.js";

export const EXIT = { done: 0, found: 1, badInput: 2, exhausted: 3, fault: 70 } as const;

const NARROWEST = 40;

/** In milliseconds, before the first word of progress and between later ones. */
const TERMINAL_PACE = { first: 1000, between: 200 };
const LOG_PACE = { first: 5000, between: 10_000 };

/** What V8 throws when the stack, or a string, array or map, can grow no further. */
const LIMITS_OF_V8 = /^(Invalid (string|array|typed array) length|(Map|Set) maximum size|Array buffer allocation)/;

export async function viewOf(descriptor: number): Promise<View> {
  if (!isTerminal(descriptor)) return PLAIN_VIEW;
  const { columns } = descriptor === STDOUT ? process.stdout : process.stderr;
  const width = Math.max(NARROWEST, Math.min(columns || PLAIN_VIEW.width, PLAIN_VIEW.width));
  const coloured = !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const { default: picocolors } = await import("picocolors");
  return { width, palette: picocolors.createColors(coloured), terminal: true };
}

export class Messages {
  /** A line of progress stands on the terminal, to be erased before anything else is shown. */
  private progressShown = false;

  constructor(
    readonly view: View,
    private readonly send: (text: string) => unknown = (text) => writeAll(STDERR, text),
  ) {}

  write(text: string): void {
    this.endProgress();
    try {
      this.send(text);
    } catch {
      // There is nowhere left to complain, and the exit code still tells.
    }
  }

  lines(lines: readonly string[]): void {
    this.write(`${lines.join("\n")}\n`);
  }

  error(subject: string, message: string): void {
    this.lines(headline(subject, "error", message, this.view));
  }

  hints(hints: readonly string[]): void {
    if (hints.length > 0) this.lines(hintLines(hints, this.view));
  }

  /** Says what was thrown while working on `subject`, and gives the exit code for it. */
  failure(error: unknown, subject: string): number {
    if (error instanceof InputError) {
      this.lines(inputErrorLines(error, subject, this.view));
      return EXIT.badInput;
    }
    if (error instanceof RangeError && error.message.startsWith("Maximum call stack")) {
      this.error(subject, "absint ran out of stack: the program or its data is nested too deeply");
      return EXIT.exhausted;
    }
    if (error instanceof RangeError && LIMITS_OF_V8.test(error.message)) {
      this.error(subject, "absint ran out of memory: a result is larger than Node can hold");
      return EXIT.exhausted;
    }
    this.error(subject, "this is a fault in absint; please report it, with the input and this trace");
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.lines(trace.split("\n").map(printable));
    return EXIT.fault;
  }

  /** An `onProgress` for one program. It rewrites one line on a terminal, and adds a line now and then elsewhere. */
  progress(file: string): (progress: { states: number; steps: number }) => void {
    const rewrites = this.view.terminal && process.env.TERM !== "dumb";
    const pace = rewrites ? TERMINAL_PACE : LOG_PACE;
    const started = Date.now();
    let due = started + pace.first;
    return ({ states, steps }) => {
      const now = Date.now();
      if (now < due) return;
      due = now + pace.between;
      const seconds = Math.floor((now - started) / 1000);
      const line = printable(`${seconds} s, ${counted(states, "state")}, ${counted(steps, "step")}: ${file}`);
      this.write(rewrites ? clip(line, this.view.width - 1) : `${line}\n`);
      this.progressShown = rewrites;
    };
  }

  endProgress(): void {
    if (!this.progressShown) return;
    this.progressShown = false;
    this.write("\r\x1b[K");
  }
}
