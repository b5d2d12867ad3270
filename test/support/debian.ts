/** Real programs are other people's work, so they stay out of the repository and are found in Debian's packages. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export function packageFiles(name: string): string[] {
  try {
    const listing = execFileSync("dpkg", ["-L", name], { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
    return listing.split("\n").filter((line) => line.startsWith("/"));
  } catch {
    throw new Error(`this needs Debian's package ${name}: apt-get install ${name}`);
  }
}

/** Debian compresses the larger of a package's documents. Latin-1 keeps every byte of these old files. */
export function readPackageFile(path: string): string {
  const bytes = readFileSync(path);
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("latin1");
}

/** The source files of SLIB and JACAL: library code, with no main program. */
export function libraryFiles(): string[] {
  return ["slib", "jacal"].flatMap(packageFiles).filter((path) => path.endsWith(".scm"));
}
