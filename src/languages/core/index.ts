/** The front end for Core, the lazy language of Peyton Jones and Lester's tutorial. */
import { VOID } from "../../data/values.js";
import type { Expression, Program } from "../../ir/core.js";
import { Labels } from "../../ir/labels.js";
import { InputError, type Source } from "../../ir/source.js";
import { checkSize } from "../scheme/reader/index.js";
import { tokenise } from "./lexer.js";
import { Lowering } from "./lower.js";
import { Constructors, Nodes } from "./nodes.js";
import { parse } from "./parser.js";
import { Globals, Prelude } from "./top-level.js";

/** The program's body defines its globals, and then refers to `main`. An `open` program needs no `main`. */
export function loadCore(
  { main, loaded }: { main: Source; loaded: readonly Source[] },
  open: boolean,
  checkBudget?: () => void,
): Program {
  const files = [...loaded, main].map((source) => {
    checkSize(source);
    return tokenise(source, checkBudget);
  });
  const definitions = files.flatMap(({ tokens }) => parse(tokens, checkBudget));
  const labels = new Labels();
  const constructors = new Constructors(labels);
  const nodes = new Nodes(labels, constructors, "user");
  const prelude = new Prelude(new Nodes(labels, constructors, "library"));
  const globals = new Globals(definitions, nodes, prelude);

  const start = { source: main, start: 0, end: 0 };
  const entry = globals.defined.get("main")?.variable;
  if (entry === undefined && !open) {
    throw new InputError("the program does not define main; to analyse its definitions alone, use --open", start);
  }
  const lowering = new Lowering(nodes, globals, checkBudget);
  const defines = [...globals.defined.values()].map(({ variable, definition }) =>
    labels.within(main.file, variable.name, () => lowering.define(variable, definition)),
  );
  const result: Expression =
    entry === undefined
      ? { ...nodes.derived(start), kind: "literal", value: VOID }
      : nodes.reference(entry, nodes.derived(entry.span));
  const variables = defines.map(({ variable }) => variable);
  const program: Program = {
    language: "core",
    dialect: "generic",
    files: [main, ...loaded].map((source) => ({ source, dialect: "generic" })),
    modules: [{ name: main.file, imports: [], steps: defines }],
    opaque: [],
    remarks: globals.remarks,
    transformers: [],
    usedByMacros: new Set(),
    withUnknownCode: () => program,
    sources: [main, ...loaded],
    comments: files.flatMap(({ comments }) => comments),
    labels,
    library: prelude.library,
    body: { ...nodes.derived(start), kind: "block", variables: [], steps: [...defines, result] },
    globals: [...variables, ...globals.unbound.values()],
    exposed: open ? variables : [],
    raiseFailure: null,
    unknownCode: null,
    hints: [],
    onlyDefines: false,
    expand(_datum, at) {
      throw new InputError("Core has no eval", at);
    },
  };
  return program;
}
