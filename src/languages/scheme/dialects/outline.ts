/** A rough look at a file's top level, before its dialect is known and so before it can be read. */

export interface Outline {
  /** The text from each shebang, directive, `#lang` or `#reader` that comes before the first form. */
  readonly headers: readonly string[];
  /** The start of each top-level form, spelled as `Clues.shapes` says. */
  readonly forms: readonly string[];
  /** The modules that `import` forms name, at top level or directly in a module form. */
  readonly imports: readonly string[];
}

type Tree = string | Tree[];

/** Module and import forms come early, so the rest of a large file need not be looked at. */
const MAX_CHARACTERS = 100_000;
const MAX_HEADER = 400;
const MAX_SHAPE_WORDS = 12;
/** Deep enough for import sets within import sets. */
const MAX_DEPTH = 8;

const TOKEN = /;.*|#[;|]|#?"|#<[<#]\S+$|[()[\]]|#?(?:['`]|,@?)|#\\.[^\s()[\]";]*|[^\s()[\]";]+/gm;
const MODULE_FORMS: readonly Tree[] = ["library", "define-library", "module"];
const IMPORT_SETS: readonly Tree[] = ["only", "except", "prefix", "rename", "for", "library"];

export function outlineOf(whole: string): Outline {
  const text = whole.slice(0, MAX_CHARACTERS).replace(/^\uFEFF/, "");
  const { headers, trees } = skim(text);
  const forms = trees.flatMap(withOnlyClause).filter((tree) => Array.isArray(tree));
  const declarations = forms.flatMap((form) => (MODULE_FORMS.includes(form[0]) ? form : [form]));
  const sets = declarations.flatMap((form) => (Array.isArray(form) && form[0] === "import" ? form.slice(1) : []));
  return { headers, forms: forms.map(spell), imports: sets.map((set) => spell(moduleOf(set))) };
}

/** A `cond-expand` with one clause, and an `else` that is an error, is for that clause's system alone. */
function withOnlyClause(form: Tree): Tree[] {
  if (!Array.isArray(form) || form[0] !== "cond-expand" || form.length !== 3) return [form];
  const [, only, last] = form;
  const refuses = last[0] === "else" && ["error", "syntax-error"].some((name) => last[1]?.[0] === name);
  return refuses && Array.isArray(only) ? only.slice(1) : [form];
}

function skim(text: string): { headers: string[]; trees: Tree[] } {
  const headers: string[] = [];
  const trees: Tree[] = [];
  /** For each open list that is kept, its items and how many data `#;` or a quote is about to drop. */
  const open = [{ items: trees, drops: 0 }];
  let hiddenDepth = 0;
  let atHead = true;
  const pattern = new RegExp(TOKEN);
  for (let found = pattern.exec(text); found !== null; found = pattern.exec(text)) {
    const [token] = found;
    const list = open[open.length - 1];
    const end = endOfToken(text, token, found.index);
    pattern.lastIndex = end;
    if (token[0] === ";" || token === "#|") continue;
    if (atHead && /^#(?:!|lang$|reader)/.test(token)) headers.push(text.slice(found.index, found.index + MAX_HEADER));
    else if (token === ")" || token === "]") {
      if (hiddenDepth > 0) hiddenDepth--;
      else if (open.length > 1) open.pop();
    } else if (token === "(" || token === "[") {
      atHead = false;
      if (hiddenDepth === 0 && list.drops === 0 && open.length <= MAX_DEPTH) {
        const items: Tree[] = [];
        list.items.push(items);
        open.push({ items, drops: 0 });
      } else if (hiddenDepth++ === 0 && list.drops > 0) list.drops--;
    } else if (hiddenDepth > 0) continue;
    else if (token === "#;" || (open.length === 1 && /^#?['`]$/.test(token))) list.drops++;
    else if (list.drops > 0) list.drops--;
    else list.items.push(token.endsWith('"') ? '""' : token);
  }
  return { headers, trees };
}

/** Strings and block comments are passed over by searching, since a pattern would recurse on long ones. */
function endOfToken(text: string, token: string, start: number): number {
  const end = start + token.length;
  if (token === '"' || token === '#"') return after(text, end, /\\.|"/gs, (mark) => mark === '"');
  if (token === "#|") {
    let depth = 1;
    return after(text, end, /#\||\|#/g, (mark) => {
      depth += mark === "#|" ? 1 : -1;
      return depth === 0;
    });
  }
  if (/^#<[<#]./.test(token)) return after(text, end, /^.+$/gm, (line) => line.trimEnd() === token.slice(3));
  if (!/^#!(?:\/|$)/.test(token)) return end;
  const blockEnd = after(text, end, /(?:^|[ \t])!#[ \t]*$/gm, () => true);
  const isBlock = /^(?![ \t]*;).*!#[ \t]*$/.test(text.slice(text.lastIndexOf("\n", blockEnd - 1) + 1, blockEnd));
  return isBlock ? blockEnd : after(text, end, /\n/g, () => true);
}

function after(text: string, from: number, marks: RegExp, isLast: (mark: string) => boolean): number {
  marks.lastIndex = from;
  for (let found = marks.exec(text); found !== null; found = marks.exec(text)) {
    if (isLast(found[0])) return marks.lastIndex;
  }
  return text.length;
}

function moduleOf(set: Tree): Tree {
  const wraps = Array.isArray(set) && IMPORT_SETS.includes(set[0]) && set.length > 1;
  return wraps ? moduleOf(set[1]) : set;
}

function spell(root: Tree): string {
  let words = MAX_SHAPE_WORDS;
  const visit = (tree: Tree): string => {
    words--;
    if (typeof tree === "string") return tree;
    const parts: string[] = [];
    for (let index = 0; index < tree.length && words > 0; index++) parts.push(visit(tree[index]));
    return `(${parts.join(" ")}${parts.length < tree.length ? " …" : ""})`;
  };
  return visit(root);
}
