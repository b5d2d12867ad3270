/** Measures absint and its peers: each figure is the median of several runs, made one at a time. */
import { writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { CallSite, Report } from "../../src/facts/report.js";
import { stalinProgram } from "../support/stalin.js";
import { type Command, median, type Timing, time } from "./process.js";

export interface Peer {
  name: string;
  /** For a shell. The program's path goes in place of `{}`, or else at the end. */
  command: string;
  /** Its first group finds, in the peer's output, the milliseconds that its analysis took. */
  ownTime?: RegExp;
}

export interface Settings {
  runs: number;
  /** In seconds, for each process. */
  timeout: number;
  peers: readonly Peer[];
  /** The programs given as arguments. */
  files: readonly string[];
  /** A temporary folder. */
  scratch: string;
  /** `folder` is where to save them. */
  mutants: { seed: string; perKind: number; folder?: string };
}

/** A run that failed or was stopped has no times, so that it can enter no ratio. */
export interface Measure {
  /** Why there are no times. */
  trouble?: string;
  /** Of the whole process. */
  seconds?: number;
  /** Of the analysis alone, as the process reports it. */
  analysisSeconds?: number;
  megabytes?: number;
  output?: string;
}

export interface Analysis extends Measure {
  states?: number;
  steps?: number;
  calls?: CallSite[];
}

const ABSINT = [process.execPath, resolve("dist/absint.js")];

export const nameOf = (file: string): string => basename(file).replace(/\.\w+$/, "");

export class Bench {
  constructor(readonly settings: Settings) {}

  write(name: string, text: string): string {
    const path = join(this.settings.scratch, name);
    writeFileSync(path, text);
    return path;
  }

  /** One of Stalin's benchmarks, under the ending that Stalin wants. */
  stalinFile(name: string): string {
    return this.write(`${name}.sc`, stalinProgram(name).text);
  }

  /** The program of this name among those given as arguments. */
  given(name: string): string | undefined {
    return this.settings.files.find((file) => nameOf(file) === name);
  }

  async analyse(file: string, options: readonly string[] = []): Promise<Analysis> {
    const { timeout } = this.settings;
    const flags = ["--format", "json", "--fail-on", "never", "--timeout", String(timeout), ...options];
    const parse = (output: string) => JSON.parse(output) as Report;
    const measure = await this.measure(
      { argv: [...ABSINT, "analyse", ...flags, file] },
      (output) => parse(output).stats.milliseconds,
    );
    if (measure.output === undefined) return measure;
    const { stats, calls } = parse(measure.output);
    return { ...measure, states: stats.states, steps: stats.steps, calls };
  }

  absint(...args: string[]): Promise<Measure> {
    return this.measure({ argv: [...ABSINT, ...args] });
  }

  /** From its start to the end of its monovariant flow analysis, which is when it names its next phase. */
  stalin(name: string): Promise<Measure> {
    // Into a pipe Stalin writes by blocks, so without stdbuf the end of a phase would be seen only much later.
    const flags = "-On -c -db -d1 -dS -architecture amd64 -clone-size-limit 0";
    const script = `ulimit -s unlimited; exec stdbuf -o0 stalin ${flags} ${name}`;
    this.stalinFile(name);
    return this.measure({ argv: ["sh", "-c", script], cwd: this.settings.scratch, until: "Enumerating call sites" });
  }

  peer({ command, ownTime }: Peer, file: string): Promise<Measure> {
    const script = command.includes("{}") ? command.replaceAll("{}", '"$1"') : `${command} "$1"`;
    const milliseconds = ownTime && ((output: string, errors: string) => Number(ownTime.exec(output + errors)?.[1]));
    return this.measure({ argv: ["sh", "-c", script, "sh", resolve(file)] }, milliseconds);
  }

  async measure(command: Command, milliseconds?: (output: string, errors: string) => number): Promise<Measure> {
    const { runs, timeout } = this.settings;
    const timings: Timing[] = [];
    while (timings.length < runs) {
      const timing = await time(command, timeout);
      if (timing.exitCode === undefined) return { trouble: `over ${timeout} s` };
      if (timing.exitCode !== 0) {
        console.error(`${command.argv.join(" ")}: ${timing.errors.trim().slice(-300)}`);
        return { trouble: `exit code ${timing.exitCode}` };
      }
      timings.push(timing);
    }
    const middle = (figure: (timing: Timing) => number | undefined) => {
      const values = timings.map((timing) => figure(timing) ?? Number.NaN);
      return values.some(Number.isNaN) ? undefined : median(values);
    };
    return {
      seconds: middle(({ seconds }) => seconds),
      analysisSeconds: middle(({ output, errors }) => milliseconds && milliseconds(output, errors) / 1000),
      megabytes: middle(({ megabytes }) => megabytes),
      output: timings[0].output,
    };
  }
}
