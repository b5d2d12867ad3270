/** Plants misspelt names and surplus arguments, one to a definition. The same text and seed give the same plants. */

import { chance } from "./chance.js";
import {
  callsIn,
  definitionsIn,
  formsOf,
  headOf,
  macrosIn,
  type Node,
  namesBoundIn,
  signatureOf,
} from "./code-places.js";

export const KINDS = ["misspelt", "surplus"] as const;

export interface Plant {
  kind: (typeof KINDS)[number];
  file: string;
  line: number;
  /** The misspelt name, or the procedure that gets the argument. */
  name: string;
}

interface Edit extends Plant {
  start: number;
  end: number;
  text: string;
}

/** Standard procedures, by the number of arguments that they take in every Scheme. */
const ARITIES = new Map(
  [
    [],
    "car cdr cadr cddr caar cdar caddr null? pair? not length list? symbol? string? number? zero? vector-length string-length symbol->string".split(
      " ",
    ),
    "cons memq assq list-ref vector-ref string-ref set-car! set-cdr! quotient remainder".split(" "),
    ["vector-set!"],
  ].flatMap((names, arity) => names.map((name): [string, number] => [name, arity])),
);
const VARIADIC = new Set(
  "list append reverse map for-each apply display write newline error string-append vector values eq? eqv? equal? member assoc + - * / = < > <= >=".split(
    " ",
  ),
);

/** Gives the changed files, and at most `count` plants of each kind. */
export function plant(
  texts: ReadonlyMap<string, string>,
  seed: string,
  count: number,
): { plants: Plant[]; changed: Map<string, string> } {
  const { rank, shuffled } = chance(seed);
  const whole = [...texts.values()].join("\n");
  const words = new Set(whole.split(/[\s()[\]'`,"]+/));
  const macros = macrosIn(whole);
  const files = [...texts].map(([file, text]) => ({ file, text, definitions: definitionsIn(formsOf(text)) }));
  const defined = new Set(
    files.flatMap(({ definitions }) => definitions.flatMap((each) => signatureOf(each)?.name ?? [])),
  );
  const isProcedure = (name: string): boolean =>
    !macros.has(name) && (defined.has(name) || ARITIES.has(name) || VARIADIC.has(name));

  const edits: Edit[] = [];
  const hosts = files.flatMap((each) => each.definitions.map((definition) => ({ ...each, definition })));
  for (const { file, text, definitions, definition } of shuffled(
    hosts,
    (host) => `${host.file} ${host.definition.start}`,
  )) {
    if (edits.length === KINDS.length * count) break;
    const kind = KINDS[edits.length % KINDS.length];
    const calls = shuffled(callsIn(definition, isProcedure), ({ start }) => `${file} ${start}`);
    const local = new Set((definition.items ?? []).slice(2).flatMap(namesBoundIn));
    for (const parameter of definition.items?.[1].items?.slice(1) ?? []) local.add(parameter.name ?? headOf(parameter));
    const arityOf = (name: string): number | undefined => {
      if (local.has(name) || whole.includes(`(set! ${name} `)) return undefined;
      const own = definitions.map(signatureOf).filter((signature) => signature?.name === name);
      if (own.length > 0) return own.length === 1 ? own[0]?.parameters : undefined;
      return defined.has(name) ? soleArity(name, files) : ARITIES.get(name);
    };
    const [edit] = calls.flatMap((call) =>
      kind === "misspelt" ? misspelling(call, words, rank) : surplus(call, arityOf),
    );
    if (edit !== undefined) edits.push({ ...edit, kind, file, line: text.slice(0, edit.place).split("\n").length });
  }

  const changed = new Map<string, string>();
  for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const before = changed.get(file) ?? texts.get(file) ?? "";
    changed.set(file, before.slice(0, start) + text + before.slice(end));
  }
  return { plants: edits.map(({ kind, file, line, name }) => ({ kind, file, line, name })), changed };
}

/** A procedure of another file counts only if the project defines no other of its name. */
function soleArity(name: string, files: readonly { definitions: Node[] }[]): number | undefined {
  const all = files.flatMap(({ definitions }) => definitions.map(signatureOf)).filter((each) => each?.name === name);
  return all.length === 1 ? all[0]?.parameters : undefined;
}

/** `place` is the offset at which it should be reported. */
type Change = Pick<Edit, "name" | "start" | "end" | "text"> & { place: number };

/** Swaps two letters in the operator or in a variable among the operands. */
function misspelling({ items = [] }: Node, words: ReadonlySet<string>, rank: (key: string) => string): Change[] {
  const changes = items.flatMap(({ name = "", start, end }) =>
    Array.from(/^[a-z][^:|]{3,}$/.test(name) ? name.matchAll(/([a-z])(?=([a-z]))/g) : [])
      .map(([, a, b]) => name.replace(a + b, b + a))
      .filter((text) => !words.has(text) && !/^c[ad]+r$/.test(text))
      .map((text) => ({ name: text, text, start, end, place: start })),
  );
  return changes.sort((a, b) => (rank(`${a.start} ${a.text}`) < rank(`${b.start} ${b.text}`) ? -1 : 1));
}

function surplus(call: Node, arityOf: (name: string) => number | undefined): Change[] {
  const { items = [], start, end } = call;
  const name = headOf(call);
  if (arityOf(name) !== items.length - 1 || items.some((item) => item.name === "." || item.name === "...")) return [];
  return [{ name, start: end - 1, end: end - 1, text: " 0", place: start }];
}
