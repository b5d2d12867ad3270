/** R6RS's syntactic record layer. records.scm has what it expands into. */
import type { Binding, Keyword, Macro } from "../../expander/bindings.js";
import type { Context } from "../../expander/context.js";
import { definitionKeyword, expressionKeyword } from "../../expander/forms/keyword.js";
import type { Body, Expander } from "../../expander/protocol.js";
import { BadSyntax, identifierOf, operandsOf, Unsupported } from "../../expander/shapes.js";
import { type Identifier, identifier, type ListSyntax, type Syntax } from "../../expander/syntax.js";
import { CLAUSE_KEYWORDS, type RecordClauses, recordClauses } from "./record-clauses.js";
import { filledIn, type Template } from "./template.js";

/** What is known of a static type, whose instances are the machine's own records. */
interface Layout {
  readonly type: Identifier;
  /** How many fields it has, with its ancestors'. */
  readonly size: number;
  /** Absent if neither it nor an ancestor has a protocol. */
  readonly builder: Syntax | undefined;
  readonly isOpaque: boolean;
}

/** The binding of a record type's name. */
interface RecordName extends Macro {
  readonly descriptor: Syntax;
  readonly constructorDescriptor: Syntax;
  readonly isSealed: boolean;
  readonly layout: Layout | undefined;
}

interface Expanded {
  readonly definitions: readonly Template[];
  readonly constructorDescriptor: Template;
  readonly layout?: Layout;
}

function isRecordName(binding: Binding | undefined): binding is RecordName {
  return binding !== undefined && "constructorDescriptor" in binding;
}

function recordNamed(expander: Expander, name: Identifier, context: Context): RecordName {
  const binding = expander.meaning(name, context);
  if (isRecordName(binding)) return binding;
  if (binding === undefined) throw new BadSyntax(`the record type ${name.value} is not defined`, name);
  throw new Unsupported(`absint does not know ${name.value} as an R6RS record type`, name);
}

function defineRecord(body: Body, form: ListSyntax, context: Context): void {
  const [marker, header, ...given] = form.items.slice(1);
  const here = identifierOf(marker);
  const clauses = recordClauses(header, given);
  const parent = clauses.parent && recordNamed(body.expander, clauses.parent, context);
  if (parent?.isSealed) throw new BadSyntax(`${clauses.parent?.value} is sealed`, clauses.parent ?? form);
  // Scopes of their own keep the types' names from hiding a built-in that the templates use.
  const typeName = () => identifier(clauses.name.value, here.scopes.add(context.clock.scope(null, null)), here);
  const isStatic = clauses.parentDescriptors === undefined && (parent === undefined || parent.layout !== undefined);
  const { definitions, constructorDescriptor, layout } = isStatic
    ? staticType(clauses, parent, [typeName(), typeName()], here)
    : dynamicType(clauses, parent);
  const descriptor = filledIn("descriptor", here);
  const binding: RecordName = {
    kind: "macro",
    text: filledIn(constructorDescriptor, here),
    context,
    transform(use) {
      if (use.shape !== "atom")
        throw new BadSyntax(`${clauses.name.value} names a record type, and cannot be called`, use);
      return descriptor;
    },
    takesAssignments: () => false,
    value: () => true,
    descriptor,
    constructorDescriptor: filledIn(constructorDescriptor, here),
    isSealed: clauses.isSealed,
    layout,
  };
  body.bind(clauses.name, binding, context);
  body.splice(
    definitions.map((definition) => filledIn(definition, here)),
    context,
  );
}

const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);

function operation(type: Identifier, name: Identifier, role: string, ...indices: number[]): Template {
  return ["%record-operation", type, name, role, ...indices];
}

function uidOf({ uid, name }: RecordClauses): Template {
  return uid === undefined ? false : ["quote", uid || name];
}

function staticType(
  clauses: RecordClauses,
  parent: RecordName | undefined,
  [type, extended]: readonly Identifier[],
  here: Identifier,
): Expanded {
  const { name, maker, predicate, fields, protocol, uid } = clauses;
  const above = parent?.layout;
  const inherited = above?.size ?? 0;
  const size = inherited + fields.length;
  const isOpaque = clauses.isOpaque || above?.isOpaque === true;
  const isPlain = protocol === undefined && above?.builder === undefined;
  const [names, indices] = [fields.map((field) => field.name), [...Array(size).keys()]];
  const construct = operation(type, maker, "construct", ...indices);
  const shared = (suffix: string): string[] => (uid ? [`${uid} ${size} ${suffix}`] : []);
  const base = [
    ...["%base", size, operation(extended, maker, "construct", size, ...indices)],
    ...[operation(extended, predicate, "test"), operation(extended, name, "get", size)],
  ];
  const descriptor = [
    ...["%descriptor", ["quote", name], parent?.descriptor ?? false, uidOf(clauses), clauses.isSealed, isOpaque],
    ...[size, ["quote", names], base, construct, predicate],
    ["list", ...fields.map(({ accessor }) => accessor)],
    ["list", ...fields.map(({ mutator }) => mutator ?? false)],
  ];
  const definitions: Template[] = [
    ["%record-type", type, above?.type ?? false, names, ...shared("plain")],
    ["%record-type", extended, type, ["extension"], ...shared("extended")],
    ["define", predicate, operation(type, predicate, "test")],
    ...fields.flatMap(({ accessor, mutator }, index) => [
      ["define", accessor, operation(type, accessor, "get", inherited + index)],
      ...(mutator ? [["define", mutator, operation(type, mutator, "set", inherited + index)]] : []),
    ]),
    ["define", "descriptor", ["%registered", descriptor]],
    ...(isPlain ? [] : [["define", "builder", builderOf(clauses, above)]]),
    ["define", maker, isPlain ? construct : ["builder", construct]],
  ];
  return {
    definitions,
    constructorDescriptor: ["%constructor-descriptor", "descriptor", isPlain ? false : "builder"],
    layout: { type, size, builder: isPlain ? undefined : filledIn("builder", here), isOpaque },
  };
}

/** Each field has a parameter of its own, so that an analysis keeps the fields apart and checks their number. */
function builderOf({ protocol, fields, predicate }: RecordClauses, above: Layout | undefined): Template {
  if (above === undefined) return protocol ?? "values";
  const [inherited, own] = [numbered("inherited", above.size), numbered("own", fields.length)];
  const complete = ["make", ...inherited, ...own];
  const parentConstructor = above.builder && [above.builder, ["lambda", inherited, complete]];
  if (protocol === undefined) {
    const made = parentConstructor ? ["%made", predicate, [parentConstructor, ...inherited]] : complete;
    return ["lambda", ["make"], ["lambda", [...inherited, ...own], made]];
  }
  const inherit = parentConstructor
    ? ["lambda", "arguments", ["lambda", own, ["%made", predicate, ["%apply", parentConstructor, "arguments"]]]]
    : ["lambda", inherited, ["lambda", own, complete]];
  return ["let", [["given", protocol]], ["lambda", ["make"], ["given", inherit]]];
}

function dynamicType(clauses: RecordClauses, parent: RecordName | undefined): Expanded {
  const { name, maker, predicate, fields, protocol = false, parentDescriptors, isSealed, isOpaque } = clauses;
  const [above, aboveMaker] = parent ? [parent.descriptor, parent.constructorDescriptor] : (parentDescriptors ?? []);
  const specs = [
    "list->vector",
    ["quote", fields.map(({ name, mutator }) => [mutator ? "mutable" : "immutable", name])],
  ];
  const uid = clauses.uid ? uidOf(clauses) : false;
  const definitions: Template[] = [
    ["define", "descriptor", ["make-record-type-descriptor", ["quote", name], above, uid, isSealed, isOpaque, specs]],
    ["define", predicate, ["record-predicate", "descriptor"]],
    ...fields.flatMap(({ accessor, mutator }, index) => [
      ["define", accessor, ["record-accessor", "descriptor", index]],
      ...(mutator ? [["define", mutator, ["record-mutator", "descriptor", index]]] : []),
    ]),
    ["define", "protocols", ["make-record-constructor-descriptor", "descriptor", aboveMaker, protocol]],
    ["define", maker, ["record-constructor", "protocols"]],
  ];
  return { definitions, constructorDescriptor: "protocols" };
}

export const RECORD_KEYWORDS: readonly Keyword[] = [
  ...CLAUSE_KEYWORDS,
  definitionKeyword("%lay-out-record", defineRecord),
  expressionKeyword("record-constructor-descriptor", (expander, form, context) => {
    const name = identifierOf(operandsOf(form, "name", 1, 1)[0]);
    return expander.expression(recordNamed(expander, name, context).constructorDescriptor, context);
  }),
];
