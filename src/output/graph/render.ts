/** Lays a graph out in a process of its own: Graphviz cannot be interrupted, but a process can be ended. */
import { createRequire } from "node:module";
import { InputError } from "../../ir/source.js";
import { QUICK_LAYOUT } from "./dot.js";

export type PictureFormat = "svg" | "png" | "pdf";

const LAYOUT_SECONDS = 30;

/** The share of the time limit that goes to the careful layout. The rest is for the quick one. */
const CAREFUL_SHARE = 2 / 3;

/** Runs with the path of graphviz-cli as its argument, which reads standard input when given no source. */
const SVG_PROGRAM = `
  require(process.argv[1]).renderGraphFromSource({}, { format: "svg" }).then(
    (svg) => process.stdout.write(svg, () => process.exit(0)),
    (error) => process.stderr.write("\\n" + error.message, () => process.exit(1)),
  );`;

type Outcome = { picture: Uint8Array } | { problem: string };

/** If the layout fails or takes too long, a plainer one with straight edges and no frames is tried. */
export async function render(dot: string, format: PictureFormat, seconds = LAYOUT_SECONDS): Promise<Uint8Array> {
  const careful = await layOut(dot, format, seconds * CAREFUL_SHARE);
  if ("picture" in careful) return careful.picture;
  const plainer = dot.replace(/\}\s*$/, `  clusterrank=none; ${QUICK_LAYOUT}\n}\n`);
  const quick = await layOut(plainer, format, seconds * (1 - CAREFUL_SHARE));
  if ("picture" in quick) return quick.picture;
  throw new InputError(
    `Graphviz could not draw the graph (${quick.problem}); try a smaller --max-nodes, --focus NAME or --format dot`,
  );
}

async function layOut(dot: string, format: PictureFormat, seconds: number): Promise<Outcome> {
  const { execFile } = await import("node:child_process");
  const [command, ...operands] =
    format === "svg"
      ? [process.execPath, "-e", SVG_PROGRAM, createRequire(import.meta.url).resolve("graphviz-cli")]
      : ["dot", `-T${format}`];
  const limits = { timeout: Math.ceil(seconds * 1000), maxBuffer: Number.POSITIVE_INFINITY };
  return new Promise((resolve, reject) => {
    const options = { ...limits, encoding: "buffer", killSignal: "SIGKILL" } as const;
    const child = execFile(command, operands, options, (error, picture, messages) => {
      if (error === null) resolve({ picture });
      else if (error.code === "ENOENT") reject(missingDot(format));
      else if (error.killed) resolve({ problem: "its layout ran out of time" });
      else
        resolve({
          problem: messages.toString().trim().split("\n").at(-1) || `it ended with ${error.signal ?? error.code}`,
        });
    });
    // A child that ends early closes the pipe; the callback above reports why.
    child.stdin?.on("error", () => {}).end(dot);
  });
}

function missingDot(format: PictureFormat): InputError {
  return new InputError(
    `${format.toUpperCase()} needs Graphviz's dot on the PATH: install it (apt install graphviz, or brew install graphviz), ` +
      "or use --format svg, which needs nothing else",
  );
}
