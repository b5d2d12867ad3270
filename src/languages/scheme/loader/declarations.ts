/** Finds the modules that a file declares, through the module systems of its dialect. */
import { InputError } from "../../../ir/source.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Expander } from "../expander/protocol.js";
import type { ScopeSet } from "../expander/scopes.js";
import { definedName } from "../expander/shapes.js";
import { headName, identifier, properList, type Syntax, syntaxOf } from "../expander/syntax.js";
import type { Adapting, ModuleDeclaration, Shape } from "../modules/declaration.js";
import type { ParsedFile } from "./files.js";

export interface Declared {
  readonly declaration: ModuleDeclaration;
  /** It is the rest of its file, and may import a module that imports it. */
  readonly takesRest: boolean;
}

export function adapting(expander: Expander): Adapting {
  const datum = (shape: Shape, at: Syntax): Syntax => {
    if (typeof shape === "string") return identifier(shape, at.scopes, at);
    return "shape" in shape
      ? shape
      : properList(
          shape.map((part) => datum(part, at)),
          at.scopes,
          at,
        );
  };
  return {
    datum,
    form: (keyword, operands, at) => properList([expander.builtinName(keyword, at), ...operands], at.scopes, at),
  };
}

/** A file's forms, with each module in the place of those that make it up. A malformed one stays as it is. */
export function partsOfFile(file: ParsedFile, scopes: ScopeSet, make: Adapting): (Syntax | Declared)[] {
  const { source, dialect } = file;
  const forms = file.data.map((datum) => syntaxOf(datum, scopes));
  const lang = file.lang && syntaxOf(file.lang.datum, scopes);
  const whole = dialect.wholeFile?.({ file: source.file, text: source.text, lang, forms }, make);
  if (whole !== undefined) return [{ declaration: whole, takesRest: false }];
  const redefined = new Set(
    forms.map((form) =>
      /^define(-syntax|-macro)?$/.test(headName(form) ?? "") ? definedName(form)?.value : undefined,
    ),
  );
  const parts: (Syntax | Declared)[] = [];
  for (let index = 0; index < forms.length; index++) {
    const form = forms[index];
    const next = (): number => forms.findIndex((other, at) => at > index && headName(other) === headName(form));
    const rest = (): Syntax[] => forms.slice(index + 1, next() < 0 ? undefined : next());
    try {
      const declared = redefined.has(headName(form)) ? undefined : declaredBy(form, rest, dialect, make);
      parts.push(declared ?? form);
      if (declared?.takesRest) index += rest().length;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      parts.push(form);
    }
  }
  return parts;
}

export function declaredBy(
  form: Syntax,
  rest: () => readonly Syntax[],
  dialect: Dialect,
  make: Adapting,
): Declared | undefined {
  for (const { keyword, takesRest = false, adapt } of dialect.moduleSystems) {
    const declaration = keyword === headName(form) ? adapt(form, takesRest ? rest() : [], make) : undefined;
    if (declaration !== undefined) return { declaration, takesRest };
  }
  return undefined;
}
