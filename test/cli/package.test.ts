/** The packed package, outside the checkout, with no dependency but those that it declares. It needs no registry. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CLEAN } from "./command.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const root = mkdtempSync(join(tmpdir(), "absint-"));
const installed = join(root, "node_modules", manifest.name);

const execute = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: root, encoding: "utf8" });
const absint = (...args: string[]) => execute(join(installed, manifest.bin.absint), ...args, "twice.scm");

beforeAll(() => {
  // A copy is packed, without its scripts: `prepare` would build dist/ again under the other tests.
  for (const name of manifest.files) cpSync(name, join(root, "copy", name), { recursive: true });
  writeFileSync(join(root, "copy", "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execute("npm", "pack", "--silent", "./copy").trim();
  mkdirSync(installed, { recursive: true });
  execute("tar", "-xzf", tarball, "-C", installed, "--strip-components=1");
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  }
  writeFileSync(join(root, "twice.scm"), CLEAN);
});
afterAll(() => rmSync(root, { recursive: true }));

test("the command finds all that it loads late", () => {
  expect(absint("analyse", "--store", "per-state")).toContain("twice.scm: no findings");
  expect(absint("analyse", "--format", "html")).toContain("<script>");
  expect(absint("graph", "--format", "svg")).toContain("</svg>");
});

test("the library is imported by name, and its types need no others", () => {
  const client = `import { analyse, check, type Report, run, toDot } from "absint";
    const report: Report = analyse("(car 1)", { gc: true });
    console.log(report.findings[0].rule, run("(* 6 7)").value, check("1").sound, toDot("1").slice(0, 7));
    // @ts-expect-error
    export const refused = () => analyse("1", { store: "shared" });`;
  writeFileSync(join(root, "client.mts"), client);
  const tsc = resolve("node_modules/typescript/bin/tsc");
  execute(process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2022", "client.mts");
  expect(execute(process.execPath, "client.mjs")).toBe("wrong-type 42 true digraph\n");
});
