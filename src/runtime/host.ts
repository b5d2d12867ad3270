/** The world outside a run. The library does no I/O but through this. A method that cannot do its job throws. */
export interface Host {
  /** Standard output and standard error. */
  write(stream: "output" | "error", text: string): void;
  /** The next piece of standard input, or `null` at its end. */
  read(): string | null;
  readFile(path: string): Uint8Array;
  /** Creates or replaces a file, or with `append` adds to it. */
  writeFile(path: string, bytes: Uint8Array, append: boolean): void;
  deleteFile(path: string): void;
  fileExists(path: string): boolean;
  readonly commandLine: readonly string[];
  readonly environment: Readonly<Record<string, string | undefined>>;
}

/** The part of a host that changes nothing. */
export type ReadingHost = Partial<Pick<Host, "read" | "readFile" | "fileExists">>;
