/** The source as HTML: coloured, with dead and opaque code shaded, findings under their lines, and a mark on each known place. */

import { groupBy } from "../../data/tables.js";
import type { Finding, Opaque, Report } from "../../facts/report.js";
import type { Position, Source } from "../../ir/source.js";
import { languageOf } from "../../languages/program.js";
import { shortPlace } from "../graph/words.js";
import { escapeHtml } from "../markup.js";
import { witnessHeading } from "../witness.js";
import { comparePositions, lineId, type PageData, type Place, placeId } from "./places.js";
import { type Token, tokenise } from "./tokens.js";

/** The browser lays out only the blocks in sight. source.css estimates the height of the others from their lines. */
const LINES_IN_A_BLOCK = 50;

const COLOURED = new Set(["comment", "string", "literal", "keyword"]);

/** `uses` leads from the id of a variable's use to that of its binding. */
export function listing(
  source: Source,
  data: PageData,
  places: ReadonlyMap<string, Place>,
  uses: ReadonlyMap<string, string>,
): string {
  const { report, files } = data;
  const { file } = source;
  const findings = report.findings.filter(({ at }) => at.file === file);
  const findingsOn = groupBy(findings, ({ at }) => at.line);
  const tokensOn = groupBy(tokenise(source.text, languageOf({ file }) ?? report.language), ({ line }) => line);
  const opaque = report.opaque.filter(({ at }) => at.file === file);
  const opaqueOn = groupBy(opaque, ({ at }) => at.line);
  const isOpaque = within(opaque);
  const isDead = within(findings.filter(({ rule }) => rule === "dead-procedure" || rule === "dead-branch"));
  const placeAt = (token: Token): string => placeId(files, { file, line: token.line, column: token.column });

  const code = (tokens: readonly Token[]): string => {
    let html = "";
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const id = placeAt(token);
      const place = places.get(id);
      const shade = isOpaque(token) ? "opaque" : isDead(token) ? "dead" : undefined;
      let text = coloured(token, shade);
      if (place !== undefined) {
        // A bracket alone is hard to hit, so its mark takes in the word that follows.
        const next = tokens.at(index + 1);
        const word = next?.kind === "name" || next?.kind === "keyword";
        if (token.kind === "open" && word && !places.has(placeAt(next))) text += coloured(tokens[++index], shade);
        text = `<a id="${id}" href="#${id}" tabindex="-1" class="${classesOf(place, report)}">${text}</a>`;
      } else if (uses.has(id)) text = `<a href="#${uses.get(id)}" tabindex="-1" class="use">${text}</a>`;
      html += text;
    }
    return html;
  };

  const lineCount = source.position(source.text.replace(/\n$/, "").length).line;
  let html = "";
  for (let line = 1; line <= lineCount; line++) {
    if (line % LINES_IN_A_BLOCK === 1) {
      html += `${line > 1 ? "</div>" : ""}<div class="block" style="--lines:${Math.min(LINES_IN_A_BLOCK, lineCount - line + 1)}">`;
    }
    html += `<div class="line" id="${lineId(files, { file, line })}" data-line="${line}">`;
    html += `<code>${code(tokensOn.get(line) ?? []) || "<br>"}</code></div>\n`;
    for (const finding of findingsOn.get(line) ?? []) html += findingInPlace(finding, data);
    for (const stretch of opaqueOn.get(line) ?? []) html += opaqueInPlace(stretch);
  }
  return `<section><h2>${escapeHtml(file)}</h2>${html}</div></section>`;
}

function coloured({ kind, text }: Token, shade: "dead" | "opaque" | undefined): string {
  const html = escapeHtml(text);
  if (shade === "opaque" || (shade === "dead" && text.trim() !== "")) return `<span class="${shade}">${html}</span>`;
  return COLOURED.has(kind) ? `<span class="${kind}">${html}</span>` : html;
}

/** A test for lying in one of the stretches. It must be asked in the order of the source. */
function within(all: readonly Pick<Finding, "at" | "end">[]): (token: Token) => boolean {
  const stretches = all.toSorted((a, b) => comparePositions(a.at, b.at));
  let next = 0;
  return (token) => {
    while (next < stretches.length && comparePositions(stretches[next].end, token) <= 0) next++;
    return next < stretches.length && comparePositions(stretches[next].at, token) <= 0;
  };
}

function opaqueInPlace({ reason }: Opaque): string {
  return `<div class="finding unseen"><b>not analysed</b> ${escapeHtml(reason)}</div>\n`;
}

function classesOf({ calls, procedures, variables, findings, demand, thunk }: Place, report: Report): string {
  const classes = new Set(["mark"]);
  for (const { higherOrder, callbacks } of calls) {
    classes.add(higherOrder || callbacks.length > 0 ? "call higher-order" : "call");
  }
  for (const index of procedures) classes.add(report.procedures[index].oneShot ? "procedure one-shot" : "procedure");
  if (variables.length > 0) classes.add("variable");
  for (const { severity } of findings) classes.add(`has-${severity}`);
  if (demand !== undefined) classes.add(demand);
  if (thunk !== undefined) classes.add(`thunk-${thunk}`);
  return [...classes].join(" ");
}

function findingInPlace(
  { severity, message, rule, route = [], witness }: Finding,
  { report, files }: PageData,
): string {
  const link = (at: Position): string => {
    const label = escapeHtml(shortPlace(at, report.file));
    return `<a class="step" href="#${lineId(files, at)}" tabindex="-1">${label}</a>`;
  };
  const steps = route.map(({ at, phrase }) => `<li>${link(at)} ${escapeHtml(phrase)}</li>`).join("");
  const stack = witness ? `<div>${witnessHeading(witness)}: ${witness.stack.map(link).join(", ")}</div>` : "";
  const text = `<b>${severity}</b> ${escapeHtml(message)} <small>${rule}</small>`;
  return `<div class="finding ${severity}">${text}${steps === "" ? "" : `<ol>${steps}</ol>`}${stack}</div>\n`;
}
