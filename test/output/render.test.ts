import { afterEach, describe, expect, it, vi } from "vitest";
import { InputError } from "../../src/ir/source.js";
import { writeDot } from "../../src/output/graph/dot.js";
import { render } from "../../src/output/graph/render.js";
import { statePicture } from "../../src/output/graph/states.js";
import { HOSTILE, row, svgTexts, VIEW } from "./samples.js";

afterEach(() => vi.unstubAllEnvs());

describe("render", () => {
  it("draws SVG with nothing on the PATH, and keeps the program's text plain", async () => {
    vi.stubEnv("PATH", "");
    const graph = row(HOSTILE.length + 1);
    for (const [index, text] of [...HOSTILE, "\0\x1b\ud800"].entries()) graph.nodes[index + 1].text = text;
    graph.procedures[0].name = '<i>"\\L';
    const svg = Buffer.from(await render(writeDot(statePicture(graph, VIEW)), "svg")).toString();
    expect(svgTexts(svg)).toEqual(expect.arrayContaining([...HOSTILE, "\\x0;\\x1b;\uFFFD", '<i>"\\L']));
    expect(svg).not.toMatch(/<\/script|<b>|<i>/);
  });

  it.each(["png", "pdf"] as const)("says to install dot for %s when there is none", async (format) => {
    vi.stubEnv("PATH", "/nonexistent");
    const drawing = render("digraph {}", format);
    await expect(drawing).rejects.toThrow(InputError);
    await expect(drawing).rejects.toThrow(/needs Graphviz's dot on the PATH: install it/);
  });

  it("ends a layout that is out of time, and says what to try", async () => {
    await expect(render("digraph { a -> b }", "svg", 0.001)).rejects.toThrow(/ran out of time.*--max-nodes/);
  });

  it("passes on Graphviz's complaint", async () => {
    await expect(render("digraph { a -> }", "svg")).rejects.toThrow(/syntax error/);
  });
});
