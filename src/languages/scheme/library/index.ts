import { CATALOGUE } from "../../../builtins/catalogue/index.js";
import type { Dialect } from "../../../ir/core.js";

const formsOn = (shelf: string): Readonly<Record<string, string>> => CATALOGUE.shelf(shelf)?.forms ?? {};

export function libraryDefinition(name: string, language: Dialect): string | undefined {
  const shelf = [...(language === "lazy" ? ["lazy"] : []), "common"]
    .map(formsOn)
    .find((forms) => Object.hasOwn(forms, name));
  return shelf?.[name];
}

export function libraryNames(language: Dialect): readonly string[] {
  return Object.keys({ ...formsOn("common"), ...(language === "lazy" && formsOn("lazy")) });
}
