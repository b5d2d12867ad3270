import type { Site } from "../../../ir/builder.js";
import { InputError } from "../../../ir/source.js";
import {
  MAX_CHAIN_LENGTH,
  MAX_CODE_DEPTH,
  MAX_EXPANSION_SIZE,
  MAX_LIST_LENGTH,
  MAX_MACRO_STEPS,
} from "../../limits.js";

/** The budget is checked each time the expansion has grown by this much. */
const CHECK_INTERVAL = 10_000;

/** Copying a reference to a form costs this much less than making one. */
const COPIES_PER_FORM = 64;

export function tooDeep(site: Site): InputError {
  return new InputError(`the code here is nested too deeply: the limit is ${MAX_CODE_DEPTH} levels`, site.span);
}

/** Holds an expansion to the limits. */
export class Meter {
  depth = 0;
  /** The form entered last, to blame if the host's stack runs out before the limit does. */
  latest: Site | undefined;
  private size = 0;
  private macroSteps = 0;
  private nextCheck = CHECK_INTERVAL;
  private allowance = MAX_EXPANSION_SIZE;

  constructor(private readonly checkBudget: () => void) {}

  /** Does some work that has the limits to itself, as each top-level form and each `eval` has. */
  afresh<T>({ span }: Site, work: () => T): T {
    const { depth, size, macroSteps, nextCheck, allowance } = this;
    this.checkBudget();
    this.size = this.macroSteps = 0;
    this.nextCheck = CHECK_INTERVAL;
    this.allowance = MAX_EXPANSION_SIZE + span.end - span.start;
    try {
      return work();
    } finally {
      Object.assign(this, { depth, size, macroSteps, nextCheck, allowance });
    }
  }

  enter(site: Site): void {
    this.latest = site;
    if (++this.depth > MAX_CODE_DEPTH) throw tooDeep(site);
  }

  leave(): void {
    this.depth--;
  }

  chain(site: Site, length: number): void {
    if (length <= MAX_CHAIN_LENGTH) return;
    throw new InputError(
      `the code here is nested too deeply: the limit for a chain is ${MAX_CHAIN_LENGTH} forms`,
      site.span,
    );
  }

  grow(site: Site, forms = 1): void {
    this.size += forms;
    if (this.size < this.nextCheck) return;
    this.nextCheck = this.size + CHECK_INTERVAL;
    this.checkBudget();
    if (this.size > this.allowance) {
      throw new InputError(`the expansion is too large here: the limit is ${MAX_EXPANSION_SIZE} forms`, site.span);
    }
  }

  copy(site: Site, count: number): void {
    if (count > MAX_LIST_LENGTH)
      throw new InputError(`a list grows too long here: the limit is ${MAX_LIST_LENGTH} items`, site.span);
    this.grow(site, count / COPIES_PER_FORM);
  }

  useMacro(site: Site): void {
    if (++this.macroSteps > MAX_MACRO_STEPS) {
      throw new InputError(`macro expansion does not end here: the limit is ${MAX_MACRO_STEPS} steps`, site.span);
    }
    this.grow(site);
  }
}
