import { resolve } from "node:path";
import { loopStarts, variableUses } from "../../facts/cross-references.js";
import type { Facts } from "../../facts/facts.js";
import { isAtLeast, type Report, SEVERITIES, type Severity } from "../../facts/report.js";
import type { Analysed } from "../../tasks/results.js";
import { programName, shortFile } from "../graph/words.js";
import { escapeHtml } from "../markup.js";
import { opaqueLines } from "../opaque.js";
import { counted } from "../text/layout.js";
import { listing } from "./listing.js";
import { type PageData, placeId, placesOf } from "./places.js";
import { pageAssets } from "./script.js";

/** The page fetches nothing, whatever the program's text holds. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

/** One file that works offline. The listing is plain HTML, and a script adds the details and the call graph. */
export function toHtml(
  { report: whole, sources, facts }: Analysed & { facts?: Facts },
  least: Severity = "note",
): string {
  const report = { ...whole, findings: whole.findings.filter(({ severity }) => isAtLeast(severity, least)) };
  const shown = [...new Map(sources.map((source) => [source.file, source])).values()];
  shown.sort((a, b) => Number(b.file === report.file) - Number(a.file === report.file) || (a.file < b.file ? -1 : 1));
  const data: PageData = { report, files: shown.map(({ file }) => file), loops: facts ? loopStarts(facts) : [] };
  const places = placesOf(data);
  const uses = new Map(
    (facts ? variableUses(facts) : []).map(({ use, binding }) => [
      placeId(data.files, use),
      placeId(data.files, binding),
    ]),
  );
  const { script, style } = pageAssets();
  const title = escapeHtml(programName(report.file, resolve(report.file)));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title} - absint</title>
<style>${style}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${escapeHtml(summary(report, least))}</p>
${fileChoice(data)}
<input id="search" type="search" list="names" placeholder="Go to procedure (/)" aria-label="Go to procedure">
<datalist id="names"></datalist>
<label><input id="notes" type="checkbox"> Notes</label>
<button id="overview" type="button">Overview</button>
<button id="theme" type="button">Light/dark</button>
</header>
${report.complete ? "" : incomplete(report)}
<main id="source" tabindex="0" aria-label="Source. The arrow keys move between calls, procedures and variables.">
${shown.map((source) => listing(source, data, places, uses)).join("\n")}
</main>
<aside id="details" tabindex="-1" aria-label="Details" aria-live="polite"></aside>
<figure id="calls">
<figcaption>
<b>Call graph</b> <span id="scope"></span>
<button id="whole" type="button"></button>
<button id="zoom-out" type="button" aria-label="Zoom out">&minus;</button>
<button id="zoom-in" type="button" aria-label="Zoom in">+</button>
<button id="fit" type="button">Fit</button>
</figcaption>
<svg id="graph" tabindex="0" role="group" aria-label="Call graph. The arrow keys pan; plus and minus zoom."></svg>
<p class="key"><span class="direct">direct</span> <span class="higher-order">higher-order</span>
<span class="callback">library callback</span> <span class="never-called">dead</span></p>
</figure>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}

function fileChoice({ files, report }: PageData): string {
  const options = files.map((file) => `<option>${escapeHtml(shortFile(file, report.file))}</option>`);
  return `<select id="file" aria-label="Go to file"${files.length > 1 ? "" : " hidden"}>${options.join("")}</select>`;
}

function summary({ language, dialect, options, findings, opaque }: Report, least: Severity): string {
  const settings = typeof options.analysis === "string" ? `, ${options.analysis}, k = ${options.k ?? 0}` : "";
  const counts = SEVERITIES.filter((severity) => isAtLeast(severity, least)).map((wanted) =>
    counted(findings.filter(({ severity }) => severity === wanted).length, wanted),
  );
  const hidden = opaque.length === 0 ? "" : `; ${counted(opaqueLines(opaque), "line")} not analysed`;
  return `${language === "scheme" && dialect !== "generic" ? dialect : language}${settings}: ${counts.join(", ")}${hidden}`;
}

function incomplete({ exhausted = "time" }: Report): string {
  const text = `The analysis ran out of ${exhausted}. More may flow than is shown, and nothing is known to be dead.`;
  return `<p id="incomplete" role="alert"><b>Incomplete.</b> ${text}</p>`;
}
