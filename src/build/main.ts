/** Builds dist/: the command, the library and its declarations. Run from the package's root. */
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { LIBRARY_FOLDER } from "../builtins/catalogue/built-documents.js";
import { allDocuments } from "../builtins/catalogue/documents.js";
import { CODE_CACHE, COMMAND_SCRIPT, loadCommand, SCRIPT_HEAD, SCRIPT_TAIL } from "../cli/script.js";
import { builtLibrary, compiledPage, lazyChildProcess } from "./plugins.js";

const COMMON: BuildOptions = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

/** Commands that the build runs, so that the code cache holds the functions that they compile. */
const WARM_UP = [
  ["analyse", "examples/shapes.scm"],
  ["analyse", "examples/lazy/sharing.core"],
  ["check", "examples/id.scm"],
];

async function bundleLibrary(folder: string): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: ["src/index.ts"],
    format: "esm",
    packages: "external",
    outdir: folder,
    plugins: [builtLibrary],
  });
}

/** One script, not a module: Node 20 can cache the compiled code only of scripts. */
async function bundleCommand(folder: string): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: join(folder, COMMAND_SCRIPT),
    format: "cjs",
    external: ["graphviz-cli", "immutable"],
    supported: { "dynamic-import": false },
    // Without comments the script is ASCII, which Node reads several times faster. Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    // The first use of `performance` loads a dozen of Node's modules.
    define: { "import.meta.url": "scriptUrl", "performance.now": "milliseconds$" },
    banner: { js: `${SCRIPT_HEAD} const milliseconds$ = () => process.uptime() * 1000;` },
    footer: { js: SCRIPT_TAIL },
    plugins: [builtLibrary, compiledPage, lazyChildProcess],
  });
  await build({ ...COMMON, entryPoints: { absint: "src/cli/bin.ts" }, format: "esm", outdir: folder });
  chmodSync(join(folder, "absint.js"), 0o755);
}

function writeLibrary(folder: string): void {
  mkdirSync(join(folder, LIBRARY_FOLDER));
  for (const [name, document] of allDocuments("src"))
    writeFileSync(join(folder, LIBRARY_FOLDER, `${name}.json`), JSON.stringify(document));
}

async function writeCodeCache(folder: string): Promise<void> {
  const { script, main } = loadCommand(resolve(folder));
  for (const command of WARM_UP) await main([...command, "-o", join(folder, "warm-up")], (url) => import(url));
  rmSync(join(folder, "warm-up"), { force: true });
  writeFileSync(join(folder, CODE_CACHE), script.createCachedData());
}

function writeDeclarations(folder: string): void {
  const options = ["--emitDeclarationOnly", "--noCheck", "--outDir", join(folder, "types")];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { stdio: "inherit" });
}

/** Moves the files in last and whole, so that a failed build leaves a working dist/ behind. */
function install(folder: string): void {
  for (const stale of [CODE_CACHE, LIBRARY_FOLDER, "types"])
    rmSync(join("dist", stale), { recursive: true, force: true });
  for (const name of readdirSync(folder).sort((a, b) => Number(a === CODE_CACHE) - Number(b === CODE_CACHE))) {
    renameSync(join(folder, name), join("dist", name));
  }
}

mkdirSync("dist", { recursive: true });
const staging = mkdtempSync(join("dist", "staging-"));
try {
  await Promise.all([bundleLibrary(staging), bundleCommand(staging)]);
  writeLibrary(staging);
  await writeCodeCache(staging);
  writeDeclarations(staging);
  install(staging);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
