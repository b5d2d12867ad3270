import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { plant } from "./planting.js";

const definitions = Array.from({ length: 8 }, (_, index) => `(define (size${index} items) (length items))\n`).join("");

test("each plant is a real bug on the line that it names, and a seed decides which", () => {
  const texts = new Map([["a.scm", definitions]]);
  const { plants, changed } = plant(texts, "1", 3);
  const found = analyse(changed.get("a.scm") ?? "", { open: true }).findings.map(
    ({ rule, at }) => `${rule} ${at.line}`,
  );
  const planted = plants.map(({ kind, line }) => `${kind === "misspelt" ? "unbound-variable" : "wrong-arity"} ${line}`);
  expect(planted).toHaveLength(6);
  expect(found.sort()).toEqual(planted.sort());
  expect(plant(texts, "1", 3).plants).toEqual(plants);
  expect(plant(texts, "2", 3).plants).not.toEqual(plants);
});

test.each([
  "; (length items)\n 0",
  "#| (length items) |# 0",
  "#;(length items) 0",
  '"(length items)"',
  "'(length items)",
  "`(length items)",
  "#((length items))",
  "(quote (length items))",
  "(case 0 ((length items) 0))",
  "(let ((length 0)) 0)",
  "(some-macro (length items))",
])("nothing is planted in %s", (body) => {
  expect(plant(new Map([["a.scm", `(define (size items) ${body})`]]), "1", 1).plants).toEqual([]);
});
