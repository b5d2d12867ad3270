/** Concrete values for a run in the sandbox. */
import { SyntaxObject, type Value, VOID } from "../../data/values.js";
import { ConcreteDomain, type Exact } from "../../domain/concrete.js";
import type { Failing } from "../../domain/domain.js";
import type { Primitive } from "../../domain/primitive.js";
import type { Site, Time } from "../../engine/memory.js";
import type { Program } from "../../ir/core.js";
import type { Runtime } from "../../runtime/runtime.js";
import { Constants } from "./constants.js";
import { exactIfWhole, OPEN_DIALECTS, otherResult, specified } from "./other-system.js";
import { type Ration, stop } from "./ration.js";

export class SandboxDomain extends ConcreteDomain {
  isTesting = false;
  protected readonly constants = new Constants();
  private readonly ration: Ration;

  constructor(runtime: Runtime<Ration>) {
    super(runtime);
    this.ration = runtime.budget;
  }

  /** A project keeps only blanks of its syntax objects. */
  override literal(value: Value): Exact {
    return value instanceof SyntaxObject ? stop() : this.constants.copyOf(value);
  }

  /** What `eval` is given is unknown code, and expanding it would change the program. */
  override datum(): Exact {
    return stop();
  }

  override apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    this.ration.charge(primitive, args);
    if (primitive.name === "%testing?") return this.isTesting;
    return primitive.name === "%witnessing?" || super.apply(primitive, args, open, site, time, to);
  }
}

/** Makes each open choice as a plain run does not. */
export class ContraryDomain extends SandboxDomain {
  private readonly isOpen: boolean;

  constructor(runtime: Runtime<Ration>, program: Program) {
    super(runtime);
    this.isOpen = OPEN_DIALECTS.includes(program.dialect);
  }

  /** A run joins two values only where a system may drop surplus ones. */
  override join(left: Exact, right: Exact): Exact {
    return super.join(right, left);
  }

  override apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    const { name } = primitive;
    // The library's own definitions, which no place of the user's runs, only stand in for settings.
    if (name === "%either") return time.origin !== null || ("origin" in site && site.origin !== "library");
    const values = args.filter((value) => value !== undefined);
    const other = this.isOpen ? otherResult(name, values, (pair) => this.constants.has(pair)) : undefined;
    const result = other ?? super.apply(primitive, args, open, site, time, to);
    if (result === VOID) return specified(name, values);
    return result !== undefined && this.isOpen ? exactIfWhole(name, values, result) : result;
  }
}
