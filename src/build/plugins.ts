import { join } from "node:path";
import type { Plugin } from "esbuild";
import { pageAssets } from "../output/html/script.js";

/** Commander loads node:child_process, and with it all of Node's networking, for a feature that absint does not use. */
export const lazyChildProcess: Plugin = {
  name: "lazy-child-process",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /[\\/]node_modules[\\/]commander[\\/]/.test(importer) ? { path, namespace: "lazy" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'module.exports = { get spawn() { return require("child_process").spawn; } };',
    }));
  },
};

/** Compiles the HTML page's script and style sheet now, so that the package does not need esbuild. */
export const compiledPage: Plugin = {
  name: "compiled-page",
  setup(build) {
    build.onLoad({ filter: /[\\/]output[\\/]html[\\/]script\.ts$/ }, ({ path }) => ({
      contents: `export const pageAssets = () => (${JSON.stringify(pageAssets(path))});`,
    }));
  },
};

/** The package reads the library as the build indexed it, not from its sources. */
export const builtLibrary: Plugin = {
  name: "built-library",
  setup(build) {
    build.onResolve({ filter: /^\.\/documents\.js$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "built-documents.ts"),
    }));
  },
};
