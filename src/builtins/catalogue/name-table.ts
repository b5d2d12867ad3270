/** A dialect's table of names and arities. docs/adding-a-dialect.md has the format. */
import { obtain } from "../../data/tables.js";
import type { Arity, NameTable, Signature } from "../../languages/scheme/catalogue.js";
import { moduleName } from "../../languages/scheme/modules/names.js";

export class TextTable implements NameTable {
  /** The lines under each module. */
  private readonly sections = new Map<string, string>();
  private readonly parsed = new Map<string, ReadonlyMap<string, Signature>>();

  constructor(text: string) {
    for (const section of `\n${text}`.split("\n(").slice(1)) {
      const end = section.indexOf(")");
      this.sections.set(moduleName(section.slice(0, end).split(" ")), section.slice(end + 1));
    }
  }

  get modules(): string[] {
    return [...this.sections.keys()];
  }

  exportsOf(module: string): ReadonlyMap<string, Signature> | undefined {
    const section = this.sections.get(module);
    if (section === undefined) return undefined;
    return obtain(this.parsed, module, () => {
      const entries = Array.from(section.matchAll(/^ (\S+) (\S+)$/gm));
      return new Map(entries.map(([, name, signature]) => [name, signatureOf(signature)]));
    });
  }

  exporters(name: string): string[] {
    return [...this.sections].flatMap(([module, section]) => (section.includes(`\n ${name} `) ? [module] : []));
  }
}

function signatureOf(text: string): Signature {
  if (text === "syntax" || text === "value") return { kind: text };
  return { kind: "procedure", arities: text === "procedure" ? undefined : text.split(",").map(arityOf) };
}

function arityOf(text: string): Arity {
  const [least, most = least] = text.split("-");
  return { least: Number(least), most: most === "" ? Number.POSITIVE_INFINITY : Number(most) };
}
