/** The page's entry point: joins the pointer and the keyboard to the explorer. */
import type { PageData, Place } from "../places.js";
import { html, part } from "./dom.js";
import { Explorer } from "./explorer.js";
import { Model } from "./model.js";

function start(): void {
  const data: PageData = JSON.parse(part("data", HTMLScriptElement).text);
  const model = new Model(data);
  const explorer = new Explorer(model);
  followLinks(explorer);
  offerSearch(model, explorer);
  offerFiles(explorer);
  listenToKeys(explorer);
  part("overview", HTMLButtonElement).addEventListener("click", () => explorer.go(""));
  part("theme", HTMLButtonElement).addEventListener("click", switchTheme);
  explorer.focusSource();
}

/** Left to itself, the browser would scroll each target to the top of the pane. */
function followLinks(explorer: Explorer): void {
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    if (link === null || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const id = link.getAttribute("href")?.slice(1) ?? "";
    if (link.classList.contains("step")) explorer.reveal(document.getElementById(id));
    else explorer.go(id);
  });
}

function offerSearch(model: Model, explorer: Explorer): void {
  const search = part("search", HTMLInputElement);
  const ids = new Map<string, string>();
  for (const { name, at } of model.report.procedures) {
    if (name !== null) ids.set(ids.has(name) ? `${name} ${model.placeName(at)}` : name, model.idOf(at));
  }
  for (const value of ids.keys()) part("names", HTMLDataListElement).append(html("option", { value }));
  search.addEventListener("input", () => search.setCustomValidity(""));
  search.addEventListener("change", () => {
    const wanted = search.value.trim();
    if (wanted === "") return;
    const id = ids.get(wanted) ?? [...ids].find(([name]) => name.includes(wanted))?.[1];
    if (id === undefined) {
      search.setCustomValidity("No procedure has that name.");
      if (document.activeElement === search) search.reportValidity();
      return;
    }
    search.value = "";
    explorer.go(id);
    explorer.focusSource();
  });
}

/** The list of files leads to one, and shows the one at the top of the pane. */
function offerFiles({ source }: Explorer): void {
  const choice = part("file", HTMLSelectElement);
  const sections = [...source.querySelectorAll("section")];
  choice.addEventListener("change", () => sections[choice.selectedIndex].scrollIntoView());
  source.addEventListener("scroll", () => {
    const { top } = source.getBoundingClientRect();
    const index = sections.findIndex((section) => section.getBoundingClientRect().bottom > top + 1);
    if (document.activeElement !== choice && index >= 0) choice.selectedIndex = index;
  });
}

function listenToKeys(explorer: Explorer): void {
  const hasFinding = (place: Place): boolean => place.findings.some((finding) => explorer.isShown(finding));
  const onAnotherLine = (place: Place, current?: Place): boolean =>
    place.at.line !== current?.at.line || place.at.file !== current.at.file;
  const anywhere = new Map([
    ["n", () => explorer.step(1, hasFinding)],
    ["p", () => explorer.step(-1, hasFinding)],
    ["/", () => part("search", HTMLInputElement).focus()],
    ["f", () => part("file", HTMLSelectElement).focus()],
    ["g", () => part("graph", SVGSVGElement).focus()],
    ["t", switchTheme],
    ["Escape", () => explorer.focusSource()],
  ]);
  const inSource = new Map([
    ...anywhere,
    ["ArrowRight", () => explorer.step(1)],
    ["ArrowLeft", () => explorer.step(-1)],
    ["ArrowDown", () => explorer.step(1, onAnotherLine)],
    ["ArrowUp", () => explorer.step(-1, onAnotherLine)],
    ["Enter", () => (explorer.panel.querySelector("a") ?? explorer.panel).focus()],
    [
      "Escape",
      () => {
        explorer.go("");
        explorer.focusSource();
      },
    ],
  ]);
  document.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const focused = document.activeElement;
    if ((focused?.id === "search" || focused?.id === "file") && event.key !== "Escape") return;
    const keys = focused === document.body || explorer.source.contains(focused) ? inSource : anywhere;
    const action = keys.get(event.key);
    if (action === undefined) return;
    event.preventDefault();
    action();
  });
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const dark =
    style.colorScheme === "" ? matchMedia("(prefers-color-scheme: dark)").matches : style.colorScheme === "dark";
  style.colorScheme = dark ? "light" : "dark";
}

start();
