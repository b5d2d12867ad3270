/** What must run in constant space is run in a heap too small for anything else. */
import { expect, test } from "vitest";
import { folderWith } from "../cli/command.js";

function inSmallHeap(args: string, text: string) {
  return folderWith({ "a.scm": text }).shell(`"$NODE" --max-old-space-size=40 "$ABSINT" ${args} a.scm`);
}

test("ten million tail calls take no space", () => {
  const text = `(define (even? n) (if (= n 0) #t (odd? (- n 1))))
    (define (odd? n) (cond ((= n 0) #f) (else (let ((m (- n 1))) (even? m)))))
    (even? 10000000)`;
  const { code, stdout, stderr } = inSmallHeap("run --print --stats", text);
  expect([code, stdout]).toEqual([0, "#t\n"]);
  expect(JSON.parse(stderr).maxStack).toBeLessThanOrEqual(1);
});

test.each([
  ["apply", "(apply loop (list (- n 1)))"],
  ["call/cc", "(call/cc (lambda (k) (loop (- n 1))))"],
  ["call-with-values", "(call-with-values (lambda () (values n 1)) (lambda (a b) (loop (- a b))))"],
  ["a frame of permissions", "(frame (disk) (grant (disk) (loop (- n 1))))"],
])("nor do tail calls through %s", (_name, call) => {
  const text = `(import (scheme base) (absint security)) (let loop ((n 400000)) (if (= n 0) 'done ${call}))`;
  expect(inSmallHeap("run --print", text)).toEqual({ code: 0, stdout: "done\n", stderr: "" });
});

test("a recursion as deep as those loops are long does not fit, and is stopped cleanly", () => {
  const { code, stderr } = inSmallHeap("run", "(let loop ((n 400000)) (if (= n 0) 0 (+ 1 (loop (- n 1)))))");
  expect([code, stderr]).toEqual([3, expect.stringContaining("memory")]);
});

test("the memory of check does not grow with the run", () => {
  const text = `(define (step n) (let ((p (list n (vector n)))) (lambda () (set-car! p (+ n 1)) (car p))))
    (let loop ((n 0)) (if (< n 300000) (loop ((step n))) 'done))`;
  const { code, stdout } = inSmallHeap("check -k 1 --format json --max-steps 100000000 --timeout 170", text);
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { sound: true, run: "finished" }]);
});
