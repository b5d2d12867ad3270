/** Mutants of working programs that crash in a real Scheme. Which are kept does not depend on absint. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Program } from "../support/program.js";
import { chance } from "./chance.js";
import { time } from "./process.js";
import { SLIP_KINDS, type Slip, type SlipKind, slipsIn, withSlip } from "./slips.js";

export interface Mutant {
  /** KIND-N-PROGRAM */
  name: string;
  kind: SlipKind;
  original: Program;
  slip: Slip;
  text: string;
  system: string;
  crash: string;
}

/** A program is judged by the first of these that runs it. The limits are on processor time, which load does not move. */
const SYSTEMS = [
  { name: "Chez", script: "ulimit -t 2; exec chezscheme --script program.scm", message: /^Exception.*/m },
  { name: "Guile", script: "ulimit -t 10; exec guile --no-auto-compile program.scm", message: /.+(?=\s*$)/ },
] as const;

type System = (typeof SYSTEMS)[number];

/** A run that uses up its time or memory has neither finished nor crashed. */
async function outcomeOf({ text, files }: Program, system: System): Promise<{ finished: boolean; crash?: string }> {
  const cwd = mkdtempSync(join(tmpdir(), "absint-mutant-"));
  try {
    for (const [name, content] of [...files, ["program.scm", text]]) writeFileSync(join(cwd, name), content);
    const script = `ulimit -v 1000000; (${system.script}) > /dev/null`;
    const { exitCode, errors } = await time({ argv: ["sh", "-c", script], cwd }, 120);
    const isErrorExit = (exitCode === 1 || exitCode === 255) && !/out of memory|stack overflow/i.test(errors);
    return {
      finished: exitCode === 0,
      crash: isErrorExit ? system.message.exec(errors)?.[0].slice(0, 300) : undefined,
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Like `map`, with as many calls under way as there are processors. */
async function mapTogether<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}

export interface Host {
  program: Program;
  system: System;
}

/** Those of the programs that some system runs to their end. */
export async function workingPrograms(programs: readonly Program[]): Promise<Host[]> {
  const hosts = await mapTogether(programs, async (program) => {
    for (const system of SYSTEMS) if ((await outcomeOf(program, system)).finished) return [{ program, system }];
    return [];
  });
  return hosts.flat();
}

/** Each program in turn offers its next slip, until `count` have crashed or none is left. */
async function mutantsOfKind(hosts: readonly Host[], kind: SlipKind, seed: string, count: number): Promise<Mutant[]> {
  const offers = chance(`${seed} ${kind}`)
    .shuffled(hosts, ({ program }) => program.name)
    .flatMap((host) =>
      slipsIn(host.program.text, kind, `${seed} ${host.program.name}`).map((slip, turn) => ({ ...host, slip, turn })),
    )
    .sort((a, b) => Number(a.slip.isSpare ?? 0) - Number(b.slip.isSpare ?? 0) || a.turn - b.turn);
  const mutants: Mutant[] = [];
  for (const { program: original, system, slip } of offers) {
    if (mutants.length === count) break;
    const text = withSlip(original.text, slip);
    const { crash } = await outcomeOf({ ...original, text }, system);
    const name = `${kind}-${mutants.length + 1}-${original.name}`;
    if (crash !== undefined) mutants.push({ name, kind, original, slip, text, system: system.name, crash });
  }
  return mutants;
}

export async function crashingMutants(hosts: readonly Host[], seed: string, perKind: number): Promise<Mutant[]> {
  return (await mapTogether(SLIP_KINDS, (kind) => mutantsOfKind(hosts, kind, seed, perKind))).flat();
}

/** With their originals, the data files that they read, and last of all index.json. */
export function saveMutants(mutants: readonly Mutant[], folder: string): void {
  mkdirSync(join(folder, "originals"), { recursive: true });
  const save = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return resolve(folder, name);
  };
  const index = mutants.map(({ name, kind, original, slip, text, system, crash }) => {
    for (const [name, text] of original.files) save(name, text);
    const before = text.slice(0, slip.start).split("\n");
    return {
      file: save(`${name}.scm`, text),
      kind,
      original: save(join("originals", `${original.name}.scm`), original.text),
      line: before.length,
      column: before[before.length - 1].length + 1,
      was: original.text.slice(slip.start, slip.end),
      now: slip.text,
      readsInput: original.files.size > 0,
      system,
      crash,
    };
  });
  save("index.json", `${JSON.stringify(index, undefined, 2)}\n`);
}
