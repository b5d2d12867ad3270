import type { Context } from "../expander/context.js";
import type { Syntax } from "../expander/syntax.js";
import type { Files } from "./files.js";
import type { Importer } from "./importer.js";
import type { Shelves } from "./shelves.js";
import type { Splicer } from "./splicer.js";
import type { TopBody } from "./top-body.js";

/** What the loader's keywords may ask of the front end. */
export interface Loader {
  readonly files: Files;
  readonly importer: Importer;
  readonly splicer: Splicer;
  readonly shelves: Shelves;
  /** The top level that a form is part of. */
  bodyOf(context: Context, form: Syntax): TopBody;
  isMain(body: TopBody): boolean;
}
