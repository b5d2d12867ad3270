/** Runs the built `absint lint` on a project, as its author would. */
import { basename, join, resolve } from "node:path";
import type { LintReport } from "../../src/facts/report.js";
import { time } from "./process.js";

/** Far above the default budget: it only ends a command that hangs. */
const LIMIT_SECONDS = 600;

export interface Project {
  name: string;
  root: string;
  /** The part of it to report on. */
  path: string;
}

/** FOLDER, or FOLDER:PATH for a part of it. */
export function projectsFrom(operands: readonly string[]): Project[] {
  if (operands.length === 0) throw new Error("give the folders of some projects, each as FOLDER or FOLDER:PATH");
  return operands.map((operand) => {
    const [folder, path = "."] = operand.split(":");
    const root = resolve(process.env.INIT_CWD ?? ".", folder);
    return { name: join(basename(root), path), root, path };
  });
}

/** It has no report if the command failed. */
export async function lint({
  name,
  root,
  path,
}: Project): Promise<{ report?: LintReport; seconds: number; megabytes?: number }> {
  const argv = [process.execPath, resolve("dist/absint.js"), "lint", "--format", "json", "--root", ".", path];
  const { output, errors, seconds, megabytes } = await time({ argv, cwd: root }, LIMIT_SECONDS);
  if (output === "") console.error(`${name} gave no report:\n${errors}`);
  return { report: output === "" ? undefined : JSON.parse(output), seconds, megabytes };
}
