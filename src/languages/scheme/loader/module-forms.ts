/** The forms that import, export, and make modules within modules. */
import { obtain } from "../../../data/tables.js";
import { derivedFrom } from "../../../ir/builder.js";
import { type Binding, resolve } from "../expander/bindings.js";
import type { Context } from "../expander/context.js";
import type { Body } from "../expander/protocol.js";
import { identifierOf, isFalse, operandsOf, partsOf } from "../expander/shapes.js";
import {
  headName,
  type Identifier,
  identifier,
  isIdentifier,
  type ListSyntax,
  type Syntax,
} from "../expander/syntax.js";
import { missingModule } from "../modules/exports.js";
import type { Loader } from "./loader.js";
import type { TopBody } from "./top-body.js";

export class ModuleForms {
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
          reference.origin === "user" ? spellingOf(reference) : undefined,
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
            return runs ? code : build.if(site, expander.callBuiltin(site, "%testing?", []), code, build.nothing(site));
          }),
        );
        return [];
      },
    );
    all.push(...forms);
  }
}

/** Undefined where an adapter has made the name of a larger form. */
function spellingOf({ span }: Syntax): string | undefined {
  const text = span.source.text.slice(span.start, span.end);
  return /^(?:[^\s()[\]]+|[([][^()[\]\n]+[)\]])$/.test(text) ? text : undefined;
}
