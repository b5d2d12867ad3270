/** Makes the pictures in the documentation with the built command. Run from the package's root. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.js";

const PROGRAM = "examples/shapes.scm";
const IMAGES = "docs/images";

function absint(...operands: string[]): void {
  execFileSync(process.execPath, ["dist/absint.js", ...operands], { stdio: "inherit" });
}

mkdirSync(IMAGES, { recursive: true });
absint("graph", PROGRAM, "-o", join(IMAGES, "state-graph.svg"));

const folder = mkdtempSync(join(tmpdir(), "absint-"));
const browser = await launchChromium();
try {
  const file = join(folder, "page.html");
  absint("analyse", PROGRAM, "--fail-on", "never", "-o", file);
  const page = await browser.newPage({ viewport: { width: 1200, height: 650 }, colorScheme: "light" });
  await page.goto(pathToFileURL(file).href);
  await page.locator("#source .higher-order").first().click();
  await page.screenshot({ path: join(IMAGES, "page.png") });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
