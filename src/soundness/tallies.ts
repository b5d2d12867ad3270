/** How much of a run the by-need verdicts account for. */
import type { CheckReport } from "../facts/report.js";
import type { Labelled } from "../ir/core.js";

type Share = NonNullable<CheckReport["verdicts"]>[number];

const VERDICTS: readonly Share["verdict"][] = ["never", "once", "one-shot", "strict", "absent"];

/** One verdict at one site. */
export interface Tally {
  readonly verdict: Share["verdict"];
  readonly place: Labelled;
  readonly claimed: boolean;
  instances: number;
  /** The instances of which it was false. */
  refuted: number;
}

export class Tallies {
  private readonly counted: Tally[] = [];

  add(verdict: Tally["verdict"], place: Labelled, claimed: boolean, counts: boolean): Tally {
    const tally = { verdict, place, claimed, instances: 0, refuted: 0 };
    if (counts) this.counted.push(tally);
    return tally;
  }

  shares(): Share[] {
    return VERDICTS.map((verdict) => {
      const sites = this.counted.filter((tally) => tally.verdict === verdict);
      const share = (part: (tally: Tally) => number, whole: (tally: Tally) => number): number => {
        const total = sites.reduce((sum, tally) => sum + whole(tally), 0);
        return total && Math.round((1e4 * sites.reduce((sum, tally) => sum + part(tally), 0)) / total) / 1e4;
      };
      const all = ({ instances }: Tally): number => instances;
      return {
        verdict,
        proved: share(
          ({ claimed }) => Number(claimed),
          () => 1,
        ),
        covered: share(({ claimed, instances }) => (claimed ? instances : 0), all),
        actual: share(({ instances, refuted }) => Math.max(instances - refuted, 0), all),
      };
    });
  }
}
