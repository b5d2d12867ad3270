/** A report's flows as a flat set of facts, for comparing analyses. */
import type { Flow, Report } from "../../src/facts/report.js";
import type { Position } from "../../src/ir/source.js";

export const placeOf = ({ line, column }: Position): string => `${line}:${column}`;

/** Such as "3:9 holds #t" and "4:1 calls lambda@2:1". */
export function factsOf(report: Report): string[] {
  const lambda = (index: number) => `lambda@${placeOf(report.procedures[index].at)}`;
  const about = (subject: string, { procedures, primitives, constants, kinds }: Flow) =>
    [...procedures.map(lambda), ...primitives, ...constants, ...kinds.map((kind) => `<${kind}>`)].map(
      (member) => `${subject} ${member}`,
    );
  const facts = [
    ...about("result is", report.result),
    ...report.variables.flatMap(({ at, values }) => about(`${placeOf(at)} holds`, values)),
    ...report.calls.flatMap(({ at, targets }) => about(`${placeOf(at)} calls`, targets)),
    ...report.calls.flatMap(({ at, callbacks }) => callbacks.map((index) => `${placeOf(at)} runs ${lambda(index)}`)),
  ];
  return [...new Set(facts)].sort();
}

/** The kinds that take in a member of a flow. */
function widenings(member: string): string[] {
  if (/^-?\d+$/.test(member)) return ["<integer>", "<number>"];
  if (/^(<integer>|[-+]?\.?\d.*|[-+](inf|nan)\.0|[-+]i)$/.test(member)) return ["<number>"];
  if (member.startsWith('"')) return ["<string>"];
  if (member.startsWith("#\\")) return ["<char>"];
  return /^[#(<]|^lambda@/.test(member) ? [] : ["<symbol>"];
}

/** What the first report has that the second rules out. None, if the first is at least as precise. */
export function factsBeyond(finer: Report, coarser: Report): string[] {
  const allowed = new Set(factsOf(coarser));
  return factsOf(finer).filter((fact) => {
    const [, subject, member] = /^(\S+ \S+) (.*)$/s.exec(fact) ?? [];
    return ![member, ...widenings(member)].some((wider) => allowed.has(`${subject} ${wider}`));
  });
}
