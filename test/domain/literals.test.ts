/** What is kept of a quoted constant that is too large to keep whole. */
import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";

const TERMS = `'(${"(neg 1) (zero) (sum a b) ".repeat(100)})`;

test("lists with different tags stay apart", () => {
  const program = `(define term (list-ref ${TERMS} 99)) (if (eq? (car term) 'neg) (cadr term) 'other)`;
  const { result, findings } = analyse(program, { refine: false, witness: false });
  expect(result.constants).toEqual(["1", "other"]);
  expect(findings).toEqual([]);
});

test("the first items of a long list stay apart", () => {
  expect(analyse(`(caadr ${TERMS})`).result.constants).toEqual(["zero"]);
});
