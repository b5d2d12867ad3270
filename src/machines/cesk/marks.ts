/** Continuation marks: exception handlers (section 5.2), winders, and permissions (section 7). */
import { type Address, Role } from "../../engine/memory.js";
import { MARKS } from "../../ir/core.js";
import type { Machine } from "../kernel/machine.js";
import type { Marks } from "./states.js";

type Tools<V> = Pick<Machine<V>, "allocator" | "domain"> & {
  readonly space: Pick<Machine<V>["space"], "read" | "bind">;
};

export const NO_MARKS: Marks<never> = { id: 0, addresses: MARKS.map(() => null) };
export const HANDLERS = MARKS.indexOf("handlers");
const PERMISSIONS = MARKS.indexOf("permissions");

export function readMark<V>({ domain, space }: Tools<V>, { addresses }: Marks<V>, key: number): V {
  const address = addresses[key];
  return address === null ? domain.constant(null) : space.read(address);
}

/** A mark hides the one before it, so marks in tail position take no space. */
export function withMark<V>(tools: Tools<V>, { addresses }: Marks<V>, key: number, address: Address<V>): Marks<V> {
  return marksOf(tools, addresses.with(key, address));
}

/** A body is analysed apart for each mark of permissions, and for whether it has handlers or winders at all. */
export function variantOf<V>(tools: Tools<V>, marks: Marks<V>): number {
  const [a, b, c] = marks.addresses.map((address, key) => {
    if (address === null) return 0;
    return key === PERMISSIONS ? address.id : 1;
  });
  return tools.allocator.name(Role.Marks, a, b, c, 1);
}

/** The marks that a body starts with. Its callers' handlers and winders are joined, at addresses of its own. */
export function inherit<V>(tools: Tools<V>, marks: Marks<V>, link: number): Marks<V> {
  const { allocator, space } = tools;
  const addresses = marks.addresses.map((callers, key) => {
    if (callers === null || key === PERMISSIONS) return callers;
    const own = allocator.address(allocator.name(Role.Mark, link, key, 0, 0));
    space.bind(own, space.read(callers));
    return own;
  });
  return marksOf(tools, addresses);
}

function marksOf<V>({ allocator }: Tools<V>, addresses: Marks<V>["addresses"]): Marks<V> {
  const [a, b, c] = addresses;
  return { id: allocator.name(Role.Marks, a?.id ?? 0, b?.id ?? 0, c?.id ?? 0, 0), addresses };
}
