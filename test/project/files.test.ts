import { join } from "node:path";
import { expect, test } from "vitest";
import { Confinement } from "../../src/project/confinement.js";
import { findRoot } from "../../src/project/root.js";
import { projectWith, type Tree } from "./support.js";

const CODE = "(display 1)\n";
const withCode = (...names: string[]): Tree => Object.fromEntries(names.map((name) => [name, CODE]));

async function sorted(tree: Tree, paths?: string[]) {
  const { open, nameOf } = projectWith(tree);
  const { sources, wanted, apart, skipped, hints, libraryPath } = await open(paths);
  const names = (files: readonly { file: string }[]) => files.map(({ file }) => nameOf(file));
  return {
    targets: names(sources.filter(({ file }) => wanted.has(file))),
    others: names(sources.filter(({ file }) => !wanted.has(file))),
    apart: names(apart),
    skipped: Object.fromEntries(skipped.map(({ file, reason }) => [nameOf(file), reason])),
    libraryPath: libraryPath.map(nameOf),
    hints,
  };
}

test("source files are known by their endings, and scripts by their first lines", async () => {
  const endings = ["a.SCM", "b.ss", "c.sls", "d.sld", "e.sps", "f.sch", "g.rkt", "h.rktl"];
  const { targets, apart } = await sorted({
    ...withCode(...endings, "notes.txt", "README", ".hidden/a.scm", "node_modules/a.scm"),
    "i.core": "main = 1",
    "j.rkt": ";; a comment\n#lang lazy\n1",
    "k.scm": '(display "\n#lang lazy\n")',
    "run/direct": `#!/usr/bin/guile-3.0 -s\n!#\n${CODE}`,
    "run/env": `#! /usr/bin/env scheme-script\n${CODE}`,
    "run/handed": `#!/bin/sh\nexec guile -e main -s "$0" "$@"\n!#\n${CODE}`,
    "run/wrapper": '#!/bin/sh\nexec guile -s other.scm "$@"\n',
    "run/python": "#!/usr/bin/env python3\nprint('scheme')\n",
  });
  expect(targets).toEqual([...endings, "k.scm", "run/direct", "run/env", "run/handed"]);
  expect(apart).toEqual(["i.core", "j.rkt"]);
});

test("the nearest .gitignore decides, and what the user names is taken anyway", async () => {
  const tree = {
    ...withCode("a.scm", "a.gen.scm", "build/b.scm", "lib/c.gen.scm", "lib/d.scm", "lib/build/e.scm", "local.scm"),
    ".gitignore": "*.gen.scm\r\nbuild/\r\nA.scm\r\n",
    ".git/info/exclude": "local.scm\n",
    "lib/.gitignore": "!c.gen.scm\n/d.scm\n!build/\n",
  };
  expect((await sorted(tree)).targets).toEqual(["a.scm", "lib/build/e.scm", "lib/c.gen.scm"]);
  expect((await sorted(tree, ["build", "a.gen.scm"])).targets).toEqual(["build/b.scm", "a.gen.scm"]);
});

test("modules are found in excluded files, in other folders and in Akku's, none of which is reported on", async () => {
  const tree = {
    ...withCode("lib/a.scm", "main.scm", "extern/b.scm", "lib/extern/c.scm", "lib/d.test.scm", ".akku/lib/e.sls"),
    ".gitignore": ".akku\n",
    "absint.json": '{ "exclude": ["./extern", "**/*.test.scm"] }',
  };
  expect(await sorted(tree, ["lib"])).toMatchObject({
    targets: ["lib/a.scm", "lib/extern/c.scm"],
    others: ["main.scm", "extern/b.scm", "lib/d.test.scm"],
    libraryPath: [".akku/lib", ""],
  });
  expect((await sorted(tree, ["extern"])).targets).toEqual(["extern/b.scm"]);
});

test("files that are not Scheme are told, and odd Scheme is not among them", async () => {
  const { targets, skipped } = await sorted({
    "binary.scm": new Uint8Array([1, 2, 3, 0, 0, 4, 5]),
    "page.ss": "<div>\n  <% if $Title %>(one)<% end_if %>\n</div>\n",
    "salt.sls": "nginx:\n  pkg.installed: []\n",
    "queries/highlights.scm": "(identifier) @variable\n",
    "empty.scm": "",
    "atoms.scm": "; a comment\n486\n",
    "prose.scm": `Exercise 1.1 asks for this:\n${CODE}`,
  });
  expect(targets).toEqual(["atoms.scm", "empty.scm", "prose.scm"]);
  expect(Object.keys(skipped)).toEqual(["binary.scm", "page.ss", "queries/highlights.scm", "salt.sls"]);
});

test("a file goes by its own name, and no link is followed out of the root or round in a circle", async () => {
  const { targets, skipped, hints } = await sorted({
    ...withCode("z.scm", "../secret.scm", "../elsewhere/a.scm"),
    "alias.scm": { link: "z.scm" },
    "loop/again": { link: ".." },
    "broken.scm": { link: "nowhere" },
    "leak.scm": { link: "../secret.scm" },
    outside: { link: "../elsewhere" },
  });
  expect(targets).toEqual(["z.scm"]);
  expect(skipped).toEqual({
    "broken.scm": expect.stringContaining("leads nowhere"),
    "leak.scm": expect.stringContaining("outside the root"),
  });
  expect(hints).toEqual([expect.stringMatching(/outside was not searched: .* outside the root/)]);
});

test("confinement follows links, even to where nothing is yet", () => {
  const { root } = projectWith({
    ...withCode("a.scm", "../root-2/b.scm", "../lib/c.scm"),
    out: { link: "../root-2" },
    dangling: { link: "../new.txt" },
    self: { link: "self" },
  });
  const confinement = new Confinement(root, [join(root, "../lib")]);
  const paths = ["a.scm", "new/file", "../lib/c.scm", "self", "../root-2/b.scm", "out/b.scm", "out/../x", "dangling"];
  expect(paths.filter((path) => confinement.allows(`${root}/${path}`))).toEqual(paths.slice(0, 4));
});

test("absint.json marks a root before .git does", () => {
  const { root } = projectWith(
    withCode("a/absint.json", "a/b/.git", "a/b/x.scm", "c/.git/HEAD", "c/d/x.scm", "e/x.scm"),
  );
  const rootOf = (...paths: string[]) => findRoot(paths.map((path) => join(root, path)));
  expect([rootOf("a/b/x.scm"), rootOf("c/d"), rootOf("e/x.scm"), rootOf("c", "e")]).toEqual(
    ["a", "c", "e", "."].map((folder) => join(root, folder)),
  );
});
