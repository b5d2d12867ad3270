/** The panel shown when nothing is selected. */
import { groupBy } from "../../../data/tables.js";
import { type Finding, SEVERITIES } from "../../../facts/report.js";
import { shortFile } from "../../graph/words.js";
import { byReason, opaqueExtent } from "../../opaque.js";
import { counted } from "../../text/layout.js";
import { DEMANDS, ENTRIES, ONE_SHOT } from "./details.js";
import { aside, type Content, code, html, listed, paragraph } from "./dom.js";
import type { Model } from "./model.js";

const KEYS = [
  ["← → ↑ ↓", "move between marks"],
  ["Enter", "go to the details, then follow a link"],
  ["Esc", "back to the source, then to this overview"],
  ["n p", "next and previous finding"],
  ["/", "go to a procedure"],
  ["f", "go to a file"],
  ["g", "the call graph: arrows pan, + and - zoom, 0 fits"],
  ["t", "light or dark"],
  ["Alt ←", "back"],
];

/** The places of opaque code are folded away if one reason has more. */
const FEW_PLACES = 3;

export function overview(model: Model, findings: readonly Finding[]): Content[] {
  const { result, hints, language, opaque } = model.report;
  const findingsIn = groupBy(findings, ({ at }) => at.file);
  const files = model.files.map((file) => {
    const count = findingsIn.get(file)?.length;
    const link = model.stepLink({ file, line: 1, column: 1 }, shortFile(file, model.report.file));
    return [link, aside(count ? counted(count, "finding") : "")];
  });
  const unseen = byReason(opaque).map(({ reason, places }) => [
    html("details", places.length > FEW_PLACES ? {} : { open: "" }, [
      html("summary", {}, [reason, aside(opaqueExtent(places))]),
      ...places.flatMap(({ at }) => [model.stepLink(at), " "]),
    ]),
  ]);
  const gravestFirst = SEVERITIES.flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
  const found = gravestFirst.map(({ at, severity, message }) => [
    model.link(at),
    " ",
    html("b", { class: severity }, [severity]),
    ` ${message}`,
  ]);
  const keys = KEYS.map(([key, effect]) => [html("kbd", {}, [key]), ` ${effect}`]);
  return [
    html("h2", {}, ["Overview"]),
    paragraph("Click a call for its targets, a procedure for its callers, or a variable for its values."),
    ...hints.map((hint) => paragraph(hint)),
    ...listed("Findings", found),
    ...listed("Not analysed", unseen),
    ...listed("Files", files.length > 1 ? files : []),
    ...listed("The program's result may be", model.flowItems(result)),
    ...listed("Marks", marks(language !== "scheme")),
    ...listed("Keys", keys),
  ];
}

function marks(byNeed: boolean): Content[][] {
  const sample = (classes: string, text: string, meaning: string): Content[] => [
    html("span", { class: classes }, [code(text)]),
    ` ${meaning}`,
  ];
  const always = [
    sample("call higher-order", "(f", "higher-order call"),
    sample("variable", "x", "variable"),
    sample("dead", "(dimmed)", "dead code"),
    sample("opaque", "(hatched)", "opaque code, which was not analysed"),
  ];
  if (!byNeed) return always;
  return [
    ...always,
    ...Object.entries(DEMANDS).map(([demand, meaning]) => sample(demand, "x", meaning)),
    ...Object.entries(ENTRIES).map(([entries, meaning]) => sample(`thunk-${entries}`, "e", meaning)),
    sample("one-shot", "f", ONE_SHOT),
  ];
}
