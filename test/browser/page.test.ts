import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { graphDot } from "../../src/output/graph/index.js";
import { render } from "../../src/output/graph/render.js";
import { toHtml } from "../../src/output/html/index.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { HOSTILE, HOSTILE_PROGRAM } from "../output/samples.js";
import { launchChromium } from "./chromium.js";

const PROGRAM = `(define (apply-to f x) (f x))
(define (double n) (* 2 n))
(define (unused) 0)
${"\n".repeat(296)}(define (negate n) (- n))
(apply-to double 1)
(apply-to negate 2)
(negate "three" 3)
`;

const folder = mkdtempSync(join(tmpdir(), "absint-"));
let browser: Browser;
let page: Page;
let problems: string[];

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1200, height: 700 }, colorScheme: "light" });
  problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith("file:") || problems.push(request.url()));
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function visit(name, content) {
  writeFileSync(join(folder, name), content);
  await page.goto(pathToFileURL(join(folder, name)).href);
}

const open = (text, options = {}) => visit("page.html", toHtml(analyseText(text, { routes: true, ...options })));
const selection = () => page.locator("[aria-current]").getAttribute("id");
const heading = () => page.locator("#details h2").first().textContent();
const listUnder = (title) => page.locator(`#details h3:text-is("${title}") + * li`).allTextContents();
const transform = () => page.locator("#graph > g").getAttribute("transform");

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function isInSight(selector) {
  const box = await page.locator(selector).boundingBox();
  return box !== null && box.y > 0 && box.y < 700;
}

describe("with the pointer", () => {
  it("shows a higher-order call's targets, jumps to one, and comes back", async () => {
    await open(PROGRAM);
    await page.locator("#source .higher-order").click();
    expect(await heading()).toBe("Higher-order call 1:24");
    expect(await listUnder("May call")).toEqual(["double 2:1", "negate 300:1"]);
    expect(await isInSight("#f1-300")).toBe(false);

    await page.locator("#details").getByRole("link", { name: "negate" }).click();
    expect(await selection()).toBe("f1-300-1");
    await expect.poll(() => isInSight("#f1-300")).toBe(true);
    expect(await listUnder("Called from")).toContain("1:24 in apply-to higher-order");
    expect(await page.locator("#graph .selected").textContent()).toBe("negate");

    await page.goBack();
    await expect.poll(selection).toBe("f1-1-24");
  });

  it("shows a variable's values, and a procedure's callers from its name", async () => {
    await open(PROGRAM);
    await page.locator("#f1-1-19").click();
    expect(await listUnder("May be")).toEqual(["double 2:1", "negate 300:1"]);
    await page.locator("#f1-1-10").click();
    expect(await listUnder("Called from")).toEqual(["301:1 in top level ", "302:1 in top level "]);
  });

  it("leads from the use of a variable to its values, and from a loop to its start", async () => {
    await open("(define (f n)\n  (let loop ((i n)) (if (read) (loop 2) i)))\n(f 1)");
    await page.locator("#f1-2 .use").last().click();
    expect([await heading(), await listUnder("May be")]).toEqual(["Variable i 2:15", ["1", "2"]]);
    await page.locator("#f1-2-3").click();
    expect(await listUnder("Called from")).toContain("2:3 in f the loop's start");
  });

  it("jumps between files", async () => {
    await open("(twice (lambda (n) n))", { load: [{ file: "lib.scm", text: "(define (twice f) (f (f 1)))" }] });
    await page.locator("#f1-1-1").click();
    await page.locator("#details").getByRole("link", { name: "twice" }).click();
    expect(await selection()).toBe("f2-1-1");
    expect(await heading()).toBe("Procedure twice lib.scm:1:1");
  });

  it("pans and zooms the call graph, and selects its nodes", async () => {
    await open(PROGRAM);
    const fitted = await transform();
    const node = page.locator("#graph .node", { hasText: "double" });
    await node.hover();
    await page.mouse.down();
    await page.mouse.move(900, 500, { steps: 3 });
    await page.mouse.up();
    const panned = await transform();
    expect(panned).not.toBe(fitted);
    expect(await heading()).toBe("Overview");
    await page.mouse.wheel(0, -200);
    await expect.poll(transform).not.toBe(panned);
    await page.getByRole("button", { name: "Fit" }).click();
    expect(await transform()).toBe(fitted);
    await node.click();
    expect(await selection()).toBe("f1-2-1");
    expect(await page.locator("#graph .never-called").allTextContents()).toEqual(["unused"]);
  });
});

describe("with the keyboard", () => {
  it("moves to a call, into its details and on to a target", async () => {
    await open(PROGRAM);
    await press("ArrowDown", "ArrowDown", "ArrowLeft");
    while ((await selection()) !== "f1-1-24") await press("ArrowLeft");
    await press("Enter", "Tab", "Enter");
    expect(await selection()).toBe("f1-300-1");
    await press("ArrowDown");
    expect(await selection()).toBe("f1-301-1");
    await press("Escape");
    expect(await heading()).toBe("Overview");
  });

  it("steps through the findings", async () => {
    await open(PROGRAM);
    await press("n", "n");
    expect(await page.locator("#details .finding").textContent()).toContain("wrong-arity");
    await press("p");
    expect(await page.locator("#details .finding").textContent()).toContain("dead-procedure");
  });

  it("finds a procedure by a part of its name, and pans the graph", async () => {
    await open(PROGRAM);
    await press("/", "n", "e", "g", "Enter");
    expect(await selection()).toBe("f1-300-1");
    const before = await transform();
    await press("g", "ArrowLeft");
    expect(await transform()).not.toBe(before);
  });

  it("follows the system's colours until told otherwise", async () => {
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await open(PROGRAM);
    const light = await paper();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await paper()).not.toBe(light);
    await press("t");
    expect(await paper()).toBe(light);
  });
});

it("shows by-need verdicts on the source", async () => {
  await open("f x y = x + 1;\nmain = f (1 + 2) (3 + 4)", { language: "core" });
  const badge = (id) => page.locator(id).evaluate((mark) => getComputedStyle(mark, "::after").content);
  expect([await badge("#f1-1-3"), await badge("#f1-1-5")]).toEqual(['"S"', '"A"']);
  await page.locator("#f1-2 .thunk-never").click();
  expect(await page.locator("#details").textContent()).toContain("thunk that is never entered");
});

it("draws only the neighbourhood of the selection in a program of 5,000 lines", async () => {
  const chain = Array.from({ length: 2500 }, (_, n) => `(define (p${n} x)\n  (p${n + 1} x))\n`).join("");
  await open(`${chain}(define (p2500 x) x) (p0 1)`);
  await press("/", ..."p2400", "Enter");
  await expect.poll(() => isInSight("#f1-4801")).toBe(true);
  expect(await page.locator("#graph .node").allTextContents()).toEqual(["p2399", "p2400", "p2401"]);
  await page.getByRole("button", { name: "Whole" }).click();
  expect(await page.locator("#graph .node").count()).toBe(2502);
});

describe("hostile names", () => {
  it("stay text in the page", async () => {
    await open(HOSTILE_PROGRAM);
    expect(await page.locator(".line").allTextContents()).toEqual(HOSTILE_PROGRAM.trimEnd().split("\n"));
    expect((await page.locator("#graph .node").allTextContents()).sort()).toEqual([...HOSTILE, "top level"].sort());
    for (const [index, name] of HOSTILE.entries()) {
      await page.locator(`#f1-${2 * index + 2}-1`).click();
      expect(await listUnder("May call")).toEqual([`${name} ${2 * index + 1}:1`]);
    }
  });

  it("stay text in an SVG", async () => {
    await visit("graph.svg", await render(graphDot(HOSTILE_PROGRAM).dot, "svg"));
    const headings = await page.evaluate(() =>
      Array.from(document.querySelectorAll(".cluster text"), (text) => text.textContent),
    );
    expect(headings.sort()).toEqual([...HOSTILE, "Legend"].sort());
  });
});

it("leads through the files of a project, and to what was not analysed", async () => {
  const filler = "(display 0)\n".repeat(200);
  const sources = [
    { file: "a/main.scm", text: `(import (scheme base) (scheme write) (twice))\n${filler}(twice car 1)\n` },
    { file: "b/main.scm", text: `(import (scheme base) (scheme write) (<gone>))\n${filler}(push! 1 2)\n${filler}` },
    {
      file: "c.sld",
      text: "(define-library (twice) (export twice) (import (scheme base))\n(begin (define (twice f x) (f (f x)))))",
    },
  ];
  await open("", { file: "./", project: { sources, targets: sources.map(({ file }) => file), tolerant: true } });
  await page.locator("#details details a").click();
  await expect.poll(() => page.locator("#file").inputValue()).toBe("b/main.scm");
  expect((await page.locator(".lit .opaque").allTextContents()).join("")).toBe("(push! 1 2)");
  expect(await page.locator("#source .unseen").textContent()).toContain("(<gone>)");

  await page.selectOption("#file", "a/main.scm");
  await page.locator("#f1-202-1").click();
  await page.locator("#details a").first().click();
  expect(await heading()).toBe("Procedure twice c.sld:2:8");
  expect(await listUnder("Called from")).toEqual([expect.stringContaining("a/main.scm:202:1")]);
});
