/**
 * What annotations mean. A SET is exact: words in any order, or `none`. In one, a procedure goes by its label, or else
 * by its name; other words are built-in procedures, constants and kinds, as in the report.
 *
 *     label: NAME                    names a procedure, or a `guard`
 *     calls: SET                     what a call may call
 *     callbacks: SET                 what a library procedure calls from there
 *     values: NAME = SET             what a variable may hold
 *     result: SET                    what the program may give
 *     error: RULE                    a finding; likewise `warning` and `note`. Every error and warning needs one
 *     notes: none                    the program has no notes but those annotated
 *     prints: TEXT                   the next line of the run's output; together, all of it
 *     demand: S L A                  whether each parameter is strict, lazy or absent
 *     thunk: never|once|many
 *     one-shot: yes|no
 *     permission: granted|denied|either
 *     handlers: SET                  where a raise may go, `uncaught` included
 */
import type { Flow, Report } from "../../src/facts/report.js";
import type { Position } from "../../src/ir/source.js";
import type { Annotation } from "./annotations.js";

const SEVERITIES = ["error", "warning", "note"];

function setOf(words: readonly string[]): string {
  return [...words].sort().join(" ") || "none";
}

class Facts {
  constructor(
    private readonly report: Report,
    private readonly labels: readonly Annotation[],
  ) {}

  /** What is expected and what the report has, in the same form; undefined if the report has no such place. */
  compare(annotation: Annotation): [expected: string, actual: string] | undefined {
    const { report } = this;
    const { key, value } = annotation;
    const set = (text: string) => setOf(text.match(/"(?:\\.|[^"\\])*"|\S+/g) ?? []);
    const about = <T extends { at: Position }>(
      items: readonly T[] = [],
      expected: string,
      show: (item: T) => string,
    ) => {
      const item = this.first(items, annotation);
      return item && ([expected, show(item)] as [string, string]);
    };
    switch (key) {
      case "label":
        return about([...report.procedures, ...this.handlers()], value, () => value);
      case "calls":
        return about(report.calls, set(value), ({ targets }) => {
          const kinds = targets.kinds.filter((kind) => kind === "continuation" || kind === "unknown");
          return this.flow({ ...targets, constants: [], kinds });
        });
      case "callbacks":
        return about(report.calls, set(value), ({ callbacks }) => setOf(this.procedures(callbacks)));
      case "values": {
        const [name, values = ""] = value.split(" = ");
        const variables = report.variables.filter((variable) => variable.name === name);
        return about(variables, set(values), ({ values }) => this.flow(values));
      }
      case "result":
        return [set(value), this.flow(report.result)];
      case "demand":
        return about(report.procedures, value, ({ parameters }) =>
          parameters.map(({ demand = "?" }) => demand[0].toUpperCase()).join(" "),
        );
      case "thunk":
        return about(report.thunks, value, ({ entries }) => entries);
      case "one-shot":
        return about(report.procedures, value, ({ oneShot }) => (oneShot ? "yes" : "no"));
      case "permission":
        return about(report.permissions, value, ({ outcome }) => outcome);
      case "handlers":
        return about(report.raises, set(value), ({ handlers, uncaught }) =>
          setOf([...handlers.map((at) => this.nameAt(at)), ...(uncaught ? ["uncaught"] : [])]),
        );
      default:
        return ["a known annotation", key];
    }
  }

  private first<T extends { at: Position }>(items: readonly T[], { line, column }: Annotation): T | undefined {
    return items
      .filter(({ at }) => at.file === this.report.file && at.line === line && at.column >= column)
      .sort((a, b) => a.at.column - b.at.column)[0];
  }

  private handlers(): { at: Position }[] {
    return (this.report.raises ?? []).flatMap(({ handlers }) => handlers.map((at) => ({ at })));
  }

  private nameAt(at: Position): string {
    const isHere = (other?: Position) =>
      other?.file === at.file && other.line === at.line && other.column === at.column;
    const places = [...this.report.procedures, ...this.handlers()];
    const label = this.labels.find((label) => isHere(this.first(places, label)?.at));
    return label?.value ?? this.report.procedures.find((each) => isHere(each.at))?.name ?? `${at.line}:${at.column}`;
  }

  private procedures(indices: readonly number[]): string[] {
    return indices.map((index) => this.nameAt(this.report.procedures[index].at));
  }

  private flow({ procedures, primitives, constants, kinds }: Flow): string {
    return setOf([...this.procedures(procedures), ...primitives, ...constants, ...kinds]);
  }
}

function findingFaults({ file, findings }: Report, annotations: readonly Annotation[]): string[] {
  const noteFails = annotations.some(({ key, value }) => key === "notes" && value === "none");
  const unclaimed = new Set(findings);
  const missing = annotations.filter(({ key, value, line }) => {
    if (!SEVERITIES.includes(key)) return false;
    const found = [...unclaimed].find(
      ({ severity, rule, at }) => severity === key && rule === value && at.file === file && at.line === line,
    );
    return found === undefined || !unclaimed.delete(found);
  });
  return [
    ...missing.map(({ line, key, value }) => `line ${line}: missing ${key}: ${value}`),
    ...[...unclaimed]
      .filter(({ severity }) => severity !== "note" || noteFails)
      .map(({ at, severity, rule, message }) => `line ${at.line}: unexpected ${severity}: ${rule} (${message})`),
  ];
}

/** Each way in which the report differs from the annotations. `prints` is the caller's to compare. */
export function faultsOf(report: Report, annotations: readonly Annotation[]): string[] {
  const labels = annotations.filter(({ key }) => key === "label");
  const facts = new Facts(report, labels);
  const faults = annotations.flatMap((annotation) => {
    const { key, value, line } = annotation;
    if (SEVERITIES.includes(key) || key === "prints" || (key === "notes" && value === "none")) return [];
    const compared = facts.compare(annotation);
    if (compared === undefined) return [`line ${line}: ${key}: the report has no such place`];
    const [expected, actual] = compared;
    return expected === actual ? [] : [`line ${line}: ${key}: expected ${expected}, found ${actual}`];
  });
  return [...faults, ...findingFaults(report, annotations)];
}

/** The lines that the program must print, or undefined if it does not say. */
export function printsOf(annotations: readonly Annotation[]): string | undefined {
  const lines = annotations.filter(({ key }) => key === "prints").map(({ value }) => value);
  return lines.length === 0 ? undefined : lines.join("\n");
}
