import type { Context } from "../expander/context.js";
import type { Body } from "../expander/protocol.js";
import { BadSyntax, isFalse, partsOf } from "../expander/shapes.js";
import { headName, isIdentifier, type ListSyntax, properList, type Syntax } from "../expander/syntax.js";
import { chooseClause } from "./features.js";
import type { Loader } from "./loader.js";
import { namesInStubs } from "./stubs.js";
import type { TopBody } from "./top-body.js";

/** One declaration of R7RS's `define-library`. Chibi adds `alias-for`, `body` and the ones that bring in C. */
export function libraryDeclaration(loader: Loader, body: Body, form: ListSyntax, context: Context): void {
  const { importer, splicer } = loader;
  const top = loader.bodyOf(context, form);
  const declaration = form.items[1];
  // Chibi takes it for a clause with nothing to declare.
  if (isFalse(declaration)) return;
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
  else if (keyword === "cond-expand") {
    const chosen = chooseClause(importer, top, operands);
    if (chosen === undefined) excuseExports(top, operands);
    declarations(chosen ?? []);
  } else if (keyword === "alias-for") each([made("%export", ...operands.map((set) => made("all-from", set)))]);
  else if (keyword === "#%unread") {
    top.top.open();
    each([declaration]);
  } else if (keyword === "" || /^(define|set!$)/.test(keyword)) {
    throw new BadSyntax("expected a library declaration: export, import, begin, include or cond-expand", declaration);
  } else {
    const names = keyword === "include-shared" ? namesInStubs(operands, loader.files, top.top.dialect) : undefined;
    if (names === undefined) top.top.open();
    else top.top.excuse(names);
    // A stub may name a type that the library imports for it alone.
    top.epilogue.push(() => {
      for (const name of names ?? []) top.top.imports.find(name);
    });
    body.addOpaque({ syntax: made("begin", ...operands), context }, `${keyword} brings in foreign code`);
  }
}

/** With no clause for this dialect, a library may be for other systems alone. What it exports is then unknown. */
function excuseExports(body: TopBody, clauses: readonly Syntax[]): void {
  const declarations = clauses.flatMap((clause) => (clause.shape === "list" ? clause.items : []));
  if (!declarations.some((declaration) => headName(declaration) !== "export" && declaration.shape === "list")) return;
  const exported = declarations.flatMap((each) =>
    each.shape === "list" && headName(each) === "export" ? each.items.slice(1) : [],
  );
  body.epilogue.push(() => {
    const { listed } = body.exports;
    for (const name of exported.filter(isIdentifier)) if (!listed.has(name.value)) listed.set(name.value, name);
    body.top.excuse([...listed.values()].map(({ value }) => value));
  });
}
