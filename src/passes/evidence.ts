/** What the outcome of one test shows about the value that was tested. */
import { CDR, type Filter } from "../data/filter.js";
import { ANY, Kind, type Kinds, LIST } from "../data/kinds.js";
import { itemsOf, kindOf, type Value } from "../data/values.js";
import type { ArgumentType } from "./bindings.js";
import type { Effect } from "./effects.js";
import { atPath, ofKinds } from "./knowledge.js";

const ONE_VALUE: Kinds = Kind.False | Kind.True | Kind.Null | Kind.Void | Kind.Eof;

/** How many pairs of a list a test of its length tells of. */
const MAX_LENGTH = 6;

/** The orders in which a value may stand to a bound: any of "<", "=" and ">". */
type Orders = string;

const COMPARISONS: ReadonlyMap<string, Orders> = new Map([
  ...["<", "<=", "=", ">=", ">"].flatMap((orders) =>
    [orders, `fx${orders}`, `fx${orders}?`].map((name) => [name, orders] as const),
  ),
]);

const SIGN_TESTS: ReadonlyMap<string, Orders> = new Map([
  ["zero?", "="],
  ["positive?", ">"],
  ["negative?", "<"],
]);

export function ofType({ kinds, doubtful = 0, record, symbols }: ArgumentType, outcome: boolean): Filter {
  if (symbols !== undefined)
    return { ...ofKinds(outcome ? kinds : ANY), except: outcome ? symbols.fail : symbols.pass };
  if (record === undefined) return ofKinds(outcome ? kinds : ~kinds | doubtful);
  return outcome ? { ...ofKinds(kinds), among: [record] } : { ...ofKinds(ANY), except: [record] };
}

export function ofConstant(value: Value, outcome: boolean): Filter {
  const kind = kindOf(value);
  if (typeof value === "number") return outcome ? { ...ofKinds(kind), range: [value, value] } : ofOrders("<>", value);
  if (typeof value !== "string") return ofKinds(outcome ? kind : ~(kind & ONE_VALUE));
  return outcome ? { ...ofKinds(kind), among: [value] } : { ...ofKinds(ANY), except: [value] };
}

/** For `memq` and its kin, on a quoted list of symbols. */
export function ofMembership(list: Value, outcome: boolean): Filter | undefined {
  const items = itemsOf(list);
  if (!items?.every((item) => typeof item === "string")) return undefined;
  return outcome ? { ...ofKinds(Kind.Symbol), among: items } : { ...ofKinds(ANY), except: items };
}

/** How a comparison's first operand stands to its second, or a sign test's to zero. */
export function ordersOf(name: string, operands: number, outcome: boolean): Orders | undefined {
  const orders = operands === 1 ? SIGN_TESTS.get(name) : operands === 2 ? COMPARISONS.get(name) : undefined;
  return outcome ? orders : orders && [..."<=>"].filter((order) => !orders.includes(order)).join("");
}

export function turned(orders: Orders): Orders {
  return orders.replace(/[<>]/g, (order) => (order === "<" ? ">" : "<"));
}

function rangeOf(orders: Orders, bound: number): [number, number] {
  const step = orders.includes("=") ? 0 : 1;
  return [
    orders.includes("<") ? Number.NEGATIVE_INFINITY : bound + step,
    orders.includes(">") ? Number.POSITIVE_INFINITY : bound - step,
  ];
}

export function ofOrders(orders: Orders, bound: number): Filter {
  const range = rangeOf(orders, bound);
  const hasZero = orders.includes(bound === 0 ? "=" : bound > 0 ? "<" : ">");
  return { ...ofKinds(ANY), except: hasZero ? [] : [0], ...(range.some(Number.isSafeInteger) && { range }) };
}

/** The filter of a list whose length stands so to a bound. */
export function ofLength(orders: Orders, bound: number, effect: Effect): Filter {
  const [low, high] = rangeOf(orders, bound);
  const least = Math.min(Math.max(low, bound === 0 && !orders.includes("=") ? 1 : 0), MAX_LENGTH);
  if (high === least) return atPath(new Array(least).fill(CDR), ofKinds(Kind.Null), effect);
  return least === 0 ? ofKinds(LIST) : atPath(new Array(least - 1).fill(CDR), ofKinds(Kind.Pair), effect);
}
