import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DEFAULT_PICTURE, graphDot } from "../../src/output/graph/index.js";
import { render } from "../../src/output/graph/render.js";
import { HOSTILE, HOSTILE_PROGRAM, labelsOf, svgTexts } from "../output/samples.js";
import { EXAMPLE_PROJECT } from "../support/program.js";
import { stalinProgram } from "../support/stalin.js";

const EXAMPLES = readdirSync("examples", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.(scm|rkt|core)$/.test(name))
  .map((name) => join("examples", name))
  .filter((file) => !file.startsWith(EXAMPLE_PROJECT));

const readFile = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

/** The SVG that the system's dot draws, with no complaint. */
function accepted(dot) {
  const { status, stderr, stdout } = spawnSync("dot", ["-Tsvg"], { input: dot, encoding: "utf8", maxBuffer: 2 ** 28 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

describe("the system's dot", () => {
  it.each(EXAMPLES)("accepts every graph of %s", (file) => {
    // A whole graph with contexts can have thousands of edges, which dot takes minutes to lay out.
    const settings = [
      {},
      { k: 1, ...DEFAULT_PICTURE },
      { maxNodes: 8 },
      { concrete: true, maxSteps: 100 },
      { kind: "calls" },
    ] as const;
    for (const options of settings) {
      expect(accepted(graphDot(readFileSync(file, "utf8"), { file, readFile, ...options }).dot)).toContain("</svg>");
    }
  });

  it("keeps hostile names plain", () => {
    expect(svgTexts(accepted(graphDot(HOSTILE_PROGRAM).dot))).toEqual(expect.arrayContaining(HOSTILE));
  });

  it.each([
    ["png", "\x89PNG"],
    ["pdf", "%PDF"],
  ] as const)("draws %s", async (format, signature) => {
    const picture = await render(graphDot("(car '(1))").dot, format);
    expect(Buffer.from(picture).toString("latin1", 0, 4)).toBe(signature);
  });
});

it.each(["earley", "scheme"])("folds Stalin's %s into a picture", async (name) => {
  const { dot } = graphDot(stalinProgram(name).text, DEFAULT_PICTURE);
  expect(labelsOf(dot).length).toBeLessThanOrEqual(DEFAULT_PICTURE.maxNodes);
  expect(svgTexts(Buffer.from(await render(dot, "svg")).toString()).join("\n")).toContain("Folded to fit");
});
