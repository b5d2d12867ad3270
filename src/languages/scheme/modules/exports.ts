/** What a module offers, and what `only`, `except`, `prefix` and `rename` make of it. Nothing is looked up early. */
import type { Binding } from "../expander/bindings.js";

const FILE = "the file ";
const MOST_SHOWN = 4;

export interface Exports {
  find(name: string): Binding | undefined;
  names(): Iterable<string>;
  /** The name of a module that was not found, and that may supply this name too. With no name, any at all. */
  missing(name?: string): string | undefined;
}

export function missingModule(module: string): Exports {
  return { find: () => undefined, names: () => [], missing: () => module };
}

export function missingFile(name: string): Exports {
  return missingModule(`${FILE}${name}`);
}

export function isFile(module: string | undefined): boolean {
  return module?.startsWith(FILE) === true;
}

/**
 * What stands for a name of one of some modules that were not found. Files that are loaded seldom hold macros, so a
 * name of theirs is taken for one only if its operands are no expressions.
 */
export function suppliedBy(modules: readonly string[], name: string): Binding {
  if (modules.every(isFile)) return { kind: "foreign" };
  const shown = modules.length > MOST_SHOWN ? [...modules.slice(0, MOST_SHOWN - 1), "another"] : modules;
  return {
    kind: "foreign",
    opaque: `${name} may be a macro of ${shown.join(" or ")}, which was not found`,
  };
}

/** Maps each new name to an old one. One that the module lacks is unknown, and whoever asked for it is told elsewhere. */
export function selected(from: Exports, names: ReadonlyMap<string, string>): Exports {
  const find = (name: string): Binding | undefined => {
    const old = names.get(name);
    if (old === undefined) return undefined;
    const missing = from.missing(old);
    return from.find(old) ?? (missing === undefined ? { kind: "foreign" } : suppliedBy([missing], name));
  };
  return { find, names: () => names.keys(), missing: () => undefined };
}

export function without(from: Exports, dropped: ReadonlySet<string>): Exports {
  return {
    find: (name) => (dropped.has(name) ? undefined : from.find(name)),
    names: () => [...from.names()].filter((name) => !dropped.has(name)),
    missing: (name) => (name !== undefined && dropped.has(name) ? undefined : from.missing(name)),
  };
}

/** Puts one prefix, which may be empty, in the place of another. */
export function prefixed(from: Exports, old: string, prefix: string): Exports {
  const inner = (name: string): string | undefined =>
    name.startsWith(prefix) ? old + name.slice(prefix.length) : undefined;
  const through = <T>(name: string, ask: (name: string) => T): T | undefined => {
    const original = inner(name);
    return original === undefined ? undefined : ask(original);
  };
  return {
    find: (name) => through(name, (original) => from.find(original)),
    names: () => [...from.names()].flatMap((name) => (name.startsWith(old) ? prefix + name.slice(old.length) : [])),
    missing: (name) => (name === undefined ? from.missing() : through(name, (original) => from.missing(original))),
  };
}

/** The first that has a name gives it. `parts` may grow later. */
export function union(parts: readonly Exports[]): Exports {
  // Modules may export all of one another.
  let isBusy = false;
  const first = <T>(ask: (part: Exports) => T | undefined): T | undefined => {
    if (isBusy) return undefined;
    isBusy = true;
    try {
      for (const part of parts) {
        const answer = ask(part);
        if (answer !== undefined) return answer;
      }
      return undefined;
    } finally {
      isBusy = false;
    }
  };
  const names = (): Set<string> => {
    const all = new Set<string>();
    first((part) => {
      for (const name of part.names()) all.add(name);
    });
    return all;
  };
  return {
    find: (name) => first((part) => part.find(name)),
    names,
    missing: (name) => first((part) => part.missing(name)),
  };
}
