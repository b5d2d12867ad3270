/** The modules that each dialect has built in: modelled where a shelf has the name, and else declared. */
import { obtain } from "../../../data/tables.js";
import type { Arity, BuiltInModule, Catalogue, Signature } from "../catalogue.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Binding } from "../expander/bindings.js";
import { noEffects } from "../expander/expander.js";
import type { Exports } from "../modules/exports.js";
import type { Shelves } from "./shelves.js";

/** What lazy Scheme lacks, beside the mutators. */
const EFFECTS = new Set([
  ..."call-with-current-continuation call/cc call-with-escape-continuation call/ec call/1cc let/cc let/ec".split(" "),
  ..."load primitive-eval eval make-parameter dynamic-wind parameterize fluid-let".split(" "),
  ..."with-exception-handler raise-continuable guard handle-exceptions".split(" "),
  ...["port", "file", "string"].flatMap((end) => [`with-input-from-${end}`, `with-output-to-${end}`]),
]);

/** The shelf of the modules whose exports are listed, and not defined. */
const NAMES_ONLY = "declared";

export class BuiltInModules {
  private readonly catalogue: Catalogue;
  private readonly modules = new Map<string, Exports | undefined>();
  private readonly unmodelled = new Map<string, Binding>();

  constructor(private readonly shelves: Shelves) {
    this.catalogue = shelves.tools.catalogue;
  }

  /** A name of the common shelf, as a program sees it. */
  common(name: string): Binding | undefined {
    return name.startsWith("%") ? undefined : this.allowed(name, () => this.shelves.common.find(name));
  }

  commonNames(): string[] {
    return this.shelves.common.names().filter((name) => !name.startsWith("%"));
  }

  /** What only the reader writes, such as `#%regexp`. */
  readerName(name: string, dialect: Dialect): Binding | undefined {
    return this.shelves.named(dialect.name).find(name);
  }

  /** Whether absint has more of the module than its names. */
  isModelled(module: string): boolean {
    return this.catalogue.modules(module).some(({ shelf }) => shelf !== NAMES_ONLY);
  }

  /** Whether it is modelled, or the real implementation of the dialect has it. */
  isOffered(module: string, dialect: Dialect): boolean {
    const isOnlyListed = this.catalogue.modules(module).length > 0 && !this.isModelled(module);
    if (isOnlyListed) return this.catalogue.table(dialect.name)?.exportsOf(module) !== undefined;
    return this.exportsOf(module, dialect) !== undefined;
  }

  /** The arities that the real implementation of a dialect gives to a procedure of one of its modules. */
  aritiesOf(name: string, module: string, dialect: Dialect): readonly Arity[] | undefined {
    const signature = this.catalogue.table(dialect.name)?.exportsOf(module)?.get(name);
    return signature?.kind === "procedure" ? signature.arities : undefined;
  }

  exportsOf(module: string, dialect: Dialect): Exports | undefined {
    return obtain(this.modules, `${dialect.name} ${module}`, () => this.make(module, dialect));
  }

  /** The modules of a dialect that export a name, the likeliest first. */
  exporters(name: string, dialect: Dialect): readonly string[] {
    const table = this.catalogue.table(dialect.name);
    const listed = this.catalogue
      .exporters(name)
      .filter((module) => module.dialect === null || module.dialect === dialect.name);
    // The names of absint's own modules, such as `test`, are too plain to tell of them.
    return (
      table?.exporters(name) ?? listed.flatMap((module) => (module.name.startsWith("(absint ") ? [] : module.name))
    );
  }

  private make(module: string, dialect: Dialect): Exports | undefined {
    const order: (string | null)[] = [dialect.name, null, ...dialect.includes];
    const rank = ({ dialect: owner }: BuiltInModule): number =>
      order.includes(owner) ? order.indexOf(owner) : order.length;
    const all = this.catalogue.modules(module).toSorted((a, b) => rank(a) - rank(b));
    const declarations = all.filter(
      (each) => each.dialect === null || each.dialect === all[0].dialect || rank(each) < order.length,
    );
    const tables = [dialect.name, ...(all.length > 0 ? [all[0].dialect] : dialect.includes)];
    const table = tables.reduce<ReadonlyMap<string, Signature> | undefined>(
      (found, name) => found ?? (name === null ? undefined : this.catalogue.table(name)?.exportsOf(module)),
      undefined,
    );
    if (table === undefined && all.length === 0) return undefined;
    const bindings = new Map<string, Binding | undefined>();
    return {
      find: (name) => obtain(bindings, name, () => this.bindingOf(name, declarations, table?.get(name))),
      names: () => new Set([...(table?.keys() ?? []), ...declarations.flatMap(({ exports }) => Object.keys(exports))]),
      missing: () => undefined,
    };
  }

  private bindingOf(name: string, declarations: readonly BuiltInModule[], signature?: Signature): Binding | undefined {
    if (signature === undefined && !declarations.some(({ exports }) => Object.hasOwn(exports, name))) return undefined;
    return this.allowed(name, () => {
      for (const { shelf, exports, except, dialect } of declarations) {
        if (except.includes(name)) break;
        const inner = Object.hasOwn(exports, name) ? exports[name] : dialect === null ? undefined : name;
        const model = inner === undefined ? undefined : this.shelves.named(shelf).find(inner);
        if (model !== undefined) return model;
      }
      return this.declared(name, signature, declarations.length === 0);
    });
  }

  /** A module of which absint has only the names may pass on the core's syntax. */
  private declared(name: string, signature: Signature | undefined, mayBeCore: boolean): Binding {
    if (signature === undefined || signature.kind === "procedure")
      return this.shelves.declared(name, signature?.arities);
    const core = mayBeCore && signature.kind === "syntax" ? this.shelves.common.find(name) : undefined;
    if (core?.kind === "keyword") return core;
    const opaque = signature.kind === "syntax" ? `absint does not expand ${name}` : undefined;
    return obtain(this.unmodelled, `${signature.kind} ${name}`, () => ({ kind: "foreign", declared: true, opaque }));
  }

  private allowed(name: string, find: () => Binding | undefined): Binding | undefined {
    const isEffect =
      this.shelves.tools.expander.isLazy && (EFFECTS.has(name) || (name !== "set!" && /[^!]!$/.test(name)));
    return isEffect ? { kind: "refused", message: noEffects(name) } : find();
  }
}
