import { FEATURES } from "../../data/features.js";
import { Kind } from "../../data/kinds.js";
import { Float, listOf, Pair, Text, type Value, VOID } from "../../data/values.js";
import { anyListOf, nothing } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { Exited } from "../../runtime/failure.js";
import type { Clock } from "../../runtime/runtime.js";
import { alsoCalled } from "../support/families.js";

/** As the operating system does, it keeps the low byte of an integer. */
function exitCode(status: Value): number {
  if (typeof status === "number" || typeof status === "bigint") return Number(BigInt.asUintN(8, BigInt(status)));
  return status === false ? 1 : 0;
}

function secondsOf(clock: Clock): number {
  return (clock.timeOrigin + clock.now()) / 1000;
}

const JIFFIES_PER_SECOND = 1_000_000;

export const SYSTEM_PRIMITIVES: readonly Primitive[] = [
  primitive("void", { takes: [], rest: anything, run: () => VOID, gives: Kind.Void }),
  // The library's `exit` first runs the pending thunks of `dynamic-wind`.
  ...alsoCalled(
    ["%exit"],
    primitive("emergency-exit", {
      takes: [],
      optional: [anything],
      run([status = true]) {
        throw new Exited(exitCode(status));
      },
      gives: nothing,
      ends: "exiting",
      effect: true,
    }),
  ),
  primitive("command-line", {
    takes: [],
    run: (_, { host }) => listOf(host.commandLine.map((argument) => Text.of(argument))),
    gives: (_, heap) => anyListOf(heap.of(Kind.String), heap),
    effect: true,
  }),
  primitive("get-environment-variable", {
    takes: [aString],
    run([text], { host: { environment } }) {
      const name = text.toString();
      const value = Object.hasOwn(environment, name) ? environment[name] : undefined;
      return value !== undefined && Text.of(value);
    },
    gives: Kind.String | Kind.False,
    effect: true,
  }),
  primitive("get-environment-variables", {
    takes: [],
    run: (_, { host }) =>
      listOf(
        Object.entries(host.environment).flatMap(([name, value]) =>
          value === undefined ? [] : [new Pair(Text.of(name), Text.of(value))],
        ),
      ),
    gives: (_, heap) => anyListOf(heap.cons(heap.of(Kind.String), heap.of(Kind.String), 1), heap),
    effect: true,
  }),
  primitive("current-second", {
    takes: [],
    run: (_, { clock }) => new Float(secondsOf(clock)),
    gives: Kind.Float,
    effect: true,
  }),
  primitive("current-time", {
    takes: [],
    run: (_, { clock }) => Math.floor(secondsOf(clock)),
    gives: Kind.Integer,
    effect: true,
  }),
  // SICP's `runtime` counts microseconds too.
  ...alsoCalled(
    ["runtime"],
    primitive("current-jiffy", {
      takes: [],
      run: (_, { clock }) => Math.floor((clock.now() / 1000) * JIFFIES_PER_SECOND),
      gives: Kind.Integer,
      effect: true,
    }),
  ),
  primitive("jiffies-per-second", {
    takes: [],
    run: () => JIFFIES_PER_SECOND,
    gives: (_, heap) => heap.constant(JIFFIES_PER_SECOND),
  }),
  primitive("features", {
    takes: [],
    run: () => listOf(FEATURES),
    gives: (_, heap) => heap.listOf(heap.joinAll(FEATURES.map((feature) => heap.constant(feature)))),
  }),
];
