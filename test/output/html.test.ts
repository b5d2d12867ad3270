import { expect, it } from "vitest";
import { toHtml } from "../../src/output/html/index.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { HOSTILE_PROGRAM } from "./samples.js";

const page = (text, options = {}) => toHtml(analyseText(text, { routes: true, ...options }));
const dimmed = (html) => Array.from(html.matchAll(/<span class="dead">([^<]*)/g), ([, text]) => text).join("");

it("refers to nothing outside itself", () => {
  expect(page("(car '(1))")).not.toMatch(/ src=|<link|@import|href="[^#]/);
});

it("dims dead procedures and branches, and no more", () => {
  expect(dimmed(page("(define (f x)\n  x) (display (if #t 1 (g 2)))"))).toBe("(define(fx)x)(g2)");
});

it("puts a finding under its line, with its route", () => {
  const html = page("(define (first p)\n  (car p))\n(first 5)");
  expect(html).toMatch(/id="f1-2".*\n<div class="finding error">.*wrong-type.*<ol><li>.*<\/ol><\/div>\n.*id="f1-3"/);
});

it("cannot be broken out of by the program's text or its file's name", () => {
  const html = page(HOSTILE_PROGRAM, { file: "</title><script>.scm" });
  expect(html.match(/<\/?script|<\/title|<!--|<b>x/g)).toEqual([
    "</title",
    "<script",
    "</script",
    "<script",
    "</script",
  ]);
});

it("says when the analysis is incomplete", () => {
  const analysed = analyseText("1", {});
  expect(toHtml(analysed)).not.toContain("Incomplete.");
  Object.assign(analysed.report, { complete: false, exhausted: "memory" });
  expect(toHtml(analysed)).toContain("The analysis ran out of memory.");
});

it("makes a page of an empty program", () => {
  expect(page("")).toContain('id="f1-1"');
});

it("links to the calls of a witness's stack", () => {
  const html = page("(define (f n)\n  (if (odd? n) (raise n)))\n(for-each f (iota 2))");
  expect(html).toMatch(/with this stack: <a [^>]*href="#f1-2".*href="#f1-3"/);
});
