/** Tells a file of data, or of some other language in brackets, from a script. Such files often end in `.scm`. */
import type { Datum } from "../reader/datum.js";

/** A short script with a few misspelt names is still a script. */
const LEAST_UNKNOWN = 4;
const UNKNOWN_SHARE = 0.6;

/** It defines and brings in nothing at top level, and most of what starts its lists is a constant, or a name known to no one. */
export function seemsData(data: readonly Datum[], isKnown: (name: string) => boolean): boolean {
  if (data.some((form) => /^(def|import$|use-modules$|require$|include|#%unread)|load/.test(headOf(form))))
    return false;
  const heads = new Set<string>();
  let constants = 0;
  const pending = [...data];
  for (let form = pending.pop(); form !== undefined; form = pending.pop()) {
    const head = headOf(form);
    if (head !== "") heads.add(head);
    else if (form.kind === "list" && form.items[0]?.kind === "atom") constants++;
    // Lists that bind names do not start with operators.
    if (form.kind !== "list" || /^(quote|quasiquote|let.*|lambda|do|case)$/.test(head)) continue;
    for (const item of form.items) pending.push(item);
  }
  const unknown = [...heads].filter((name) => !isKnown(name)).length + constants;
  return unknown >= LEAST_UNKNOWN && unknown >= UNKNOWN_SHARE * (heads.size + constants);
}

export function headOf(form: Datum): string {
  const head = form.kind === "list" ? form.items[0] : undefined;
  return head?.kind === "atom" && typeof head.value === "string" ? head.value : "";
}
