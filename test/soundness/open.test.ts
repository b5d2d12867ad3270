/** A run has no client, so `check` alone cannot test `--open`. Here a program's last form plays one. */
import fc from "fast-check";
import { test } from "vitest";
import { analyse } from "../../src/index.js";
import type { Position } from "../../src/ir/source.js";
import { corePrograms, lazyPrograms, purePrograms } from "../generate/index.js";
import { expectSound, sampling } from "../support/soundness.js";

test.each([
  ["scheme", purePrograms({ size: 2 }), "\n(list\n", ""],
  ["lazy", lazyPrograms({ size: 2 }), "\n(write (!! ", ""],
  ["core", corePrograms({ size: 3 }), "\nmain = ", "\nmain = 0"],
] as const)("what --open says of %s definitions holds under a client", (language, programs, clientStart, noClient) => {
  const property = fc.property(programs, fc.nat(1), (text, k) => {
    fc.pre(text.includes(clientStart));
    const definitions = text.slice(0, text.lastIndexOf(clientStart));
    const open = analyse(definitions + noClient, { language, k, open: true });
    const closed = analyse(text, { language });
    const lines = definitions.split("\n").length;
    const spliced = <T extends { at: Position }>(ours: T[] = [], clients: T[] = []): T[] => [
      ...ours.filter(({ at }) => at.line <= lines),
      ...clients.filter(({ at }) => at.line > lines),
    ];
    const report = {
      ...closed,
      procedures: spliced(open.procedures, closed.procedures),
      calls: spliced(open.calls, closed.calls),
      variables: spliced(open.variables, closed.variables),
      thunks: spliced(open.thunks, closed.thunks),
      findings: spliced(open.findings),
    };
    expectSound(text, { report, maxSteps: 50_000 });
  });
  fc.assert(property, sampling(15));
});
