import { derivedFrom } from "../../../ir/builder.js";
import type { Binding, Keyword, Macro } from "../expander/bindings.js";
import type { Context } from "../expander/context.js";
import { definitionKeyword, splicingKeyword } from "../expander/forms/keyword.js";
import type { Form } from "../expander/protocol.js";
import { BadSyntax, identifierOf, operandsOf, textOf } from "../expander/shapes.js";
import {
  type Identifier,
  identifier,
  LibrarySource,
  type ListSyntax,
  properList,
  type Syntax,
} from "../expander/syntax.js";
import { namesIn } from "../reader/names.js";
import { chooseClause } from "./features.js";
import { libraryDeclaration } from "./library-declarations.js";
import type { Loader } from "./loader.js";
import { ModuleForms } from "./module-forms.js";

/** A macro whose use stands for one name of somewhere else. */
function naming(context: Context, nameOf: (form: ListSyntax, context: Context) => Identifier): Macro {
  const text = identifier("", context.scopes, { span: { source: LIBRARY, start: 0, end: 0 }, origin: "library" });
  const transform = (form: Syntax, here: Context): Syntax => {
    if (form.shape !== "list") throw new BadSyntax("this is syntax, and cannot be used as a value", form);
    return nameOf(form, here);
  };
  return { kind: "macro", text, context, transform, takesAssignments: () => false, value: () => true };
}

const LIBRARY = new LibrarySource("built-in", "");

function unread(form: ListSyntax, context: Context): [Form, string] {
  const names = namesIn(form.span).map((name) => identifier(name, form.scopes, derivedFrom(form)));
  return [{ syntax: properList(names, form.scopes, form), context }, textOf(form.items[1]) ?? "this cannot be read"];
}

/** `shelf` is the context of the common shelf. */
export function loaderKeywords(loader: Loader, shelf: Context): [string, Binding][] {
  const forms = new ModuleForms(loader);
  const { importer, splicer, shelves } = loader;
  const including = (name: string, foldCase?: boolean): Keyword =>
    splicingKeyword(name, (_, form, context) =>
      operandsOf(form, '"file" …', 1).flatMap((path) =>
        splicer.included(path, loader.bodyOf(context, form), context, foldCase),
      ),
    );
  const keywords: Keyword[] = [
    including("include"),
    including("%include"),
    including("include-ci", true),
    splicingKeyword(
      "cond-expand",
      (_, form, context) =>
        chooseClause(importer, loader.bodyOf(context, form), operandsOf(form, "(requirement form …) …", 0)) ?? [],
    ),
    ...["import", "%import"].map((name) => definitionKeyword(name, forms.import.bind(forms))),
    definitionKeyword("%export", forms.export.bind(forms)),
    definitionKeyword("%library-declaration", (body, form, context) => libraryDeclaration(loader, body, form, context)),
    definitionKeyword("%local-module", forms.localModule.bind(forms)),
    definitionKeyword("%submodule", forms.submodule.bind(forms)),
    {
      ...including("%load"),
      declare(body, form, context) {
        const top = loader.bodyOf(context, form);
        if (body === top) splicer.load(form.items[1], top, context);
        else body.splice(splicer.included(form.items[1], top, context), context);
      },
    },
    splicingKeyword("%search-in", (_, form) => {
      loader.files.searchIn(textOf(operandsOf(form, '"folder"', 1, 1)[0]) ?? ".", form.span.source);
      return [];
    }),
    // (%may-lack name): the code tests whether the name is bound, or binds it as it runs.
    splicingKeyword("%may-lack", (_, form, context) => {
      context.top.excuse(operandsOf(form, "name", 1, 1).map((name) => identifierOf(name).value));
      return [];
    }),
    splicingKeyword("%open", (_, __, context) => {
      context.top.open();
      return [];
    }),
    {
      kind: "keyword",
      name: "#%unread",
      expand: (expander, form, context) => expander.opaque(...unread(form, context)),
      declare: (body, form, context) => body.addOpaque(...unread(form, context)),
    },
  ];
  const from = naming(shelf, (form) => {
    const [place, name] = operandsOf(form, "shelf name", 2, 2).map((part) => identifierOf(part).value);
    return identifier(name, shelves.named(place).scopes, form);
  });
  const moduleRef = naming(shelf, (form, context) => {
    const [set, target] = operandsOf(form, "module name", 2, 2);
    const name = identifierOf(target);
    const only = properList([identifier("only", form.scopes, form), set, name], form.scopes, form);
    const { exports } = importer.resolve(only, loader.bodyOf(context, form));
    const scopes = context.top.scopes.add(context.clock.scope(null, null));
    scopes.bind(name.value, () => exports.find(name.value));
    return identifier(name.value, scopes, name);
  });
  return [
    ...keywords.map((keyword): [string, Binding] => [keyword.name, keyword]),
    ["%from", from],
    ["%module-ref", moduleRef],
  ];
}
