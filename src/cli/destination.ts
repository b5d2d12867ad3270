/** Where a command's results go: standard output as they come, or a file all at once. */
import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../ir/source.js";
import { identityOf, realPathOf, reason, statOf } from "../project/disk.js";
import { STDERR, STDOUT, writeAll } from "./descriptors.js";

type Content = string | Uint8Array;

/** Names for descriptors that are already open. A rename would cut off a file to which the shell has pointed one. */
const DESCRIPTORS = new Map([
  ["-", STDOUT],
  ["/dev/stdout", STDOUT],
  ["/dev/stderr", STDERR],
]);

export class Destination {
  /** Undefined for a path. */
  readonly descriptor: number | undefined;
  /** Nobody reads any more, so there is no need to go on. */
  closed = false;

  private readonly held: Content[] = [];
  private readonly identity: string | undefined;
  private overwritesInput = false;

  /** Refuses at once a path that cannot be written, before any long work. */
  constructor(private readonly path = "-") {
    const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path);
    this.descriptor = numbered === null ? DESCRIPTORS.get(path) : Number(numbered[1]);
    if (this.descriptor !== undefined) return;
    const existing = statOf(path);
    this.attempt(() => {
      if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new Error("it is a folder");
      fs.accessSync(existing === undefined ? dirname(path) : path, fs.constants.W_OK);
    });
    this.identity = existing?.isFile() ? identityOf(path) : undefined;
  }

  /** Call this for each file that the command reads. */
  protect(input: string): void {
    if (this.identity === undefined || this.identity !== identityOf(input === "-" ? "/dev/stdin" : input)) return;
    this.overwritesInput = true;
    this.refuseIfInput();
  }

  refuseIfInput(): void {
    if (this.overwritesInput) throw new InputError(`cannot write ${this.path}: it is one of the inputs`);
  }

  isSameAs(other: Destination): boolean {
    if (this.descriptor !== undefined || other.descriptor !== undefined) return this.descriptor === other.descriptor;
    const [mine, theirs] = [this, other].map((each) => {
      const target = each.attempt(() => followLinks(each.path));
      return join(realPathOf(dirname(target)) ?? dirname(target), basename(target));
    });
    return mine === theirs && statOf(mine)?.isFile() !== false;
  }

  write(content: Content): void {
    const { descriptor } = this;
    if (descriptor === undefined) this.held.push(content);
    else this.closed ||= !this.attempt(() => writeAll(descriptor, content));
  }

  /** Writes the file. If the command had no result, a file that was there stays as it was. */
  finish(): void {
    if (this.held.length === 0 || this.overwritesInput) return;
    const existing = statOf(this.path);
    this.attempt(() => (existing?.isFile() === false ? this.writeTo(this.path, "w") : this.replace(existing?.mode)));
  }

  private replace(mode: number | undefined): void {
    const target = followLinks(this.path);
    const temporary = join(dirname(target), `.absint-${process.pid}-${Date.now()}.tmp`);
    try {
      this.writeTo(temporary, "wx", mode);
      if (mode !== undefined) fs.chmodSync(temporary, mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  }

  private writeTo(path: string, flags: string, mode?: number): void {
    const descriptor = fs.openSync(path, flags, mode);
    try {
      for (const content of this.held) writeAll(descriptor, content);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new InputError(`cannot write ${this.path === "-" ? "to standard output" : this.path}: ${reason(error)}`);
    }
  }
}

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** The file that a path names in the end, which need not exist yet. */
function followLinks(path: string): string {
  let target = path;
  for (let count = 0; fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); count++) {
    if (count === MAX_LINKS) throw new Error("too many symbolic links");
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}
