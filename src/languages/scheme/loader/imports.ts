/** The names that a top level has without defining them: by import, by its dialect, or borrowed with a warning. */
import type { Remark } from "../../../ir/core.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Binding } from "../expander/bindings.js";
import type { Syntax } from "../expander/syntax.js";
import { type Exports, suppliedBy } from "../modules/exports.js";
import { spelledIn } from "../modules/names.js";
import type { BuiltInModules } from "./built-in-modules.js";

export interface Import {
  readonly exports: Exports;
  readonly module: string;
  /** The set as the user wrote it, unless it comes with the language. */
  readonly site: Syntax | undefined;
  /** The module's name in the user's spelling. */
  readonly written: string | undefined;
  isUsed: boolean;
}

/** A name that resolves though nothing in sight has it. */
export interface Loan {
  readonly binding: Binding;
  /** The real program may mean something else by it. */
  readonly isGuess: boolean;
  readonly complaint: Omit<Remark, "span"> | undefined;
}

/** Finds a module of the program's own that exports a name. */
export type Lender = (name: string) => { readonly module: string; exports(): Exports } | undefined;

export class Imports {
  /** The latest first. */
  readonly all: Import[] = [];
  /** It has every name of the common shelf without asking. */
  seesCommon = false;
  /** The names of the common shelf that it has resolved without having them. */
  private readonly lacked = new Set<string>();
  private gathered: readonly string[] | undefined;
  private readonly found = new Map<string, Binding>();
  private readonly loans = new Map<string, Loan | undefined>();

  constructor(
    private readonly dialect: Dialect,
    private readonly builtins: BuiltInModules,
    private readonly lender: Lender,
  ) {}

  add(exports: Exports, module: string, site?: Syntax, written?: string): void {
    this.all.unshift({ exports, module, site, written, isUsed: false });
    this.forget();
  }

  /** Drops what it has looked up, since a module that was still being scanned may have more by now. */
  forget(): void {
    this.gathered = undefined;
    this.found.clear();
    this.lacked.clear();
  }

  find(name: string): Binding | undefined {
    const known = this.found.get(name);
    if (known !== undefined) return known;
    let binding: Binding | undefined;
    for (const each of this.all) {
      if (binding !== undefined && (each.isUsed || each.site === undefined)) continue;
      const offered = each.exports.find(name);
      each.isUsed ||= offered !== undefined;
      binding ??= offered;
    }
    if (binding === undefined && name.startsWith("#")) binding = this.builtins.readerName(name, this.dialect);
    else if (binding === undefined) {
      binding = this.builtins.common(name);
      const isAuxiliary = binding?.kind === "keyword" && !binding.expand && !binding.declare;
      if (binding !== undefined && !this.seesCommon && !isAuxiliary) this.lacked.add(name);
    }
    if (binding !== undefined) this.found.set(name, binding);
    return binding;
  }

  /** Whether it truly has the name, which it has found. */
  has(name: string): boolean {
    return this.find(name) !== undefined && !this.lacked.has(name);
  }

  isCommon(name: string): boolean {
    return this.builtins.common(name) !== undefined;
  }

  /** A module that was not found, and that may supply the name. With no name, any at all. */
  missing(name?: string): string | undefined {
    return this.all.reduce<string | undefined>((module, { exports }) => module ?? exports.missing(name), undefined);
  }

  /** What stands for a name that only a module that was not found can have supplied. */
  supplied(name: string): Binding | undefined {
    if (this.missing(name) === undefined) return undefined;
    return suppliedBy([...new Set(this.all.flatMap(({ exports }) => exports.missing(name) ?? []))].reverse(), name);
  }

  /** The loan behind a binding that `find` or `borrow` gave, if it is one. */
  loanOf(name: string, binding: Binding): Loan | undefined {
    const loan = this.lacked.has(name) && this.found.get(name) === binding ? this.borrow(name) : this.loans.get(name);
    return loan?.binding === binding && !this.has(name) ? loan : undefined;
  }

  borrow(name: string): Loan | undefined {
    if (!this.loans.has(name)) this.loans.set(name, this.loan(name));
    return this.loans.get(name);
  }

  /** `names`, gathered once. */
  get inSight(): readonly string[] {
    this.gathered ??= [...this.names()];
    return this.gathered;
  }

  *names(): Iterable<string> {
    for (const { exports } of this.all) yield* exports.names();
    if (this.seesCommon) yield* this.builtins.commonNames();
  }

  /** What to say of a name that it does not have, if some module or the common shelf does. No module is loaded for it. */
  complaintAbout(name: string): Loan["complaint"] {
    const { common, own, standard } = this.suppliersOf(name);
    const module = own?.module ?? standard;
    if (module !== undefined)
      return {
        rule: "missing-import",
        message: `${name} is not imported; ${spelledIn(this.dialect.name, module)} exports it`,
      };
    return (
      common && {
        rule: "unbound-variable",
        message: `${name} is not defined, nor exported by any module of this dialect`,
      }
    );
  }

  private suppliersOf(name: string): { common?: Binding; own: ReturnType<Lender>; standard?: string } {
    const common = this.builtins.common(name);
    const [standard] = this.builtins.exporters(name, this.dialect);
    return { common, standard, own: common !== undefined && standard !== undefined ? undefined : this.lender(name) };
  }

  private loan(name: string): Loan | undefined {
    const { builtins, dialect } = this;
    const builtin = builtins.common(name);
    if (builtin !== undefined && this.missing(name) !== undefined)
      return { binding: builtin, isGuess: true, complaint: undefined };
    const { common, own, standard } = this.suppliersOf(name);
    const complaint = this.complaintAbout(name);
    const binding =
      common ??
      (own?.exports() ?? (standard === undefined ? undefined : builtins.exportsOf(standard, dialect)))?.find(name);
    return binding && { binding, isGuess: common === undefined || standard === undefined, complaint };
  }
}
