import { afterEach, expect, test, vi } from "vitest";
import { Messages } from "../../src/cli/messages.js";
import { InputError } from "../../src/ir/source.js";
import { PLAIN_VIEW } from "../../src/output/text/layout.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function recorded(terminal = false) {
  const written: string[] = [];
  return { written, messages: new Messages({ ...PLAIN_VIEW, terminal }, (text) => written.push(text)) };
}

function thrownBy(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const recurse = (): number => 1 + recurse();

test.each([
  [new InputError("no good"), 2, "a.scm: error: no good\n"],
  [thrownBy(recurse), 3, expect.stringMatching(/^a\.scm: error: .*nested too deeply\n$/)],
  [thrownBy(() => "x".repeat(2 ** 30)), 3, expect.stringMatching(/^a\.scm: error: .*out of memory.*\n$/)],
  [new TypeError("oops"), 70, expect.stringMatching(/fault in absint.*TypeError: oops\n\s+at /s)],
])("%s gives exit code %i", (error, code, text) => {
  const { written, messages } = recorded();
  expect(messages.failure(error, "a.scm")).toBe(code);
  expect(written.join("")).toEqual(text);
});

function progressOver(seconds: number, terminal: boolean) {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  const { written, messages } = recorded(terminal);
  const onProgress = messages.progress("a.scm");
  for (let tenth = 1; tenth <= 10 * seconds; tenth++) {
    vi.advanceTimersByTime(100);
    onProgress({ states: 100 * tenth, steps: 200 * tenth });
  }
  messages.endProgress();
  return written;
}

test("short work shows no progress", () => {
  expect(progressOver(0.5, true)).toEqual([]);
});

test("a log gets a line of progress now and then", () => {
  expect(progressOver(20, false)).toEqual([
    "5 s, 5,000 states, 10,000 steps: a.scm\n",
    "15 s, 15,000 states, 30,000 steps: a.scm\n",
  ]);
});

test("a terminal gets one line, rewritten and at last erased", () => {
  expect(progressOver(1.2, true).join("")).toBe(
    "1 s, 1,000 states, 2,000 steps: a.scm\r\x1b[K1 s, 1,200 states, 2,400 steps: a.scm\r\x1b[K",
  );
});
