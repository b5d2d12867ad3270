/** Source text to a program in the core language, for all three input languages. */

import type { Dialect, Expression, Language, Program, Unit, Variable } from "../ir/core.js";
import { Source } from "../ir/source.js";
import { loadCore } from "./core/index.js";
import type { ReadOptions } from "./options.js";
import type { Parts } from "./scheme/expander/expander.js";
import { Files } from "./scheme/expander/files.js";
import { FrontEnd, type Services } from "./scheme/expander/front-end.js";
import { headName, type Site, type Syntax } from "./scheme/expander/syntax.js";

export interface LoadOptions extends ReadOptions {
  /** Expose every top-level variable to unknown code. */
  open?: boolean;
  /** Link `%unknown-code`, even if the program itself can meet none. */
  unknownCode?: boolean;
}

/** Undefined if only the text can tell. */
export function languageOf({ language, file = "" }: ReadOptions): Language | undefined {
  return language ?? (/\.(core|ifl)$/i.test(file) ? "core" : undefined);
}

export function loadProgram(text: string, options: LoadOptions, services: Services): Program {
  const main = new Source(options.file ?? "program", text);
  const files = new Files(main, options, services.checkBudget);
  const loaded = (options.load ?? []).map(({ file, text }) => files.add(file, text));
  const language = languageOf(options);
  if (language === "core") return loadCore({ main, loaded }, options.open ?? false, services.checkBudget);

  const header = files.read(main);
  const dialect = language ?? (header.language === "lazy" ? "lazy" : "scheme");
  const forms = [...loaded.flatMap((source) => files.read(source).forms), ...header.forms];
  const site: Site = { span: { source: main, start: 0, end: main.text.length }, origin: "derived" };
  const { frontEnd, unit } = expand(forms, site, dialect, files, services);
  const { parts, linker } = frontEnd;

  const exposed = exposedVariables(parts, header.forms, options.open);
  const library = [...unit.library];
  const handles = linker.evaluates || linker.has("with-exception-handler");
  const meetsUnknown = options.unknownCode || linker.evaluates || linker.unknowns.size > 0 || exposed.length > 0;
  const raiseFailure = handles ? linker.require("%raise-failure", library) : null;
  // The lazy machine has rules of its own for unknown code.
  const unknownCode = meetsUnknown && dialect !== "lazy" ? linker.require("%unknown-code", library) : null;
  const onlyDefines = exposed.length === 0 && hasOnlyDefinitions(unit.body);
  return {
    language: dialect,
    sources: files.sources,
    comments: [...files.comments.values()].flat(),
    labels: parts.build.labels,
    library,
    body: unit.body,
    globals: [...parts.globals.variables, ...linker.unknowns],
    exposed,
    raiseFailure,
    unknownCode,
    hints: hintsFor(parts, onlyDefines),
    onlyDefines,
    expand: (datum, at) => frontEnd.evaluated(datum, at),
  };
}

/** A `set!` of a built-in changes what its name means in code expanded before it. That is rare: it takes a second go. */
function expand(
  forms: readonly Syntax[],
  site: Site,
  dialect: Dialect,
  files: Files,
  services: Services,
): { frontEnd: FrontEnd; unit: Unit } {
  const first = new FrontEnd(dialect, files, services);
  const unit = first.program(forms, site);
  const { reassigned } = first.parts.globals;
  if (reassigned.length === 0) return { frontEnd: first, unit };
  const second = new FrontEnd(dialect, files, services);
  for (const { name } of reassigned) second.expectAssignment(name);
  return { frontEnd: second, unit: second.program(forms, site) };
}

function exposedVariables({ globals, libraries }: Parts, forms: readonly Syntax[], open = false): Variable[] {
  if (open) return [...globals.variables];
  if (!forms.every((form) => headName(form) === "define-library")) return [];
  return [...new Set(forms.flatMap((form) => (form.kind === "list" ? libraries.exposedBy(form) : [])))];
}

/** SLIB's `(require 'sort)` and its kin do not make a file a program. */
function hasOnlyDefinitions(body: Expression): boolean {
  const steps = body.kind === "block" ? body.steps : [body];
  const isRequest = (step: Expression): boolean =>
    step.kind === "call" && step.operator.kind === "unknown" && /^(require|provide)/.test(step.operator.variable.name);
  const isInert = (step: Expression): boolean =>
    step.kind === "define" || (step.kind === "literal" && step.origin === "derived") || isRequest(step);
  return steps.some(({ kind }) => kind === "define") && steps.every(isInert);
}

function hintsFor({ libraries, unbound: { miscased, typographic } }: Parts, onlyDefines: boolean): string[] {
  const hints = [...libraries.missing].map(
    (name) => `the library ${name} was not found, so what it defines is unknown; -I DIR says where to look`,
  );
  if (miscased !== undefined) {
    hints.push(
      `${miscased.written} and ${miscased.bound} differ only in case; --fold-case reads them as one name, as R5RS does`,
    );
  }
  if (typographic) hints.push(`curly quotation marks are read as part of a name; Scheme's are ' and "`);
  if (onlyDefines)
    hints.push("this file only defines things; --open analyses it as if any code may call its procedures");
  return hints;
}
