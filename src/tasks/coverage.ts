/** What a program was read from, and what of that is opaque. */
import type { Opaque } from "../facts/report.js";
import type { Program } from "../ir/core.js";
import { endOf, positionOf, type Source, type Span } from "../ir/source.js";

export function coverageOf(program: Program): {
  files: readonly { source: Source; dialect: string }[];
  opaque: readonly { span: Span; reason: string }[];
} {
  return {
    files: program.sources.map((source) => ({ source, dialect: "generic" })),
    opaque: [],
    ...(program as object),
  };
}

export function opaqueOf(program: Program): Opaque[] {
  return coverageOf(program).opaque.map(({ span, reason }) => ({ at: positionOf(span), end: endOf(span), reason }));
}
