/** Holds the source to .dependency-cruiser.cjs, and the expander to small cycles. Run from the package's root. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { cruise, format, type ICruiseResult, type IModule } from "dependency-cruiser";
import { transformSync } from "esbuild";

const FOLDERS = ["src", "analyses"];
const EXPANDER = "src/languages/scheme/expander/";
const MAX_CYCLE = 5;

/** dependency-cruiser has no parser for TypeScript 7, so it is shown JavaScript in which every import is kept. */
function writeAsJavaScript(mirror: string): void {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  for (const file of files.filter((name) => name.endsWith(".ts"))) {
    const text = readFileSync(file, "utf8").replace(/^(import|export) type (?=[{*])/gm, "$1 ");
    const bare = text.replace(/^export \{[^}]*\};$/gm, "");
    const { code } = transformSync(bare, {
      loader: "ts",
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    mkdirSync(join(mirror, dirname(file)), { recursive: true });
    writeFileSync(join(mirror, file.replace(/ts$/, "js")), code);
  }
}

/** Each set of files that all lead to one another, if it has one in the expander. */
function cyclesInExpander(modules: readonly IModule[]): string[][] {
  const imports = new Map(
    modules.map(({ source, dependencies }) => [source, dependencies.map(({ resolved }) => resolved)]),
  );
  const reachable = (start: string): Set<string> => {
    const found = new Set([start]);
    for (const file of found) for (const next of imports.get(file) ?? []) found.add(next);
    return found;
  };
  const files = [...imports.keys()].filter((file) => file.startsWith(EXPANDER));
  const cycles = files.map((file) => [...reachable(file)].filter((other) => reachable(other).has(file)).sort());
  return [...new Map(cycles.map((cycle) => [cycle[0], cycle])).values()];
}

const ruleSet = createRequire(import.meta.url)(resolve(".dependency-cruiser.cjs"));
const mirror = realpathSync(mkdtempSync(join(tmpdir(), "absint-")));
try {
  writeAsJavaScript(mirror);
  const result = (await cruise(FOLDERS, { ruleSet, validate: true, baseDir: mirror })).output as ICruiseResult;
  const { output, exitCode } = await format(result, { outputType: "err" });
  const cycles = cyclesInExpander(result.modules);
  const largest = Math.max(...cycles.map(({ length }) => length));
  console.log(String(output).replaceAll(".js", ".ts"));
  console.log(`The expander's largest import cycle has ${largest} of at most ${MAX_CYCLE} files.`);
  for (const cycle of cycles.filter(({ length }) => length > MAX_CYCLE))
    console.log(cycle.join("\n").replaceAll(".js", ".ts"));
  process.exitCode = exitCode === 0 && cycles.length > 0 && largest <= MAX_CYCLE ? 0 : 1;
} finally {
  rmSync(mirror, { recursive: true });
}
