import fc from "fast-check";
import { expect, it } from "vitest";
import { tokenise } from "../../src/output/html/tokens.js";

const kinds = (text, language) =>
  [...tokenise(text, language)].filter(({ kind }) => kind !== "other").map(({ kind, text }) => `${kind} ${text}`);

it("colours Scheme", () => {
  expect(kinds('(if #\\( "a\\";" #| x #| y |# |# -1.5) ; "c', "scheme")).toEqual([
    "open (",
    "keyword if",
    "literal #\\(",
    'string "a\\";"',
    "comment #| x #| y |# |#",
    "literal -1.5",
    'comment ; "c',
  ]);
});

it("colours Core", () => {
  expect(kinds("f x = let y = 1 in y; -- c", "core")).toEqual([
    ...["name f", "name x", "keyword let", "name y", "literal 1", "keyword in", "name y"],
    "comment -- c",
  ]);
});

it("keeps every character of any text, at its line and column", () => {
  const text = fc.string({ unit: fc.constantFrom(...'()"|#\\;\n a1-🎉\u2028,@'), size: "medium" });
  fc.assert(
    fc.property(text, fc.constantFrom("scheme", "core"), (text, language) => {
      const lines = text.split("\n").map(() => "");
      for (const token of tokenise(text, language)) {
        expect(token.column).toBe([...lines[token.line - 1]].length + 1);
        lines[token.line - 1] += token.text;
      }
      expect(lines.join("\n")).toBe(text);
    }),
  );
});
