import type { Finding } from "../../../facts/report.js";
import { lineId, type Place } from "../places.js";
import { CallGraph } from "./call-graph.js";
import { details } from "./details.js";
import { html, part } from "./dom.js";
import type { Model } from "./model.js";
import { overview } from "./overview.js";

/** The selection, and the three panes that follow it. It lives in the address, so that Back and bookmarks work. */
export class Explorer {
  readonly source = part("source", HTMLElement);
  readonly panel = part("details", HTMLElement);
  private readonly notes = part("notes", HTMLInputElement);
  private readonly marks = [...this.source.querySelectorAll<HTMLElement>(".mark")];
  private readonly graph: CallGraph;
  private selected: HTMLElement | undefined;
  private litLine: Element | undefined;

  constructor(private readonly model: Model) {
    this.graph = new CallGraph(model);
    this.notes.addEventListener("change", () => this.showAddress());
    window.addEventListener("popstate", () => this.showAddress());
    this.showAddress();
  }

  /** Selects a place, or nothing for "". A step by arrow key replaces the last entry of the history. */
  go(id: string, entry: "push" | "replace" = "push"): void {
    if (entry === "replace" && this.selected !== undefined) history.replaceState(null, "", `#${id}`);
    else if (location.hash.slice(1) !== id) history.pushState(null, "", `#${id}`);
    this.showAddress();
  }

  /** Lights the line of an element, and brings it into sight. */
  reveal(element: Element | null): void {
    this.litLine?.classList.remove("lit");
    this.litLine = element?.closest(".line") ?? undefined;
    if (element === null || this.litLine === undefined) return;
    this.litLine.classList.add("lit");
    this.scrollTo(element);
    // Blocks that come into sight get their real heights only now, which may push the line out again.
    requestAnimationFrame(() => requestAnimationFrame(() => this.litLine?.contains(element) && this.scrollTo(element)));
  }

  private scrollTo(element: Element): void {
    const [line, pane] = [element.getBoundingClientRect(), this.source.getBoundingClientRect()];
    const heading = this.source.querySelector("h2")?.offsetHeight ?? 0;
    if (line.top < pane.top + heading || line.bottom > pane.bottom) element.scrollIntoView({ block: "center" });
  }

  /** Moves to the next mark that `wanted` accepts, forwards or backwards. */
  step(direction: 1 | -1, wanted: (place: Place, current?: Place) => boolean = () => true): void {
    const { marks, selected, model } = this;
    const current = selected && model.places.get(selected.id);
    const start = selected ? marks.indexOf(selected) : direction === 1 ? -1 : marks.length;
    for (let index = start + direction; index >= 0 && index < marks.length; index += direction) {
      const place = model.places.get(marks[index].id);
      if (place === undefined || !wanted(place, current)) continue;
      this.go(marks[index].id, "replace");
      this.focusSource();
      return;
    }
  }

  focusSource(): void {
    (this.selected ?? this.source).focus({ preventScroll: true });
  }

  isShown({ severity }: Finding): boolean {
    return severity !== "note" || this.notes.checked;
  }

  private showAddress(): void {
    const { model } = this;
    const id = location.hash.slice(1);
    const place = model.places.get(id);
    const hadFocus = this.panel.contains(document.activeElement);
    this.source.classList.toggle("with-notes", this.notes.checked);
    this.selected?.removeAttribute("aria-current");
    this.selected = (place && document.getElementById(id)) ?? undefined;
    this.selected?.setAttribute("aria-current", "true");
    // A place inside a token, such as a string, has no mark of its own.
    this.reveal(this.selected ?? document.getElementById(place ? lineId(model.files, place.at) : id));
    const findings = model.report.findings.filter((finding) => this.isShown(finding));
    this.panel.replaceChildren(html("div", {}, place ? details(model, place) : overview(model, findings)));
    this.panel.scrollTop = 0;
    this.graph.select(place ? model.nodeAt(place) : 0);
    if (hadFocus) this.focusSource();
  }
}
