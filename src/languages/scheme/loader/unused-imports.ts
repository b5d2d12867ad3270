/** The imports that a top level could do without. */
import { type Expression, type Remark, walk } from "../../../ir/core.js";
import type { Span } from "../../../ir/source.js";
import { resolve } from "../expander/bindings.js";
import { identifiersIn } from "../expander/syntax.js";
import { isFile } from "../modules/exports.js";
import type { Importer } from "./importer.js";
import type { Import } from "./imports.js";
import { TopBody } from "./top-body.js";

export class UnusedImports {
  private readonly effects = new Map<TopBody, boolean>();

  constructor(private readonly importer: Importer) {}

  *of(body: TopBody): Iterable<Remark> {
    const { imports, isOpen } = body.top;
    const isUnused = ({ isUsed, site }: Import): boolean => !isUsed && site !== undefined;
    if (isOpen || isFile(imports.missing()) || !imports.all.some(isUnused)) return;
    // Looking a name up marks its import, so names that were never expanded count too: in templates, and for other systems.
    for (const text of [...body.passedOver, ...body.macros.map(({ text }) => text)])
      for (const name of identifiersIn(text)) resolve(name);
    for (const each of imports.all.filter(isUnused)) {
      const span = each.site?.span;
      if (span === undefined || body.conditional.some((outer) => holds(outer, span)) || this.mayMatter(each)) continue;
      const message = `${each.written ?? each.module} is imported, but none of its names is used`;
      yield { rule: "unused-import", span, message };
    }
  }

  /** Whether it may be imported for more than its names. */
  private mayMatter({ exports, module }: Import): boolean {
    const own = this.importer.bodies.get(exports);
    const isEmpty = exports.names()[Symbol.iterator]().next().done === true;
    const isLanguage = exports.find("lambda") !== undefined;
    const isMissing = exports.missing() !== undefined || this.importer.missing.has(module);
    return isEmpty || isLanguage || isMissing || (own !== undefined && this.hasEffect(own));
  }

  /** Whether loading it may do more than make values. */
  private hasEffect(body: TopBody): boolean {
    if (!this.effects.has(body)) {
      this.effects.set(body, false);
      const acts = (part: TopBody["parts"][number]): boolean =>
        part instanceof TopBody ? this.hasEffect(part) : part.expanded?.kind !== "define" || callsUsers(part.expanded);
      this.effects.set(body, body.parts.some(acts));
    }
    return this.effects.get(body) === true;
  }
}

function holds(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether evaluating it calls anything but a built-in by its name. */
function callsUsers(root: Expression): boolean {
  let calls = false;
  walk(root, (part) => {
    const operator = part.kind === "call" ? part.operator : undefined;
    const isBuiltin =
      operator?.kind === "builtin" || (operator?.kind === "reference" && operator.variable.origin === "library");
    calls ||= part.kind === "assign" || (operator !== undefined && !isBuiltin);
    return part.kind !== "lambda";
  });
  return calls;
}
