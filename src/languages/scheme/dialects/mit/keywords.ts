/** MIT Scheme's unassigned variables, its optional parameters, and its shorthands in `define-record-type`. */
import { derivedFrom } from "../../../../ir/builder.js";
import type { Keyword } from "../../expander/bindings.js";
import { identifierOf, operandsOf, Unsupported } from "../../expander/shapes.js";
import {
  headName,
  identifier,
  isIdentifier,
  type ListSyntax,
  listSyntax,
  properList,
  type Syntax,
} from "../../expander/syntax.js";
import type { Adapting } from "../../modules/declaration.js";
import { type Rewrite, rewrittenDefinition, rewrittenExpression } from "../rewriting.js";

function unassigned(at: Syntax, make: Adapting): Syntax {
  return make.form("void", [], properList([], at.scopes, derivedFrom(at)));
}

/** A binding may be `(name)`, or in `let` a bare name. */
function binding(keyword: string): Keyword {
  return rewrittenExpression(keyword, (form, make) => {
    const operands = operandsOf(form, "((name expression) …) body …", 2);
    const place = keyword === "let" && isIdentifier(operands[0]) ? 1 : 0;
    const list = operands[place];
    if (list.shape !== "list" || list.tail !== null) return make.form(keyword, operands, form);
    const entries = list.items.map((entry) => {
      const parts = entry.shape === "list" && entry.tail === null ? entry.items : [entry];
      return parts.length === 1 && isIdentifier(parts[0])
        ? make.datum([parts[0], unassigned(entry, make)], entry)
        : entry;
    });
    return make.form(keyword, operands.with(place, make.datum(entries, list)), form);
  });
}

function assignment(form: ListSyntax, make: Adapting): Syntax {
  const [target, value = unassigned(form, make)] = operandsOf(form, "name expression", 1, 2);
  // What `access` gives is unknown, so the value reaches unknown code.
  if (headName(target) === "access") return make.datum([target, value], form);
  return make.form("set!", [target, value], form);
}

/** An optional parameter that is left out is `#!default`. The formals may be those of a curried `define`. */
function withDefaults(formals: Syntax, make: Adapting): Syntax {
  if (formals.shape !== "list") return formals;
  let isOptional = false;
  const items = formals.items.map((item, index) => {
    if (!isIdentifier(item)) return index === 0 ? withDefaults(item, make) : item;
    if (!item.value.startsWith("#!")) return isOptional ? make.datum([item, defaultObject(item)], item) : item;
    isOptional = item.value === "#!optional";
    return item;
  });
  return listSyntax(items, formals.tail, formals.scopes, formals);
}

function defaultObject(at: Syntax): Syntax {
  return identifier("#!default", at.scopes, derivedFrom(at));
}

function procedure(keyword: string): Rewrite {
  return (form, make) => {
    const [formals, ...body] = operandsOf(form, "(parameter …) body …", 1);
    return make.form(keyword, [withDefaults(formals, make), ...body], form);
  };
}

/** `#t` stands for the usual name of the constructor or the predicate. */
function recordType(form: ListSyntax, make: Adapting): Syntax {
  const [header, maker, predicate, ...fields] = operandsOf(form, "name constructor predicate field …", 3);
  if (header.shape === "list" && header.items.length > 1) {
    throw new Unsupported("absint does not expand a record type with a parent or options", form);
  }
  const name = identifierOf(header.shape === "list" ? header.items[0] : header, "the name of the record type");
  if (fields.some((field) => field.shape === "list" && field.items.length > 3)) {
    throw new Unsupported("absint does not expand a field with an initial value", form);
  }
  const stem = name.value.replace(/^<(.+)>$/, "$1");
  const chosen = (given: Syntax, usual: string): Syntax =>
    given.shape === "atom" && given.value === true ? make.datum(usual, name) : given;
  const operands = [name, chosen(maker, `make-${stem}`), chosen(predicate, `${stem}?`), ...fields];
  return make.form("define-record-type", operands, form);
}

export const MIT_KEYWORDS: readonly Keyword[] = [
  ...["let", "let*", "letrec", "letrec*", "fluid-let"].map(binding),
  ...["lambda", "named-lambda"].map((name) => rewrittenExpression(name, procedure(name))),
  ...["define", "define-integrable"].map((name) => rewrittenDefinition(name, procedure("define"))),
  rewrittenExpression("set!", assignment),
  rewrittenDefinition("define-record-type", recordType),
];
