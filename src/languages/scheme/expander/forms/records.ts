/** `define-record-type` and `define-structure`. */
import type { RecordType } from "../../../../data/values.js";
import { derivedFrom, type Site } from "../../../../ir/builder.js";
import type { Expression, RecordOperation } from "../../../../ir/core.js";
import { type Keyword, resolve } from "../bindings.js";
import type { Context } from "../context.js";
import type { Body, Expander } from "../protocol.js";
import { BadSyntax, DialectSyntax, identifierOf, isFalse, operandsOf, partsOf, Unsupported } from "../shapes.js";
import {
  headName,
  type Identifier,
  identifier,
  isIdentifier,
  isSameIdentifier,
  type ListSyntax,
  listSyntax,
  restOf,
  type Syntax,
} from "../syntax.js";
import { definitionKeyword, expressionKeyword } from "./keyword.js";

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

const R6RS_CLAUSE = /^(fields|parent|parent-rtd|protocol|sealed|opaque|nongenerative)$/;

function defineRecordType(body: Body, form: ListSyntax, context: Context): void {
  // Only R6RS's form has nothing but clauses after the name.
  if (form.items.length > 2 && form.items.slice(2).every((clause) => R6RS_CLAUSE.test(headName(clause) ?? ""))) {
    const keyword = body.expander.builtinName("%r6rs-record-type", form);
    body.splice([listSyntax([keyword], restOf(form, 1), form.scopes, form)], context);
    return;
  }
  const shape = "name (constructor field …) predicate (field accessor modifier) …";
  const [header, maker, predicate, ...specs] = operandsOf(form, shape, 3);
  const short = [maker, predicate].find((part) => part.shape === "atom" && part.value === true);
  if (short !== undefined) throw new DialectSyntax("expected a name, or #f", short);
  if (header.shape === "list") throw new DialectSyntax("expected the name of the record type", header);
  // Scheme 48 has a second name before the constructor.
  if (isIdentifier(maker) && predicate.shape === "list" && isIdentifier(specs[0]))
    throw new DialectSyntax("expected the name of a predicate", predicate);
  const typeName = identifierOf(header, "the name of the record type");
  defineRecord(body, form, context, { typeName, maker, predicate, fields: specs.map(namesOfField) });
}

/** `(define-structure name field …)`, with MIT Scheme's names and Gambit's. With options, it is opaque. */
function defineStructure(body: Body, form: ListSyntax, context: Context): void {
  const [typeName, ...names] = form.items.slice(1);
  if (!isIdentifier(typeName) || form.tail !== null || !names.every(isIdentifier)) {
    throw new Unsupported("the options of define-structure differ by dialect: say which with --dialect", form);
  }
  const type = typeName.value;
  const made = (value: string, from: Site): Identifier => identifier(value, typeName.scopes, derivedFrom(from));
  const fields = names.map((field) => {
    const accessor = `${type}-${field.value}`;
    const modifiers = body.expander.isLazy ? [] : [`set-${accessor}!`, `${accessor}-set!`];
    return [field, ...[accessor, ...modifiers].map((name) => made(name, field))];
  });
  const [maker, predicate] = [made(`make-${type}`, typeName), made(`${type}?`, typeName)];
  defineRecord(body, form, context, { typeName, maker, predicate, fields });
}

function defineRecord(
  body: Body,
  form: ListSyntax,
  context: Context,
  { typeName, maker, predicate, fields }: RecordSyntax,
): void {
  const { build } = body.expander;
  const names = fields.map(([field]) => field);
  const twice = names.find((field, index) => indexAmong(names, field) !== index);
  if (twice !== undefined) throw new BadSyntax(`the field ${twice.value} is declared twice`, twice);
  const whole = { syntax: form, context };
  const type: RecordType = {
    id: build.labels.next(),
    name: typeName.value.replace(/^<(.+)>$/, "$1"),
    fields: fields.map(([field]) => field.value),
    byContents: context.top.recordsByContents,
    builtin: form.origin === "library",
  };
  const operations = isFalse(maker) ? [] : [constructorOf(maker, names)];
  if (!isFalse(predicate))
    operations.push({ name: identifierOf(predicate, "the name of a predicate"), role: "test", fields: [] });
  for (const [index, [, accessor, ...modifiers]] of fields.entries()) {
    if (accessor !== undefined) operations.push({ name: accessor, role: "get", fields: [index] });
    for (const modifier of modifiers) operations.push({ name: modifier, role: "set", fields: [index] });
  }
  // The type's name is bound only so that a library can export it. Many programs give it to the constructor too.
  if (!type.builtin && !operations.some(({ name }) => isSameIdentifier(name, typeName))) {
    const site = derivedFrom(typeName);
    body.define({
      name: typeName,
      form: whole,
      site,
      variableSite: site,
      type,
      value: () => build.literal(site, typeName.value),
    });
  }
  for (const { name, role, fields } of operations) {
    if (role === "set" && !type.builtin) body.expander.requireEffects(`the modifier ${name.value}`, name);
    body.define({
      name,
      form: whole,
      site: form,
      type: type.builtin || isSameIdentifier(name, typeName) ? type : undefined,
      value: () => build.recordOperation(name, name.value, type, role, fields),
    });
  }
}

function indexAmong(names: readonly Identifier[], name: Identifier): number {
  return names.findIndex((other) => isSameIdentifier(other, name));
}

function namesOfField(spec: Syntax): Identifier[] {
  return isIdentifier(spec)
    ? [spec]
    : partsOf(spec, "a field: (name accessor modifier)", 1, 3).map((name) => identifierOf(name));
}

/** A bare name takes every field. */
function constructorOf(spec: Syntax, names: readonly Identifier[]): Operation {
  if (isIdentifier(spec)) return { name: spec, role: "construct", fields: [...names.keys()] };
  const [name, ...given] = partsOf(spec, "a constructor: (name field …)", 1).map((part) => identifierOf(part));
  const fields = new Set<number>();
  for (const field of given) {
    const index = indexAmong(names, field);
    if (index < 0) throw new BadSyntax(`${field.value} is not a field of this record type`, field);
    if (fields.has(index)) throw new BadSyntax(`the constructor takes ${field.value} twice`, field);
    fields.add(index);
  }
  return { name, role: "construct", fields: [...fields] };
}

/** The type that a name stands for, or for a built-in type one of its procedures. */
export function typeNamed(syntax: Syntax): RecordType {
  const binding = resolve(identifierOf(syntax));
  const type = binding?.kind === "record-type" || binding?.kind === "variable" ? binding.type : undefined;
  if (type === undefined) throw new Unsupported("absint does not know this record type", syntax);
  return type;
}

/** `(%record-type name parent (field …) uid)`. Forms with the same `uid`, which may be left out, make one type. */
function recordType(shared: Map<string, RecordType>, body: Body, form: ListSyntax, context: Context): void {
  const [target, above, list, uid] = operandsOf(form, "name parent (field …) uid", 3, 4);
  const name = identifierOf(target);
  const parent = isFalse(above) ? undefined : typeNamed(above);
  const type = (isIdentifier(uid) && shared.get(uid.value)) || {
    id: body.expander.build.labels.next(),
    name: name.value.replace(/^<(.+)>$/, "$1"),
    fields: [...(parent?.fields ?? []), ...partsOf(list, "a list of fields").map((field) => identifierOf(field).value)],
    builtin: form.origin === "library",
    parent,
  };
  if (isIdentifier(uid)) shared.set(uid.value, type);
  body.bind(name, { kind: "record-type", type }, context);
}

const ROLES: readonly RecordOperation["role"][] = ["construct", "test", "get", "set"];

function recordOperation({ build }: Expander, form: ListSyntax): Expression {
  const [typeName, target, roleName, ...indices] = operandsOf(form, "type name role index …", 3);
  const role = ROLES.find((each) => each === identifierOf(roleName).value);
  if (role === undefined) throw new BadSyntax(`expected one of ${ROLES.join(", ")}`, roleName);
  const fields = indices.map((index) => (index.shape === "atom" ? Number(index.value) : Number.NaN));
  return build.recordOperation(target, identifierOf(target).value, typeNamed(typeName), role, fields);
}

export function recordKeywords(): Keyword[] {
  const shared = new Map<string, RecordType>();
  return [
    definitionKeyword("define-record-type", defineRecordType),
    definitionKeyword("define-structure", defineStructure),
    definitionKeyword("%record-type", (body, form, context) => recordType(shared, body, form, context)),
    expressionKeyword("%record-operation", recordOperation),
  ];
}
