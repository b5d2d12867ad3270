/** Lays a call graph out in columns, callers to the left, in time close to linear. */

import { groupBy } from "../../../data/tables.js";
import type { CallEdge } from "../../graph/call-edges.js";

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Columns {
  columns: number[][];
  edges: CallEdge[];
}

export const NODE_HEIGHT = 24;
const ROW_GAP = 8;
const COLUMN_GAP = 56;

/** How far an edge between two nodes of one column swings out. */
const SWING = 36;

/** Each node stands at its distance from the top level. What that does not reach starts again from the left. */
export function wholeGraph(size: number, edges: CallEdge[]): Columns {
  const leaving = groupBy(edges, (edge) => edge.from);
  const depths = new Map<number, number>();
  const columns: number[][] = [];
  for (let root = 0; root < size; root++) {
    if (depths.has(root)) continue;
    depths.set(root, 0);
    const queue = [root];
    for (const node of queue) {
      const depth = depths.get(node) ?? 0;
      columns[depth] ??= [];
      columns[depth].push(node);
      for (const { to } of leaving.get(node) ?? []) {
        if (depths.has(to)) continue;
        depths.set(to, depth + 1);
        queue.push(to);
      }
    }
  }
  return { columns, edges };
}

/** A node between its callers and its callees. */
export function neighbourhood(centre: number, all: CallEdge[]): Columns {
  const edges = all.filter(({ from, to }) => from === centre || to === centre);
  const callees = new Set(edges.map(({ to }) => to).filter((node) => node !== centre));
  const callers = new Set(edges.map(({ from }) => from).filter((node) => node !== centre && !callees.has(node)));
  return { columns: [[...callers], [centre], [...callees]].filter((column) => column.length > 0), edges };
}

/** Columns are centred on y = 0, and are as wide as their widest node so that edges run only in the gaps. */
export function positions(columns: readonly number[][], widthOf: (node: number) => number): Map<number, Rectangle> {
  const boxes = new Map<number, Rectangle>();
  let x = 0;
  for (const column of columns) {
    const width = column.reduce((widest, node) => Math.max(widest, widthOf(node)), 0);
    for (const [row, node] of column.entries()) {
      boxes.set(node, { x, y: (row - column.length / 2) * (NODE_HEIGHT + ROW_GAP), width, height: NODE_HEIGHT });
    }
    x += width + COLUMN_GAP;
  }
  return boxes;
}

export function bounds(boxes: Iterable<Rectangle>): Rectangle {
  let [right, top, bottom] = [0, 0, 0];
  for (const { x, y, width, height } of boxes) {
    [right, top, bottom] = [Math.max(right, x + width), Math.min(top, y), Math.max(bottom, y + height)];
  }
  return { x: -ROW_GAP, y: top - ROW_GAP, width: right + SWING + ROW_GAP, height: bottom - top + 2 * ROW_GAP };
}

/** An SVG path. Edges that lead back, or stay in a column, keep off the middle of a side, where the others meet. */
export function edgePath(from: Rectangle, to: Rectangle): string {
  const curve = (x1: number, y1: number, out: number, x2: number, y2: number, back: number): string =>
    `M${x1},${y1} C${x1 + out},${y1} ${x2 + back},${y2} ${x2},${y2}`;
  const [y1, y2] = [from.y + NODE_HEIGHT / 2, to.y + NODE_HEIGHT / 2];
  const [bend, shift] = [COLUMN_GAP / 2, NODE_HEIGHT / 4];
  if (from.x < to.x) return curve(from.x + from.width, y1, bend, to.x, y2, -bend);
  if (from.x > to.x) return curve(from.x, y1 + shift, -bend, to.x + to.width, y2 + shift, bend);
  return curve(from.x + from.width, y1 - shift, SWING, to.x + to.width, y2 + shift, SWING);
}
