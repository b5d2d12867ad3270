import { type CallEdge, callEdges } from "../../graph/call-edges.js";
import { shorten } from "../../graph/words.js";
import { counted } from "../../text/layout.js";
import { part, svg } from "./dom.js";
import { bounds, edgePath, NODE_HEIGHT, neighbourhood, positions, type Rectangle, wholeGraph } from "./layout.js";
import type { Model } from "./model.js";
import { Viewport } from "./viewport.js";

/** A program of more procedures than this starts with the neighbourhood of the selection. */
const SMALL_PROGRAM = 20;

/** More edges than this are a blur, and slow to draw. Only the selection's are shown then. */
const MAX_EDGES = 600;

const NAME_WIDTH = 26;
const CHARACTER_WIDTH = 7.3;
const PADDING = 8;
const RULES: readonly CallEdge["rule"][] = ["direct", "higher-order", "callback"];

export class CallGraph {
  private readonly frame = part("graph", SVGSVGElement);
  private readonly toggle = part("whole", HTMLButtonElement);
  private readonly content = svg("g", {});
  private readonly viewport = new Viewport(this.frame, this.content);
  private readonly edges: CallEdge[];
  private whole: boolean;
  private selected: number | undefined;

  constructor(private readonly model: Model) {
    this.edges = callEdges(model.report, model.loops);
    this.whole = model.report.procedures.length <= SMALL_PROGRAM;
    this.frame.append(svg("defs", {}, RULES.map(arrowhead)), this.content);
    part("zoom-in", HTMLButtonElement).addEventListener("click", () => this.viewport.zoom(1));
    part("zoom-out", HTMLButtonElement).addEventListener("click", () => this.viewport.zoom(-1));
    part("fit", HTMLButtonElement).addEventListener("click", () => this.viewport.fit());
    this.toggle.addEventListener("click", () => {
      this.whole = !this.whole;
      this.draw();
    });
  }

  select(node: number): void {
    if (node === this.selected) return;
    this.selected = node;
    this.draw();
  }

  private draw(): void {
    const { selected = 0, whole } = this;
    const size = this.model.report.procedures.length;
    const { columns, edges } = whole ? wholeGraph(size + 1, this.edges) : neighbourhood(selected, this.edges);
    const boxes = positions(columns, (node) => Array.from(this.label(node)).length * CHARACTER_WIDTH + 2 * PADDING);
    const paths = edges.flatMap(({ from, to, rule }) => {
      const [start, end] = [boxes.get(from), boxes.get(to)];
      const apart = from !== selected && to !== selected;
      if (start === undefined || end === undefined || (apart && edges.length > MAX_EDGES)) return [];
      const faint = size > SMALL_PROGRAM && apart ? " faint" : "";
      return svg("path", {
        class: `edge ${rule}${faint}`,
        d: edgePath(start, end),
        "marker-end": `url(#head-${rule})`,
      });
    });
    const nodes = [...boxes].map(([node, box]) => this.node(node, box));
    const hadFocus = this.content.contains(document.activeElement);
    this.content.replaceChildren(svg("g", {}, paths), svg("g", {}, nodes));
    if (hadFocus) this.frame.focus();
    const extent = bounds(boxes.values());
    this.viewport.show(extent, boxes.get(selected) ?? extent);
    part("scope", HTMLElement).textContent = whole ? counted(size, "procedure") : `around ${this.label(selected)}`;
    this.toggle.textContent = whole ? "Neighbours" : "Whole";
  }

  private label(node: number): string {
    return shorten(this.model.nameOf(node === 0 ? null : node - 1), NAME_WIDTH);
  }

  private node(node: number, { x, y, width, height }: Rectangle): SVGElement {
    const { procedures, complete } = this.model.report;
    const procedure = node === 0 ? undefined : procedures[node - 1];
    const classes = ["node"];
    if (node === this.selected) classes.push("selected");
    if (complete && procedure?.reached === false) classes.push("never-called");
    return svg("a", { class: classes.join(" "), href: procedure ? `#${this.model.idOf(procedure.at)}` : "#" }, [
      svg("rect", { x, y, width, height, rx: 5 }),
      svg("text", { x: x + PADDING, y: y + NODE_HEIGHT / 2 }, [this.label(node)]),
    ]);
  }
}

function arrowhead(rule: CallEdge["rule"]): SVGElement {
  const size = { markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", refX: 8, refY: 4, orient: "auto" };
  return svg("marker", { id: `head-${rule}`, class: rule, ...size }, [svg("path", { d: "M0,0 L8,4 L0,8 z" })]);
}
