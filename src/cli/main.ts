import { Command, CommanderError } from "commander";
import { printable } from "../output/text/printable.js";
import { addCommands } from "./commands/index.js";
import { STDERR } from "./descriptors.js";
import { Destination } from "./destination.js";
import { Job } from "./job.js";
import { EXIT, Messages, viewOf } from "./messages.js";
import type { ImportModule } from "./policy-module.js";
import { VERSION } from "./version.js";

const EPILOGUE = `
Examples:
  absint lint
  absint analyse program.scm
  absint explain program.scm:7:26
  absint graph program.scm -o states.svg
  absint analyse --help

Exit codes:
  0   done
  1   a finding, a failed run or a violation
  2   bad usage or input
  3   a budget of time, steps or memory ran out
  70  a fault in absint`;

/** Does what the arguments say, and gives the exit code. */
export async function main(argv: readonly string[], importModule: ImportModule): Promise<number> {
  const messages = new Messages(await viewOf(STDERR));
  const program = new Command("absint")
    .description("Flow analysis for Scheme, lazy Scheme and Core, by abstracting abstract machines.")
    .version(VERSION)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("(--help lists the options)")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => new Destination().write(text),
      writeErr: (text) => messages.write(text.split("\n").map(printable).join("\n")),
      outputError: (text, write) => write(`absint: ${text}`),
    });

  let code: number = EXIT.done;
  addCommands(program, argv.includes("--") ? argv.slice(argv.indexOf("--") + 1) : [], async (flags, work) => {
    const job = await Job.start(flags, messages, importModule);
    code = await work(job);
    job.finish();
  });
  try {
    await program.parseAsync(argv, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    return Math.max(code, messages.failure(error, "absint"));
  }
}
