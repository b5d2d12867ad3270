/** CHICKEN's import and export forms, its lenient parameter lists, and the forms that know of setters. */
import { derivedFrom } from "../../../../ir/builder.js";
import { type Keyword, resolve } from "../../expander/bindings.js";
import { operandsOf, textOf } from "../../expander/shapes.js";
import {
  headName,
  identifier,
  isIdentifier,
  isSameIdentifier,
  type ListSyntax,
  listSyntax,
  properList,
  restOf,
  type Syntax,
} from "../../expander/syntax.js";
import { type Rewriting, rewrittenDefinition, rewrittenExpression } from "../rewriting.js";
import { exportSpecs } from "./modules.js";

const MODIFIERS = ["only", "except", "rename", "prefix"];

/** What CHICKEN 4's interpreter has loaded before a script starts. */
const VERSION_4_MODULES = ["chicken", "data-structures", "extras", "ports"];

/** `a.b` is `(a b)`, `(srfi 1 13)` is two modules, and a prefix may be a string. */
function importSets(set: Syntax, make: Rewriting): Syntax[] {
  if (isIdentifier(set)) return [set.value.includes(".") ? make.datum(set.value.split("."), set) : set];
  if (set.shape !== "list") return [set];
  const [head, inner, ...operands] = set.items;
  if (headName(set) === "srfi" && operands.length > 0) {
    return [inner, ...operands].map((number) => make.datum([head, number], number));
  }
  if (inner === undefined || !MODIFIERS.includes(headName(set) ?? "")) return [set];
  const names = operands.map((operand) => textOf(operand) ?? operand);
  return importSets(inner, make).map((each) => make.datum([head, each, ...names], set));
}

function setsOf(form: ListSyntax, make: Rewriting): Syntax[] {
  return operandsOf(form, "module …", 0).flatMap((set) => importSets(set, make));
}

function importing(form: ListSyntax, make: Rewriting): Syntax {
  return make.form("%import", setsOf(form, make), form);
}

/** Only CHICKEN 4 has `use`. A module has imported `chicken` by then, and a script has it without asking. */
function using(form: ListSyntax, make: Rewriting): Syntax {
  const site = derivedFrom(form);
  const hasCore = resolve(identifier("use-for-syntax", form.scopes, site)) !== undefined;
  const implied = (hasCore ? [] : VERSION_4_MODULES).map((name) => identifier(name, form.scopes, site));
  return make.form("%import", [...implied, ...setsOf(form, make)], form);
}

function reexporting(form: ListSyntax, make: Rewriting): Syntax {
  const specs = setsOf(form, make).map((set) => make.datum(["all-from", set], set));
  return make.form("begin", [importing(form, make), make.form("%export", specs, form)], form);
}

function exporting(form: ListSyntax, make: Rewriting): Syntax {
  return make.form("%export", exportSpecs(make.datum(operandsOf(form, "name …", 0), form), make), form);
}

/** The use of a name of CHICKEN's shelf. */
function shelved(name: string, operands: readonly Syntax[], form: Syntax, make: Rewriting): Syntax {
  const at = properList([], form.scopes, derivedFrom(form));
  return make.datum([make.shelved("chicken", name, at), ...operands], at);
}

function assignment(form: ListSyntax, make: Rewriting): Syntax {
  const operands = operandsOf(form, "name expression", 2, 2);
  return operands[0].shape === "list"
    ? shelved("%set-place!", operands, form, make)
    : make.form("set!", operands, form);
}

/** A parameter may be named twice, as `_` often is. The first of them is the one that the body sees. */
function distinct(formals: Syntax): Syntax {
  if (formals.shape !== "list") return formals;
  const items = formals.items.map((item, index, all) =>
    isIdentifier(item) && all.findIndex((other) => isIdentifier(other) && isSameIdentifier(other, item)) < index
      ? identifier(`${item.value} ${index}`, item.scopes, derivedFrom(item))
      : item,
  );
  return listSyntax(items, formals.tail, formals.scopes, formals);
}

function procedure(form: ListSyntax, make: Rewriting): Syntax {
  const [formals, ...body] = operandsOf(form, "(parameter …) body …", 2);
  return make.form("lambda", [distinct(formals), ...body], form);
}

function definition(form: ListSyntax, make: Rewriting): Syntax {
  const [target, ...body] = operandsOf(form, "name expression) or (define (name parameter …) body …", 1);
  if (target.shape !== "list" || target.items.length === 0) return make.form("define", [target, ...body], form);
  const header = listSyntax([target.items[0]], distinct(restOf(target, 1)), target.scopes, target);
  return make.form("define", [header, ...body], form);
}

/** In CHICKEN 4 a bare procedure of three parameters is an explicit-renaming transformer. */
function macroDefinition(form: ListSyntax, make: Rewriting): Syntax {
  const [target, ...body] = operandsOf(form, "name transformer", 2);
  const isShort = target.shape === "list" && target.items.length > 0;
  const name = isShort ? target.items[0] : target;
  const [transformer, ...surplus] = isShort ? [make.form("lambda", [restOf(target, 1), ...body], form)] : body;
  const formals = headName(transformer) === "lambda" && transformer.shape === "list" ? transformer.items[1] : undefined;
  const renames = formals?.shape === "list" && formals.items.length === 3;
  const value = renames ? make.form("er-macro-transformer", [transformer], transformer) : transformer;
  return make.form("define-syntax", [name, value, ...surplus], form);
}

/** A field's modifier may be `(setter accessor)`. */
function recordType(form: ListSyntax, make: Rewriting): Syntax {
  const [name, maker, predicate, ...specs] = operandsOf(form, "name (constructor field …) predicate field …", 3);
  const registrations: Syntax[] = [];
  const fields = specs.map((spec) => {
    const [field, accessor, place] = spec.shape === "list" ? spec.items : [];
    if (place?.shape !== "list" || headName(place) !== "setter" || !isIdentifier(place.items[1])) return spec;
    const modifier = identifier(`(setter ${place.items[1].value})`, place.items[1].scopes, derivedFrom(place));
    registrations.push(shelved("%set-setter!", [place.items[1], modifier], place, make));
    return make.datum([field, accessor, modifier], spec);
  });
  const record = make.form("define-record-type", [name, maker, predicate, ...fields], form);
  return make.form("begin", [record, ...registrations], form);
}

export const CHICKEN_KEYWORDS: readonly Keyword[] = [
  ...["import", "import-for-syntax", "import-syntax", "import-syntax-for-syntax", "require-extension"].map((name) =>
    rewrittenDefinition(name, importing),
  ),
  rewrittenDefinition("use", using),
  rewrittenDefinition("export", exporting),
  rewrittenDefinition("reexport", reexporting),
  rewrittenDefinition("define-record-type", recordType),
  rewrittenDefinition("define", definition),
  rewrittenDefinition("define-syntax", macroDefinition),
  rewrittenExpression("lambda", procedure),
  rewrittenExpression("set!", assignment),
];
