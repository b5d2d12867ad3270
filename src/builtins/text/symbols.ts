import { Kind } from "../../data/kinds.js";
import { Text } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString, aSymbol } from "../../domain/types.js";
import { reserve } from "../support/checks.js";
import { alsoCalled, comparison, failingPast } from "../support/families.js";
import { aRange, slice } from "../support/sequences.js";
import { stringOf } from "./strings.js";

export const SYMBOL_PRIMITIVES: readonly Primitive[] = [
  comparison("symbol=?", aSymbol, (left, right) => left === right),
  primitive("symbol->string", {
    takes: [aSymbol],
    run([symbol], runtime) {
      reserve(runtime, symbol.length);
      return Text.of(symbol, false);
    },
    gives: Kind.String,
  }),
  primitive("string->symbol", {
    takes: [aString],
    optional: aRange,
    run: ([{ codes }, start, end], runtime) => stringOf(slice(codes, runtime, start, end), runtime),
    gives: failingPast(1, Kind.Symbol),
  }),
  ...alsoCalled(
    ["generate-uninterned-symbol"],
    primitive("gensym", {
      takes: [],
      optional: [anything, anything],
      run: ([prefix], runtime) =>
        runtime.freshSymbol(typeof prefix === "string" || prefix instanceof Text ? prefix.toString() : "g"),
      gives: Kind.Symbol,
      effect: true,
    }),
  ),
];
