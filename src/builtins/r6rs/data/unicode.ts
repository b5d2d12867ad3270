/** What (rnrs unicode) adds to R7RS's characters and strings. The tables are Node's. */
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { aChar } from "../../../domain/types.js";
import { characterClass, characterMapping, hasProperty, upcase } from "../../text/characters.js";
import { stringMapping } from "../../text/strings.js";

const CATEGORIES = "Ll Lu Lt Lm Lo Mn Mc Me Nd Nl No Ps Pe Pi Pf Pd Pc Po Sc Sm Sk So Zs Zp Zl Cc Cf Cs Co Cn";

/** The Latin digraphs, such as ǅ, each of which lies between its upper and its lower case. */
const TITLE_DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];

function titlecase(code: number): number {
  return TITLE_DIGRAPHS.find((digraph) => Math.abs(digraph - code) <= 1) ?? upcase(code);
}

/** The first letter that has a case is changed to title case, in which ß is Ss. */
function titlecaseWord(word: string): string {
  const found = /\p{Cased}/u.exec(word);
  if (found === null) return word;
  const [first, ...others] = found[0].toUpperCase();
  const title =
    others.length > 0
      ? first + others.join("").toLowerCase()
      : String.fromCodePoint(titlecase(found[0].codePointAt(0) ?? 0));
  // The rest is lowered together with the first letter, since a final sigma depends on what precedes it.
  const rest = word.slice(found.index).toLowerCase().slice(found[0].toLowerCase().length);
  return word.slice(0, found.index) + title + rest;
}

function titlecaseText(text: string): string {
  const words = new Intl.Segmenter("und", { granularity: "word" }).segment(text);
  return Array.from(words, ({ segment }) => titlecaseWord(segment)).join("");
}

export function unicodePrimitives(): Primitive[] {
  const categories = CATEGORIES.split(" ").map((name) => ({ name, includes: hasProperty(name) }));
  return [
    characterMapping("char-titlecase", titlecase),
    characterClass("char-title-case?", hasProperty("Lt")),
    primitive("char-general-category", {
      takes: [aChar],
      run: ([{ code }]) => categories.find(({ includes }) => includes(code))?.name ?? "Cn",
      gives: (_, heap) => heap.joinAll(categories.map(({ name }) => heap.constant(name))),
    }),
    stringMapping("string-titlecase", titlecaseText),
    ...["NFC", "NFD", "NFKC", "NFKD"].map((form) =>
      stringMapping(`string-normalize-${form.toLowerCase()}`, (text) => text.normalize(form)),
    ),
  ];
}
