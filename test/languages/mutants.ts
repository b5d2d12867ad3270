import fc from "fast-check";

const tokensOf = (text) => text.replace(/;.*|^#lang.*/gm, "").match(/"[^"]*"|#?\(|\)|,@|['`,]|[^\s()'`,]+/g);

/** Just past the datum that starts at an index. */
function endOf(tokens, start) {
  let at = start;
  for (let depth = 0; at < tokens.length && (at === start || depth > 0); at++) {
    if (tokens[at].endsWith("(")) depth++;
    else if (tokens[at] === ")") depth--;
  }
  return at;
}

/** Edits keep brackets balanced, so that most mutants get past the reader. */
function mutate(tokens, [kind, place, other, word]) {
  const [start, from] = [place % tokens.length, other % tokens.length];
  if (tokens.length < 2 || tokens[start] === ")" || tokens[from] === ")") return tokens;
  const datum = tokens.slice(start, endOf(tokens, start));
  const edits = [
    [],
    [word],
    [word, ...datum],
    ["(", ...datum, ")"],
    [...datum, ...datum],
    tokens.slice(from, endOf(tokens, from)),
  ];
  return tokens.toSpliced(start, datum.length, ...edits[kind]);
}

/** Scheme programs with up to so many edits, which draw on the words of all of them. */
export function mutantsOf(programs, maxLength) {
  const originals = programs.map(tokensOf);
  const vocabulary = [...new Set(originals.flat()), "()", "#f"].filter((token) => !/^#?[()]$/.test(token));
  const place = fc.noBias(fc.nat(10_000));
  const edits = fc.array(fc.tuple(fc.nat(5), place, place, fc.constantFrom(...vocabulary)), {
    minLength: 1,
    maxLength,
  });
  return fc
    .tuple(fc.constantFrom(...originals), edits)
    .map(([tokens, edits]) => edits.reduce(mutate, tokens).join(" "));
}
