import { ANY, Kind, type Kinds } from "../data/kinds.js";
import {
  holdsValues,
  Instance,
  itemsOf,
  kindOf,
  Opaque,
  Pair,
  type RecordType,
  Text,
  UNSET,
  type Value,
} from "../data/values.js";
import type { Site, Time } from "../engine/memory.js";
import { Failed, type Failure } from "../runtime/failure.js";
import type { Runtime } from "../runtime/runtime.js";
import { describeFailure, wrongArity, wrongType } from "./complaints.js";
import { type Arguments, type Domain, FAMILIES, type Failing } from "./domain.js";
import type { Primitive } from "./primitive.js";
import type { Reach, Walk } from "./walk.js";

/** One value, or none. */
export type Exact = Value | undefined;

const NONE: readonly never[] = [];

/** Values as themselves. */
export class ConcreteDomain implements Domain<Exact> {
  readonly bottom = undefined;
  readonly unknown = undefined;
  readonly unbound = UNSET;

  constructor(private readonly runtime: Runtime) {}

  constant(value: Value): Exact {
    return value;
  }

  literal(value: Value, _site: Site): Exact {
    return value;
  }

  list(items: readonly Exact[], _open: boolean, _site: Site, _time: Time): Exact {
    let list: Value = null;
    for (let index = items.length - 1; index >= 0; index--) list = new Pair(items[index] ?? null, list);
    return list;
  }

  join(left: Exact, right: Exact): Exact {
    return left === undefined ? right : left;
  }

  mayBeTrue(value: Exact): boolean {
    return value !== false && value !== undefined;
  }

  mayBeFalse(value: Exact): boolean {
    return value === false;
  }

  kinds(value: Exact): Kinds {
    return value === undefined ? 0 : kindOf(value);
  }

  only(value: Exact, kinds: Kinds): Exact {
    return this.kinds(value) & kinds ? value : undefined;
  }

  /** A value that has passed the tests needs no filter, and `check` would miss a wrong one that was applied here. */
  narrow(value: Exact): Exact {
    return value;
  }

  procedures(value: Exact): readonly Opaque[] {
    return value instanceof Opaque && value.kind === Kind.Procedure ? [value] : NONE;
  }

  thunks(value: Exact): readonly Opaque[] {
    return value instanceof Opaque && value.kind === Kind.Thunk ? [value] : NONE;
  }

  split(value: Exact): { family: string; value: Exact }[] {
    return FAMILIES.filter(([, kinds]) => this.kinds(value) & kinds).map(([family]) => ({ family, value }));
  }

  datum(value: Exact): Exact {
    return value;
  }

  firstValue(values: Exact): Exact {
    if (!(values instanceof Instance && holdsValues(values.type))) return values;
    const [first] = values.fields;
    if (values.fields.length > 1) return first;
    return first instanceof Pair ? first.car : values;
  }

  records(value: Exact): readonly { type: RecordType; value: Exact; fields: readonly Exact[] }[] {
    return value instanceof Instance ? [{ type: value.type, value, fields: value.fields }] : NONE;
  }

  unforced(list: Exact, reach: Reach, walk: Walk, settled: (thunk: Opaque) => Exact): { thunks: Exact; done: boolean } {
    const thunks = walk.next(list ?? null, reach, (thunk) => settled(thunk) ?? null);
    return { thunks, done: thunks === undefined };
  }

  apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    _open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    let failure = refusal(primitive, args as Value[]);
    if (failure === undefined) {
      try {
        return primitive.run(args as Value[], this.runtime);
      } catch (thrown) {
        if (!(thrown instanceof Failed)) throw thrown;
        failure = { subject: primitive.name, ...thrown.failure };
      }
    }
    to.fail(failure, site, time);
    return undefined;
  }

  spread<S extends Site>(
    list: Exact,
    _bound: number,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): readonly Arguments<Exact>[] {
    const values = list === undefined ? undefined : itemsOf(list);
    if (values !== undefined) return [{ values, open: false }];
    to.fail({ rule: "wrong-type", subject: "apply", detail: "a list", value: list }, site, time);
    return NONE;
  }

  escape(): void {}

  escaped(): Exact {
    return undefined;
  }

  escapeVariables(): void {}

  message(failure: Failure<Exact>): Exact {
    return this.runtime.messageOf(failure, Text.of(describeFailure(failure)));
  }

  category(failure: Failure<Exact>): Exact {
    return failure.category ?? (failure.rule === "index-out-of-range" ? "other" : failure.rule);
  }
}

/** What is wrong with the number or the types of the arguments, if anything. */
function refusal(primitive: Primitive, args: readonly Value[]): Failure<Exact> | undefined {
  if (args.length < primitive.least || args.length > primitive.most) {
    return wrongArity(primitive.name, [primitive], args.length, primitive);
  }
  const { sure } = primitive;
  for (let index = 0; index < args.length; index++) {
    const kinds = sure[index < sure.length ? index : sure.length - 1];
    if (kinds === ANY || kindOf(args[index]) & kinds) continue;
    if (!primitive.typeAt(index).accepts(args[index])) return wrongType(primitive, index, args[index]);
  }
  return undefined;
}
