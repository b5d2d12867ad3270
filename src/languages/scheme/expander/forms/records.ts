/** `define-record-type` and `define-structure`. */
import type { RecordType } from "../../../../data/values.js";
import type { RecordOperation } from "../../../../ir/core.js";
import type { Body } from "../body.js";
import type { Keyword, Scope } from "../scope.js";
import {
  BadSyntax,
  derivedFrom,
  type Identifier,
  identifierOf,
  isIdentifier,
  type Key,
  keyOf,
  type ListSyntax,
  operandsOf,
  originOf,
  partsOf,
  type Site,
  type Syntax,
} from "../syntax.js";
import { definitionKeyword } from "./keyword.js";

interface Operation {
  readonly name: Identifier;
  readonly role: RecordOperation["role"];
  readonly fields: number[];
}

interface RecordSyntax {
  readonly typeName: Identifier;
  readonly maker: Syntax;
  readonly predicate: Syntax;
  /** The name of each field, then those of its accessor and its modifiers. */
  readonly fields: readonly (readonly Identifier[])[];
}

function defineRecordType(body: Body, form: ListSyntax): void {
  const shape = "name (constructor field …) predicate (field accessor modifier) …";
  const [header, maker, predicate, ...specs] = operandsOf(form, shape, 3);
  const typeName = identifierOf(header, "the name of the record type");
  defineRecord(body, form, { typeName, maker, predicate, fields: specs.map(namesOfField) });
}

/** `(define-structure name field …)`, with MIT Scheme's names and Gambit's. With options, it is an unknown macro. */
function defineStructure(body: Body, form: ListSyntax, scope: Scope): void {
  const [typeName, ...names] = form.items.slice(1);
  if (!isIdentifier(typeName) || form.tail !== null || !names.every(isIdentifier)) {
    body.add(() => body.expander.application(form, undefined, scope));
    return;
  }
  const type = typeName.value;
  const made = (value: string, from: Site): Identifier => ({ kind: "atom", value, ...derivedFrom(from) });
  const fields = names.map((field) => {
    const accessor = `${type}-${field.value}`;
    const modifiers = body.expander.parts.builtins.dialect === "lazy" ? [] : [`set-${accessor}!`, `${accessor}-set!`];
    return [field, ...[accessor, ...modifiers].map((name) => made(name, field))];
  });
  const [maker, predicate] = [made(`make-${type}`, typeName), made(`${type}?`, typeName)];
  defineRecord(body, form, { typeName, maker, predicate, fields });
}

function defineRecord(body: Body, form: ListSyntax, { typeName, maker, predicate, fields }: RecordSyntax): void {
  const { build } = body.expander;
  const indices = new Map<Key, number>();
  for (const [field] of fields) {
    if (indices.has(keyOf(field))) throw new BadSyntax(`the field ${field.value} is declared twice`, field);
    indices.set(keyOf(field), indices.size);
  }
  const type: RecordType = {
    id: build.labels.next(),
    name: typeName.value.replace(/^<(.+)>$/, "$1"),
    fields: fields.map(([field]) => field.value),
    builtin: originOf(form) === "library",
  };
  const operations = isFalse(maker) ? [] : [constructorOf(maker, indices)];
  if (!isFalse(predicate))
    operations.push({ name: identifierOf(predicate, "the name of a predicate"), role: "test", fields: [] });
  for (const [index, [, accessor, ...modifiers]] of fields.entries()) {
    if (accessor !== undefined) operations.push({ name: accessor, role: "get", fields: [index] });
    for (const modifier of modifiers) operations.push({ name: modifier, role: "set", fields: [index] });
  }
  // The type's name is bound only so that a library can export it. Many programs give it to the constructor too.
  if (!type.builtin && !operations.some(({ name }) => keyOf(name) === keyOf(typeName))) {
    const site = derivedFrom(typeName);
    body.define({ name: typeName, site, variableSite: site, value: () => build.literal(site, typeName.value) });
  }
  for (const { name, role, fields } of operations) {
    if (role === "set" && !type.builtin)
      body.expander.parts.builtins.requireEffects(`the modifier ${name.value}`, name);
    body.define({ name, site: form, value: () => build.recordOperation(name, name.value, type, role, fields) });
  }
}

function isFalse(syntax: Syntax): boolean {
  return syntax.kind === "atom" && syntax.value === false;
}

function namesOfField(spec: Syntax): Identifier[] {
  return isIdentifier(spec)
    ? [spec]
    : partsOf(spec, "a field: (name accessor modifier)", 1, 3).map((name) => identifierOf(name));
}

/** A bare name takes every field. */
function constructorOf(spec: Syntax, indices: ReadonlyMap<Key, number>): Operation {
  if (isIdentifier(spec)) return { name: spec, role: "construct", fields: [...indices.values()] };
  const [name, ...given] = partsOf(spec, "a constructor: (name field …)", 1).map((part) => identifierOf(part));
  const fields = new Set<number>();
  for (const field of given) {
    const index = indices.get(keyOf(field));
    if (index === undefined) throw new BadSyntax(`${field.value} is not a field of this record type`, field);
    if (fields.has(index)) throw new BadSyntax(`the constructor takes ${field.value} twice`, field);
    fields.add(index);
  }
  return { name, role: "construct", fields: [...fields] };
}

export const RECORD_KEYWORDS: readonly Keyword[] = [
  definitionKeyword("define-record-type", defineRecordType),
  definitionKeyword("define-structure", defineStructure),
];
