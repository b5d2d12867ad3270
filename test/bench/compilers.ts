/** What Guile's and Chez's compilers say of a program. */

import { spawnSync } from "node:child_process";
import { withFolder } from "../support/program.js";

/** Guile warns before it optimises, so -O0 only saves time. */
export const COMPILERS = [
  { name: "Guile", script: "guild compile -O0 -W3 -o program.go program.scm", remark: /warning: .*|^Syntax error/gm },
  { name: "Chez", script: `echo '(compile-file "program.scm")' | chezscheme -q`, remark: /^(Warning|Exception).*/gm },
] as const;

/** Its warnings and refusals, without their positions. */
export function remarksOf({ script, remark }: (typeof COMPILERS)[number], text: string): string[] {
  const { status, stderr } = withFolder([["program.scm", text]], (cwd) =>
    spawnSync("sh", ["-c", script], { cwd, encoding: "utf8", maxBuffer: 1 << 28 }),
  );
  if (status === 127) throw new Error(stderr.trim());
  return (stderr.match(remark) ?? []).map((line) => line.replace(/ (at|near) line \d+.*/, ""));
}
