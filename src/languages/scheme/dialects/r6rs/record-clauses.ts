/** Takes R6RS's `define-record-type` apart. */
import { derivedFrom } from "../../../../ir/builder.js";
import { type Keyword, resolveHead } from "../../expander/bindings.js";
import { BadSyntax, identifierOf, partsOf } from "../../expander/shapes.js";
import { headName, type Identifier, identifier, isIdentifier, type Syntax } from "../../expander/syntax.js";

export interface Field {
  readonly name: Identifier;
  readonly accessor: Identifier;
  readonly mutator: Identifier | undefined;
}

export interface RecordClauses {
  readonly name: Identifier;
  readonly maker: Identifier;
  readonly predicate: Identifier;
  readonly fields: readonly Field[];
  readonly parent: Identifier | undefined;
  /** The two operands of `parent-rtd`. */
  readonly parentDescriptors: readonly Syntax[] | undefined;
  readonly protocol: Syntax | undefined;
  readonly isSealed: boolean;
  readonly isOpaque: boolean;
  /** Empty if it is nongenerative, but has no uid. */
  readonly uid: string | undefined;
}

/** The fewest and the most operands of each clause. */
const CLAUSES: ReadonlyMap<string, readonly [number, number]> = new Map([
  ["fields", [0, Number.POSITIVE_INFINITY]],
  ["parent", [1, 1]],
  ["parent-rtd", [2, 2]],
  ["protocol", [1, 1]],
  ["sealed", [1, 1]],
  ["opaque", [1, 1]],
  ["nongenerative", [0, 1]],
]);

/** The keyword that a clause starts with, as (rnrs) spells it. An import may have renamed it, or left it out. */
function spelling(clause: Syntax): string | undefined {
  const binding = resolveHead(clause);
  return binding?.kind === "keyword" ? binding.name : headName(clause);
}

/** The keywords that only mark a clause or a field. */
export const CLAUSE_KEYWORDS: readonly Keyword[] = [...CLAUSES.keys(), "mutable", "immutable"].map((name) => ({
  kind: "keyword",
  name,
}));

export function recordClauses(header: Syntax, given: readonly Syntax[]): RecordClauses {
  const clauses = new Map<string, readonly Syntax[]>();
  for (const clause of given) {
    const kind = spelling(clause) ?? "";
    const counts = CLAUSES.get(kind);
    if (counts === undefined) throw new BadSyntax(`expected a clause: ${[...CLAUSES.keys()].join(", ")}`, clause);
    if (clauses.has(kind)) throw new BadSyntax(`this record type has a ${kind} clause already`, clause);
    clauses.set(kind, partsOf(clause, `a well-formed ${kind} clause`, counts[0] + 1, counts[1] + 1).slice(1));
  }
  const [name, maker, predicate] = namesOf(header);
  const [parent, protocol, uid] = ["parent", "protocol", "nongenerative"].map((kind) => clauses.get(kind)?.[0]);
  const isTrue = (kind: string): boolean =>
    clauses.get(kind)?.some((flag) => flag.shape === "atom" && flag.value) ?? false;
  const anonymous = clauses.has("nongenerative") && uid === undefined;
  return {
    name,
    maker,
    predicate,
    fields: (clauses.get("fields") ?? []).map((spec) => fieldOf(spec, name)),
    parent: parent && identifierOf(parent, "the name of a record type"),
    parentDescriptors: clauses.get("parent-rtd"),
    protocol,
    isSealed: isTrue("sealed"),
    isOpaque: isTrue("opaque"),
    uid: isIdentifier(uid) ? uid.value : anonymous ? "" : undefined,
  };
}

function namesOf(header: Syntax): Identifier[] {
  if (!isIdentifier(header)) {
    return partsOf(header, "a name, or (name constructor predicate)", 3, 3).map((part) => identifierOf(part));
  }
  return [header, implied(`make-${header.value}`, header, header), implied(`${header.value}?`, header, header)];
}

function fieldOf(spec: Syntax, type: Identifier): Field {
  const expected = "a field: name, (immutable name accessor) or (mutable name accessor mutator)";
  const kind = isIdentifier(spec) ? "immutable" : spelling(spec);
  const parts = isIdentifier(spec) ? [spec] : partsOf(spec, expected, 2).slice(1);
  const explicit = kind === "mutable" ? 3 : 2;
  if ((kind !== "mutable" && kind !== "immutable") || (parts.length !== 1 && parts.length !== explicit)) {
    throw new BadSyntax(`expected ${expected}`, spec);
  }
  const [name, accessor, mutator] = parts.map((part) => identifierOf(part));
  const stem = `${type.value}-${name.value}`;
  return {
    name,
    accessor: accessor ?? implied(stem, type, name),
    mutator: kind === "mutable" ? (mutator ?? implied(`${stem}-set!`, type, name)) : undefined,
  };
}

function implied(name: string, type: Identifier, at: Identifier): Identifier {
  return identifier(name, type.scopes, derivedFrom(at));
}
