import { expect, test } from "vitest";
import { projectWith } from "./support.js";

const projectOf = (text: string) =>
  projectWith({ "absint.json": text, "a.scm": "1", "lib/b.scm": "2", "../c/d.scm": "3", out: { link: "../c" } });

test("each key is read, and paths start at the root", async () => {
  const rules = { "dead-branch": "off", "unused-import": "error" };
  const given = { $schema: "x", dialect: "guile", libraryPath: ["lib/"], load: ["lib\\b.scm"], entry: ["main"], rules };
  const { open, nameOf } = projectOf(`\uFEFF${JSON.stringify(given, null, 2).replaceAll("\n", "\r\n")}`);
  const { libraryPath = [], load = [], ...rest } = (await open()).configuration;
  expect([...libraryPath, ...load].map(nameOf)).toEqual(["lib", "lib/b.scm"]);
  expect(rest).toMatchObject({ dialect: "guile", entry: ["main"], rules });
});

test("an empty file only marks the root", async () => {
  expect((await projectOf("\n").open()).configuration).toEqual({});
});

test("a folder outside the root may be named once -I has it", async () => {
  const { open, nameOf } = projectOf('{ "libraryPath": ["../c"] }');
  expect((await open(["."], ["../c"])).libraryPath.map(nameOf)).toEqual(["../c", ""]);
});

test.each([
  ['{ ^"dialekt": "guile" }', "did you mean dialect?"],
  ['{ ^"analysis": "./policy.mjs" }', "the keys are dialect, libraryPath,"],
  ['{ ^"__proto__": {} }', "there is no key"],
  ['{ "dialect": ^"Guile" }', "did you mean guile?"],
  ['{ "rules": { ^"dead-brnach": "off" } }', "did you mean dead-branch?"],
  ['{ "rules": { "dead-branch": ^false } }', "one of error, warning, note, off"],
  ['{ "rules": ^["dead-branch"] }', "rules must be an object"],
  ["^[]", "must be an object"],
  ['{ "exclude": ^"lib" }', 'must be a list, such as ["vendor"]'],
  ['{ "entry": ["main", ^5] }', "must be a string"],
  ['{ "libraryPath": ["lib", ^"../c"] }', "outside the root"],
  ['{ "libraryPath": [^"out"] }', "outside the root"],
  ['{ "libraryPath": [^"/"] }', "outside the root"],
  ['{ "load": [^"out/d.scm"] }', "outside the root"],
  ['{ "libraryPath": [^"a.scm"] }', "no such folder"],
  ['{ "load": [^"gone.scm"] }', "no such file"],
  ['{ "entry": [], ^"entry": [] }', "given twice"],
  ['{ "entry": []^, }', "no comma before }"],
  ['{ "entry": [] ^"load": [] }', "expected a comma or }"],
  ["{ ^// a comment\n}", "no comments"],
  ["{ ^'entry': [] }", "double quotes"],
  ['{ "load": [^"lib\\q.scm"] }', "write paths with /"],
  ['{ "entry": [^', "the file ends"],
  ["{} ^{}", "the end of the file"],
])("%s is refused at the mark", async (marked, message) => {
  await expect(projectOf(marked.replace("^", "")).open()).rejects.toMatchObject({
    message: expect.stringContaining(message),
    at: { line: 1, column: marked.indexOf("^") + 1 },
  });
});
