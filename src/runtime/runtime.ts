import { Instance, Text, type Value } from "../data/values.js";
import type { Allowance } from "./allowance.js";
import type { Failure } from "./failure.js";
import type { Host } from "./host.js";
import { type DuplexPort, type InputPort, type OutputPort, TextInput, TextOutput } from "./ports.js";

/** In milliseconds: `now` counts from `timeOrigin`, and that from 1970. */
export interface Clock {
  readonly timeOrigin: number;
  now(): number;
}

interface RuntimeOptions {
  readonly foldCase?: boolean;
  /** Picks the sequence of random numbers. */
  readonly seed?: number;
  /** Default: the real one. */
  readonly clock?: Clock;
}

/** All the state of one concrete run that is not in the machine's store. */
export class Runtime<B extends Allowance = Allowance> {
  readonly foldCase: boolean;
  readonly clock: Clock;
  currentInput: InputPort | DuplexPort;
  currentOutput: OutputPort | DuplexPort;
  currentError: OutputPort | DuplexPort;
  /** The file's name, port, position or character that the last failure of a `FineCategory` concerned. */
  culprits: readonly Value[] = [];
  /** While a transformer runs: the use of its macro, for the primitives on syntax. */
  macroUse: object | null = null;
  /** The output files that are open, whose buffers the end of the run must not lose. */
  readonly openFiles = new Set<OutputPort>();

  readonly standardInput: TextInput;
  readonly standardOutput: TextOutput;
  readonly standardError: TextOutput;

  private readonly identities = new WeakMap<object, number>();
  private identityCount = 0;
  private symbolCount = 0;
  private seed: number;
  private readonly failures = new WeakMap<Text, Failure<Value | undefined>>();

  constructor(
    readonly host: Host,
    readonly budget: B,
    { foldCase = false, seed = 0, clock = performance }: RuntimeOptions = {},
  ) {
    this.foldCase = foldCase;
    this.seed = seed;
    this.clock = clock;
    // Standard output goes out by lines, and before the other two streams are used, so that a prompt is seen in time.
    this.standardOutput = new TextOutput({
      write: (pieces) => host.write("output", pieces.join("")),
      urgent: (piece) => piece.includes("\n"),
    });
    this.currentOutput = this.standardOutput;
    this.standardError = new TextOutput({
      write: (pieces) => {
        this.standardOutput.flush();
        host.write("error", pieces.join(""));
      },
      urgent: () => true,
    });
    this.currentError = this.standardError;
    this.standardInput = new TextInput("", foldCase, () => {
      this.standardOutput.flush();
      const piece = host.read();
      budget.reserve(2 * (piece?.length ?? 0));
      return piece;
    });
    this.currentInput = this.standardInput;
  }

  /** Passes all buffered output to the host. It throws `Failed` if a file cannot be written. */
  flush(): void {
    this.standardOutput.flush();
    for (const port of this.openFiles) port.flush();
  }

  /** Notes that this is the message of the error object that a failure is raised as. */
  messageOf(failure: Failure<Value | undefined>, message: Text): Text {
    this.failures.set(message, failure);
    return message;
  }

  /** The failure that an error object was made for, if it was not made by the program. */
  failureBehind(raised: Value | undefined): Failure<Value | undefined> | undefined {
    const fields = raised instanceof Instance ? raised.fields : [];
    return fields.flatMap((field) => (field instanceof Text && this.failures.get(field)) || [])[0];
  }

  /** A number in [0, 1). Every run gets the same sequence, so that a failure can be repeated. */
  random(): number {
    return ((this.randomWord() >>> 5) * 2 ** 26 + (this.randomWord() >>> 6)) / 2 ** 53;
  }

  /** A Weyl sequence, scrambled by MurmurHash3's finaliser. */
  private randomWord(): number {
    this.seed = (this.seed + 0x9e3779b9) | 0;
    let word = Math.imul(this.seed ^ (this.seed >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return word ^ (word >>> 16);
  }

  /** A symbol that no earlier call gave. */
  freshSymbol(prefix: string): string {
    return `${prefix}~${++this.symbolCount}`;
  }

  /** A number that belongs to this object alone. */
  identityOf(object: object): number {
    let identity = this.identities.get(object);
    if (identity === undefined) {
      identity = ++this.identityCount;
      this.identities.set(object, identity);
    }
    return identity;
  }
}
