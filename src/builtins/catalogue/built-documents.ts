/** The catalogue's documents, as the build left them beside the bundle. Each is read only if it is needed. */
import { existsSync, readFileSync } from "node:fs";

export const LIBRARY_FOLDER = "library";

export function documentReader(): (name: string) => unknown {
  return (name) => {
    const url = new URL(`${LIBRARY_FOLDER}/${name}.json`, import.meta.url);
    return existsSync(url) ? JSON.parse(readFileSync(url, "utf8")) : undefined;
  };
}
