/**
 * Sets of permissions, for stack inspection. The empty list stands for all permissions, and a symbol for a finite set:
 * its name has a line for each member, in order. Equal sets are thus one constant, which an analysis keeps exactly.
 */
import { BOOLEAN, Kind, type Kinds } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import { folding } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aSymbol, ofKinds } from "../../domain/types.js";

const PERMISSIONS = Kind.Null | Kind.Symbol;
const aPermissionSet = ofKinds<string | null>("a set of permissions", PERMISSIONS);

function encode(members: readonly string[]): string {
  return [...new Set(members)].sort().join("\n");
}

/** `enabled` is `null` for all permissions. */
type Operation = (enabled: readonly string[] | null, named: readonly string[]) => Value;

function onPermissions(name: string, kinds: Kinds, operation: Operation): Primitive {
  const run = ([enabled, ...names]: readonly (string | null)[]): Value => {
    // Quoting keeps a line break in a permission's name from splitting it.
    const named = names.map((permission) => JSON.stringify(permission));
    return operation(enabled === null ? null : (enabled.match(/[^\n]+/g) ?? []), named);
  };
  return primitive(name, { takes: [aPermissionSet], optional: [], rest: aSymbol, run, gives: folding(run, kinds) });
}

export const PERMISSION_PRIMITIVES: readonly Primitive[] = [
  onPermissions("%restrict", Kind.Symbol, (enabled, named) =>
    encode(named.filter((permission) => enabled === null || enabled.includes(permission))),
  ),
  onPermissions("%enable", PERMISSIONS, (enabled, named) => enabled && encode([...enabled, ...named])),
  onPermissions("%enabled?", BOOLEAN, (enabled, named) =>
    named.every((permission) => enabled === null || enabled.includes(permission)),
  ),
];
