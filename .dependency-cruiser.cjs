/** The layers of docs/design.md, which `npm run layers` holds the source to. Imports of types count too. */

/** Each may import those before it. */
const LAYERS = [
  "src/data/",
  "src/runtime/",
  "src/ir/",
  "src/languages/",
  "src/project/",
  "src/passes/",
  "src/engine/",
  "analyses/",
  "src/domain/",
  "src/builtins/",
  "src/machines/",
  "src/facts/",
  "src/soundness/",
  "src/options",
  "src/tasks/",
  "src/output/",
  "src/(cli/|index)",
  "src/build/",
];

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: "imports-point-up",
      severity: "error",
      from: { path: `^${layer}` },
      to: { path: LAYERS.slice(index + 1).map((later) => `^${later}`) },
    })),
    {
      name: "every-folder-is-a-layer",
      severity: "error",
      from: {},
      to: { path: "^src/", pathNot: LAYERS.map((layer) => `^${layer}`) },
    },
    {
      name: "every-import-is-found",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, path: "^\\..*\\.js$" },
    },
    {
      name: "no-cycle-between-folders",
      severity: "error",
      scope: "folder",
      from: { path: "^src/[^/]+$" },
      to: { path: "^src/[^/]+$", circular: true },
    },
  ],
};
