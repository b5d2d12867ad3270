/** What one of the program's own modules exports. It is looked up as late as can be, since modules may form cycles. */
import { type Binding, resolve } from "../expander/bindings.js";
import type { Identifier } from "../expander/syntax.js";
import { type Exports, union } from "../modules/exports.js";
import type { TopLevel } from "./top-level.js";

export class ModuleExports implements Exports {
  /** What is exported by name: the outer name of each, and the identifier within. */
  readonly listed = new Map<string, Identifier>();
  /** The sets of which all is exported. */
  readonly sets: Exports[] = [];
  private readonly rest = union(this.sets);
  private readonly busy = new Set<string>();

  constructor(private readonly top: TopLevel) {}

  find(name: string): Binding | undefined {
    const inner = this.listed.get(name);
    if (inner === undefined) return this.rest.find(name);
    if (this.busy.has(name)) return undefined;
    this.busy.add(name);
    try {
      return this.meaningOf(inner) ?? { kind: "foreign" };
    } finally {
      this.busy.delete(name);
    }
  }

  /** Undefined if nothing defines or imports it. */
  meaningOf(inner: Identifier): Binding | undefined {
    const { top } = this;
    const { value } = inner;
    const isPlain = inner.scopes.home === top && top.find(value) === resolve(inner);
    if (!isPlain) return resolve(inner);
    const own = top.own(value) ?? (top.imports.has(value) ? top.inherited(value) : undefined);
    return own ?? top.imports.supplied(value) ?? top.unseen(value) ?? top.inherited(value);
  }

  names(): Iterable<string> {
    return new Set([...this.listed.keys(), ...this.rest.names()]);
  }

  missing(name?: string): string | undefined {
    return this.rest.missing(name);
  }
}

/** All that a top level defines. With `imported`, all that it sees. */
export function definitionsOf(top: TopLevel, imported = false): Exports {
  const unseen = (name: string): Binding | undefined =>
    top.inherited(name) ?? top.imports.supplied(name) ?? top.unseen(name);
  return {
    find: (name) => top.own(name) ?? (imported ? unseen(name) : undefined),
    names: () => top.ownNames(),
    missing: () => undefined,
  };
}
