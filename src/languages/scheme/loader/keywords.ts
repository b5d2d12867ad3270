/** The forms that bring in code from elsewhere, and that say what a module exports. */
import { obtain } from "../../../data/tables.js";
import { derivedFrom } from "../../../ir/builder.js";
import { type Binding, type Keyword, type Macro, resolve } from "../expander/bindings.js";
import type { Context } from "../expander/context.js";
import { definitionKeyword, splicingKeyword } from "../expander/forms/keyword.js";
import type { Body, Form } from "../expander/protocol.js";
import { BadSyntax, identifierOf, isFalse, operandsOf, partsOf, textOf } from "../expander/shapes.js";
import {
  headName,
  type Identifier,
  identifier,
  isIdentifier,
  LibrarySource,
  type ListSyntax,
  properList,
  type Syntax,
} from "../expander/syntax.js";
import { missingModule } from "../modules/exports.js";
import { namesIn } from "../reader/names.js";
import { chooseClause } from "./features.js";
import type { Importer } from "./importer.js";
import type { Shelves } from "./shelves.js";
import type { Splicer } from "./splicer.js";
import type { TopBody } from "./top-body.js";

export interface Loader {
  readonly importer: Importer;
  readonly splicer: Splicer;
  readonly shelves: Shelves;
  /** The top level that a form is part of. */
  bodyOf(context: Context, form: Syntax): TopBody;
  isMain(body: TopBody): boolean;
}

class ModuleForms {
  /** The forms of each module's submodules: those that run, and those that do not. */
  private readonly submodules = new Map<TopBody, Map<boolean, Syntax[]>>();

  constructor(private readonly loader: Loader) {}

  /** At top level the names go to the whole of it. In a body or a local module they are bound there. */
  import(_: Body, form: ListSyntax, context: Context): void {
    const top = this.loader.bodyOf(context, form);
    const here = context.binderScopes(context.scopes);
    for (const set of operandsOf(form, "library …", 0)) {
      const { exports, module, reference } = this.loader.importer.resolve(set, top);
      const local = isIdentifier(reference) ? resolve(reference) : undefined;
      const scopes =
        local?.kind === "module" || set.scopes.home === top.top ? context.binderScopes(reference.scopes) : here;
      if (local?.kind !== "module" && here === top.top.scopes) {
        top.top.imports.add(
          exports,
          module,
          set.origin === "user" ? set : reference.origin === "user" ? reference : undefined,
        );
        continue;
      }
      for (const name of exports.names()) scopes.bind(name, () => exports.find(name));
      const missing = exports.missing();
      if (missing !== undefined) top.top.imports.add(missingModule(missing), module);
    }
  }

  export(_: Body, form: ListSyntax, context: Context): void {
    const { importer } = this.loader;
    const top = this.loader.bodyOf(context, form);
    const exports = top.exports;
    const list = (inner: Syntax, outer = inner): void => {
      const { value, scopes } = identifierOf(inner, "a name, or (rename name new-name)");
      exports.listed.set(identifierOf(outer).value, identifier(value, context.binderScopes(scopes), inner));
    };
    for (const spec of context.isTopLevel ? operandsOf(form, "name …", 0) : []) {
      const [, first, second] = spec.shape === "list" ? spec.items : [];
      const keyword = headName(spec);
      if (keyword === "foreign") top.top.open();
      else if (keyword === "all-defined") exports.sets.push(importer.resolve(spec, top).exports);
      else if (keyword === "all-from" && first !== undefined) {
        const imported = importer.resolve(first, top);
        for (const each of top.top.imports.all) each.isUsed ||= each.module === imported.module;
        exports.sets.push(imported.exports);
      } else if (keyword === "rename" && second !== undefined) list(first, second);
      else list(spec);
    }
  }

  /** One declaration of R7RS's `define-library`. Chibi adds `alias-for`, `body` and the ones that bring in C. */
  declaration(body: Body, form: ListSyntax, context: Context): void {
    const { importer, splicer } = this.loader;
    const top = this.loader.bodyOf(context, form);
    const declaration = form.items[1];
    const keyword = headName(declaration) ?? "";
    const operands = partsOf(declaration, "a library declaration").slice(1);
    const made = (name: string, ...parts: Syntax[]): Syntax =>
      properList([body.expander.builtinName(name, form), ...parts], form.scopes, declaration);
    const each = (forms: readonly Syntax[]): void => {
      for (const syntax of forms) top.scanWritten({ syntax, context });
    };
    const declarations = (forms: readonly Syntax[]): void =>
      each(forms.map((part) => properList([form.items[0], part], form.scopes, part)));
    const included = (foldCase?: boolean): Syntax[] =>
      operands.flatMap((path) => splicer.included(path, top, context, foldCase));
    if (keyword === "import" || keyword === "export") body.splice([made(`%${keyword}`, ...operands)], context);
    else if (keyword === "begin" || keyword === "body") each(operands);
    else if (keyword === "include" || keyword === "include-ci") each(included(keyword === "include-ci" || undefined));
    else if (keyword === "include-library-declarations") declarations(included());
    else if (keyword === "cond-expand") declarations(chooseClause(importer, top, operands));
    else if (keyword === "alias-for") each([made("%export", ...operands.map((set) => made("all-from", set)))]);
    else if (keyword === "#%unread") {
      top.top.open();
      each([declaration]);
    } else if (keyword === "" || /^(define|set!$)/.test(keyword)) {
      throw new BadSyntax("expected a library declaration: export, import, begin, include or cond-expand", declaration);
    } else {
      top.top.open();
      body.addOpaque({ syntax: made("begin", ...operands), context }, `${keyword} brings in foreign code`);
    }
  }

  /** Chez's `module`. Its definitions are hidden in a scope of their own, but for those that it exports. */
  localModule(body: Body, form: ListSyntax, outer: Context): void {
    const [name, list, ...forms] = operandsOf(form, "name (export …) form …", 2);
    const names = partsOf(list, "a list of exports").map((spec) =>
      identifierOf(spec.shape === "list" ? spec.items[0] : spec),
    );
    const context = outer.spliced(true);
    body.splice(context.enterAll(forms), context, () => {
      const exports = names.map((each): [Identifier, Binding] => [
        each,
        resolve(context.enter(each)) ?? { kind: "foreign" },
      ]);
      if (!isFalse(name)) body.bind(identifierOf(name), { kind: "module", exports }, outer);
      else for (const [each, binding] of exports) body.bind(each, binding, outer);
    });
  }

  submodule({ expander }: Body, form: ListSyntax, context: Context): void {
    const top = this.loader.bodyOf(context, form);
    const [mayRun, ...forms] = operandsOf(form, "runs? form …", 1);
    const runs = !isFalse(mayRun) && this.loader.isMain(top);
    const all = obtain(
      obtain(this.submodules, top, () => new Map<boolean, Syntax[]>()),
      runs,
      () => {
        top.epilogue.push(() =>
          top.add({ syntax: form, context }, () => {
            const { build } = expander;
            const site = derivedFrom(form);
            const code = expander.finish(expander.body(all, context, site));
            return runs ? code : build.if(site, expander.callBuiltin(site, "%either", []), code, build.nothing(site));
          }),
        );
        return [];
      },
    );
    all.push(...forms);
  }
}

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
    splicingKeyword("cond-expand", (_, form, context) =>
      chooseClause(importer, loader.bodyOf(context, form), operandsOf(form, "(requirement form …) …", 0)),
    ),
    ...["import", "%import"].map((name) => definitionKeyword(name, forms.import.bind(forms))),
    definitionKeyword("%export", forms.export.bind(forms)),
    definitionKeyword("%library-declaration", forms.declaration.bind(forms)),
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
