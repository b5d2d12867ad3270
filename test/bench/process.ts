/** Timing of whole processes. */
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";

const GNU_TIME = "/usr/bin/time";

export interface Command {
  argv: readonly string[];
  cwd?: string;
  /** Stop the clock, and the process, when its output has this text. */
  until?: string;
}

export interface Timing {
  seconds: number;
  /** Peak resident memory, where GNU time is installed and the process ended by itself. */
  megabytes?: number;
  output: string;
  errors: string;
  /** Undefined if it ran out of time. 0 if it was stopped at `until`. */
  exitCode?: number;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function time({ argv, cwd, until }: Command, limitSeconds: number): Promise<Timing> {
  const weighs = process.platform === "linux" && existsSync(GNU_TIME);
  const [file, ...args] = weighs ? [GNU_TIME, "--quiet", "--format=\npeak %M", ...argv] : argv;
  const start = performance.now();
  // In a process group of its own, so that it can be stopped with all that it started.
  const child = spawn(file, args, { cwd, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let [output, errors] = ["", ""];
  let stopped: Pick<Timing, "seconds" | "exitCode"> | undefined;

  const elapsed = () => (performance.now() - start) / 1000;
  const stop = (exitCode?: number) => {
    stopped ??= { seconds: elapsed(), exitCode };
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null)
      process.kill(-child.pid, "SIGKILL");
  };
  const interrupt = () => {
    stop();
    process.exit(130);
  };
  const timer = setTimeout(stop, limitSeconds * 1000);
  process.once("SIGINT", interrupt);
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    output += text;
    if (until !== undefined && output.includes(until)) stop(0);
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    errors += text;
  });
  child.on("error", (error) => {
    errors += error.message;
  });

  return new Promise((resolve) => {
    child.on("close", (exitCode) => {
      clearTimeout(timer);
      process.off("SIGINT", interrupt);
      const [, before = errors, kilobytes] = /^([\s\S]*)\npeak (\d+)\n$/.exec(errors) ?? [];
      const megabytes = kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
      resolve({ ...(stopped ?? { seconds: elapsed(), exitCode: exitCode ?? 1 }), megabytes, output, errors: before });
    });
  });
}
