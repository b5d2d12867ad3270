import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { StateGraph } from "../../src/facts/graph.js";
import { InputError } from "../../src/ir/source.js";
import { writeDot } from "../../src/output/graph/dot.js";
import { everyState, foldStates } from "../../src/output/graph/state-boxes.js";
import { statePicture } from "../../src/output/graph/states.js";
import { at, edgesOf, labelsOf, row, state, VIEW } from "./samples.js";

const draw = (graph, view = {}) => writeDot(statePicture(graph, { ...VIEW, ...view }));
const statement = (dot, text) => dot.split("\n").find((line) => line.includes(`label="${text}`));

/** A start that calls each of `size` procedures, which all call one another. */
function tangle(size): StateGraph {
  const graph = row(...Array(size).fill(1));
  const inner = Array.from({ length: size }, (_, index) => index + 1);
  graph.edges.push(...inner.flatMap((from) => inner.map((to) => ({ from, to, rule: "call" }))));
  return graph;
}

describe("a state graph", () => {
  it("shows a node's source on one short line, with its place and context", () => {
    const graph = row();
    graph.nodes[0] = state(`(let ((x 1))\n    ${"(f x) ".repeat(40)})`, { at: at(3, 7), context: ["a.scm:9:2"] });
    graph.nodes[1].at = { file: "lib/b.scm", line: 2, column: 1 };
    expect(labelsOf(draw(graph))).toEqual(["(let ((x 1)) (f x) (f x) (f x...\\nat 3:7 [9:2]", "(end)\\nat b.scm:2:1"]);
  });

  it("tells start, final and failing states apart by shape, and explains just the looks that it uses", () => {
    const graph = row(1);
    graph.nodes[1].failure = "car needs a pair";
    const dot = draw(graph);
    expect(statement(dot, "(start)")).toContain('shape="invhouse"');
    expect(statement(dot, "(end)")).toContain('peripheries="2"');
    expect(statement(dot, "(p0 0)")).toMatch(/car needs a pair.*shape="octagon"/);
    expect(statement(dot, "may fail")).toContain('shape="octagon"');
    expect(dot).not.toContain("force a thunk");
  });

  it("frames each procedure's states", () => {
    const frames = draw(row(2, 1)).split("subgraph").slice(1, 3);
    expect(frames.map((frame) => labelsOf(frame).length)).toEqual([2, 1]);
    expect(frames[1]).toContain('label="p1"');
  });

  it("is whole unless there is a cap, and when it fits the cap", () => {
    expect(labelsOf(draw(row(300, 300)))).toHaveLength(602);
    expect(edgesOf(draw(tangle(30)))).toHaveLength(902);
    expect(draw(row(4), { maxNodes: 6 })).toBe(draw(row(4)));
  });

  it("says when it is incomplete", () => {
    expect(draw({ ...row(1), complete: false })).toContain("INCOMPLETE");
    expect(draw(row(1))).not.toContain("INCOMPLETE");
  });
});

describe("folding", () => {
  it("takes the longest chain first, and stops when the picture fits", () => {
    const dot = draw(row(2, 9), { maxNodes: 5 });
    expect(labelsOf(dot)).toContain("(p1 0)\\nat 1:1\\n... 9 states ...\\n(p1 8)");
    expect(labelsOf(dot)).toContain("(p0 1)\\nat 1:1");
    expect(dot).toContain("Folded to fit 5 nodes: 1 straight chain.");
  });

  it("keeps a failing state out of a chain", () => {
    const graph = row(9);
    graph.nodes[5].failure = "oops";
    expect(labelsOf(draw(graph, { maxNodes: 5 }))).toContain("(p0 4)\\nat 1:1\\noops");
  });

  it("takes whole procedures next, and of the last only the later part", () => {
    const graph = row(6, 5);
    for (const node of graph.nodes.slice(1, -1)) node.failure = "oops";
    const dot = draw(graph, { maxNodes: 6 });
    expect(labelsOf(dot)).toContain("p0\\n6 states\\n6 may fail");
    expect(labelsOf(dot)).toContain("the rest of p1\\n3 states\\n3 may fail");
    expect(dot).toContain("1 whole procedure; the later part of one procedure");
  });

  it("takes the least connected procedures last", () => {
    const graph = row(1, 1, 1, 1, 1, 1);
    graph.edges.push(...[1, 5, 6].map((from) => ({ from, to: 3, rule: "call" })));
    const dot = draw(graph, { maxNodes: 3 });
    expect(labelsOf(dot).map((label) => label.split("\\n")[0])).toContain("5 more procedures");
    expect(dot).toContain('label="p2');
    expect(dot).toContain("the 5 least connected procedures into one node");
  });

  it("caps the edges, keeps a way into every node, and says how many are left out", () => {
    const dot = draw(tangle(48), { maxNodes: 50 });
    expect(edgesOf(dot)).toHaveLength(80);
    expect(new Set(edgesOf(dot).map(({ ends }) => ends.split(" -> ")[1])).size).toBe(49);
    expect(dot).toContain("Left out: 2,226 edges.");
  });

  it("fits any graph into any cap, with each state in just one box", () => {
    const index = fc.nat(39);
    const owners = fc.array(fc.option(fc.nat(5)), { minLength: 40, maxLength: 40 });
    const edges = fc.array(fc.record({ from: index, to: index, rule: fc.constant("step") }), { size: "medium" });
    fc.assert(
      fc.property(owners, edges, fc.integer({ min: 1, max: 45 }), (owners, edges, cap) => {
        const graph = { ...row(0, 0, 0, 0, 0, 0), edges, nodes: owners.map((procedure) => state("x", { procedure })) };
        const boxes = foldStates(graph, everyState(graph), cap);
        expect(boxes.length).toBeLessThanOrEqual(cap);
        expect(boxes.flatMap((box) => box.members).sort((a, b) => a - b)).toEqual([...owners.keys()]);
        expect(labelsOf(draw(graph, { maxNodes: cap, focus: "p0" })).length).toBeLessThanOrEqual(cap);
      }),
    );
  });

  it("survives a very long trace", () => {
    expect(labelsOf(draw(row(200_000), { maxNodes: 10 }))).toHaveLength(3);
  });
});

describe("focus", () => {
  it("keeps one procedure's states, and a node for each neighbour", () => {
    const dot = draw(row(3, 3, 2, 3), { focus: "p2" });
    expect(edgesOf(dot).map(({ ends }) => ends)).toEqual(["p1 -> (p2 0)", "(p2 0) -> (p2 1)", "(p2 1) -> p3"]);
    expect(labelsOf(dot)).toHaveLength(4);
  });

  it("finds a procedure by its place", () => {
    expect(labelsOf(draw(row(1, 1), { focus: "2:1" }))).toContain("(p1 0)\\nat 1:1");
  });

  it("offers near names for an unknown one", () => {
    const graph = row(1, 1, 1);
    for (const [index, name] of ["measure", "area", "measure-all"].entries()) graph.procedures[index].name = name;
    expect(() => draw(graph, { focus: "mesure" })).toThrow(InputError);
    expect(() => draw(graph, { focus: "mesure" })).toThrow(/near names: measure$/);
    expect(() => draw(graph, { focus: "meas" })).toThrow(/near names: measure, measure-all$/);
    expect(() => draw(graph, { focus: "zzz" })).toThrow(/the names include measure, area/);
  });
});
