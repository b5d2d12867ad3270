/** Runs the built command as a user would, in a folder of its own. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const ABSINT = resolve("dist/absint.js");

export const CLEAN = "(define (twice f x) (f (f x)))\n(twice (lambda (n) (* n n)) 3)\n";
export const BUGGY = "(define (add a b) (+ a b))\n(define (apply-to f x) (f x))\n(apply-to add 1)\n";
export const UNCLOSED = "(display 1)\n(define (f x)\n  (+ x 1)\n";

export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), "absint-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const spawn = (command: string, args: string[], input?: string) => {
    const env = { ...process.env, NODE: process.execPath, ABSINT };
    const options = { cwd: root, input, env, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 170_000 } as const;
    const { status, stdout, stderr } = spawnSync(command, args, options);
    return { code: status, stdout, stderr };
  };
  return {
    path: (name: string) => join(root, name),
    read: (name: string) => readFileSync(join(root, name), "utf8"),
    /** The arguments are split at spaces unless they are an array. */
    absint: (args: string | string[], input?: string) =>
      spawn(process.execPath, [ABSINT, ...(Array.isArray(args) ? args : args.split(" "))], input),
    shell: (script: string) => spawn("sh", ["-c", `absint() { "$NODE" "$ABSINT" "$@"; }; ${script}`]),
  };
}

export function jsonLines(text: string) {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
