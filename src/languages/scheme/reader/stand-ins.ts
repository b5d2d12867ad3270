/**
 * A datum that has no value in absint is read as a call that makes it: `#rx"a"` is `(#%regexp "a")`. The procedures
 * are in builtins/habits/stand-ins.scm. Such a call must also be made where it is quoted, so `'(#rx"a")` becomes
 * `(quasiquote ((unquote (#%regexp "a"))))`.
 */
import { MAX_CODE_DEPTH } from "../../limits.js";
import type { Datum, ListDatum } from "./datum.js";

type Context = "code" | "quasiquoted" | "kept";

const QUASI_WORDS: readonly unknown[] = ["quasiquote", "unquote", "unquote-splicing"];

export function exposeStandIns(root: Datum, standIns: ReadonlySet<Datum>): Datum {
  const wrap = (keyword: string, datum: Datum): ListDatum => {
    const { span } = datum;
    return { kind: "list", items: [{ kind: "atom", value: keyword, span }, datum], tail: null, span };
  };

  /** Gives the same datum if it holds no stand-in. */
  const visit = (datum: Datum, context: Context, depth: number): Datum => {
    if (datum.kind === "atom") return datum;
    const inside = (inner: Context): Datum => visitParts(datum, inner, depth);
    if (standIns.has(datum)) {
      const call = { ...inside("code") };
      return context === "quasiquoted" ? wrap("unquote", call) : call;
    }
    if (depth > MAX_CODE_DEPTH) return datum;
    const keyword = keywordOf(datum);
    if (context === "kept") return inside("kept");
    if (context === "quasiquoted") {
      return inside(keyword === "quasiquote" ? "kept" : QUASI_WORDS.includes(keyword) ? "code" : context);
    }
    if (keyword === "quasiquote") return inside("quasiquoted");
    if (keyword !== "quote" && datum.kind === "list") return inside("code");
    const constant = datum.kind === "list" ? datum.items[1] : datum;
    if (hasQuasiWord(constant)) return inside("kept");
    const template = visit(constant, "quasiquoted", depth + 1);
    return template === constant ? datum : { ...wrap("quasiquote", template), span: datum.span };
  };

  const visitParts = (datum: Exclude<Datum, { kind: "atom" }>, context: Context, depth: number): Datum => {
    if (depth > MAX_CODE_DEPTH + 1) return datum;
    const items = datum.items.map((item) => visit(item, context, depth + 1));
    const same = items.every((item, index) => item === datum.items[index]);
    if (datum.kind === "vector") return same ? datum : { ...datum, items };
    const tail = datum.tail && visit(datum.tail, context, depth + 1);
    if (tail?.kind === "list") return { ...datum, items: [...items, ...tail.items], tail: tail.tail };
    return same && tail === datum.tail ? datum : { ...datum, items, tail };
  };

  return visit(root, "code", 0);
}

/** The first of a list of two. */
function keywordOf(datum: Datum): unknown {
  if (datum.kind !== "list" || datum.items.length !== 2 || datum.tail !== null) return undefined;
  return datum.items[0].kind === "atom" ? datum.items[0].value : undefined;
}

function hasQuasiWord(root: Datum): boolean {
  const pending = [root];
  for (let datum = pending.pop(); datum !== undefined; datum = pending.pop()) {
    if (datum.kind !== "atom") for (const item of datum.items) pending.push(item);
    else if (QUASI_WORDS.includes(datum.value)) return true;
  }
  return false;
}
