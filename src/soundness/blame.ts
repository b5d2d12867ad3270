/** Holds against a run the findings that are blamed on a call: such a call never returns. */
import type { Exact } from "../domain/concrete.js";
import type { LinkListener } from "../engine/concrete.js";
import type { Time } from "../engine/memory.js";
import { Link } from "../engine/space.js";
import type { Finding } from "../facts/report.js";
import { failingPlaceOf } from "../facts/witnessed.js";
import type { Expression, Labelled, Lambda } from "../ir/core.js";
import { endOf, showPosition } from "../ir/source.js";
import { Observer } from "../machines/kernel/observer.js";
import type { ReportIndex } from "./report-index.js";
import type { Violations } from "./violations.js";

export class BlameCheck extends Observer<Exact> implements LinkListener {
  readonly hasClaims: boolean;
  private readonly blamedAt: (place: Labelled) => readonly Finding[];
  /** The continuations that would return from a blamed call, at once or through tail calls. */
  private readonly doomed = new WeakMap<object, Finding>();
  /** A blamed call whose continuation is saved next. */
  private entering: Finding | undefined;

  constructor(
    index: ReportIndex,
    private readonly violations: Violations,
  ) {
    super();
    const blamed = index.report.findings.filter((finding) => failingPlaceOf(finding) !== undefined);
    this.hasClaims = blamed.length > 0;
    this.blamedAt = index.byPlace(blamed);
  }

  /** A position cannot tell apart the calls that a macro makes. */
  override enter(site: Expression, _time: Time, _callee: Lambda, _calleeTime: Time, waiting = false): void {
    if (site.origin !== "user" || waiting) return;
    this.entering = this.blamedAt(site).find(({ end }) => showPosition(end) === showPosition(endOf(site.span)));
  }

  saved(link: object, caller: unknown): void {
    const finding = this.entering ?? (caller instanceof Link ? this.doomed.get(caller) : undefined);
    if (finding !== undefined) this.doomed.set(link, finding);
    this.entering = undefined;
  }

  resumed(link: object): void {
    const finding = this.doomed.get(link);
    if (finding !== undefined)
      this.violations.add("blame", finding.at, () => "this call returns, but the report says that it must fail");
  }
}
