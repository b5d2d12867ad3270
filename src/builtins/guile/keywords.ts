/** Keywords are symbols that start with "#:". A symbol that the program computes is taken to be no keyword. */
import { Symbols } from "../../data/filter.js";
import { ANY, Kind } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import { mayBe } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { anything, aSymbol } from "../../domain/types.js";
import { refuse, wrongType } from "../support/checks.js";

const PREFIX = "#:";

const isKeyword = (value: Value): value is string => typeof value === "string" && value.startsWith(PREFIX);

function symbolTest(name: string, keywords: boolean): Primitive {
  const accepts = (value: Value): value is string => typeof value === "string" && isKeyword(value) === keywords;
  const symbols = keywords
    ? { pass: [Symbols.Keywords], fail: [Symbols.Spelled] }
    : { pass: [Symbols.Spelled, Symbols.Computed], fail: [Symbols.Keywords] };
  const tests: Type<string> = { description: name, kinds: Kind.Symbol, doubtful: Kind.Symbol, symbols, accepts };
  return primitive(name, {
    takes: [anything],
    run: (args) => accepts(args[0]),
    gives([value], heap) {
      const known = heap.constants(heap.only(value, Kind.Symbol));
      const passes = mayBe(value, 0) || (known?.some(accepts) ?? true);
      const fails = mayBe(value, ANY & ~Kind.Symbol) || (known?.some((each) => !accepts(each)) ?? keywords);
      return heap.boolean(passes, fails);
    },
    tests,
  });
}

export function keywordPrimitives(): Primitive[] {
  return [
    symbolTest("symbol?", false),
    symbolTest("keyword?", true),
    primitive("symbol->keyword", {
      takes: [aSymbol],
      run: ([name]) => (name.startsWith(PREFIX) ? refuse("that is a keyword already") : PREFIX + name),
      gives([names], heap) {
        const known = heap.constants(names);
        // The unknown part keeps `symbol?` from being sure of the result.
        if (known === undefined) return heap.of(Kind.Symbol | Kind.Unknown);
        return heap.joinAll(known.flatMap((name) => (isKeyword(name) ? [] : [heap.constant(PREFIX + name)])));
      },
      partial: true,
      unknown: true,
    }),
    primitive("keyword->symbol", {
      takes: [aSymbol],
      run: ([name]) => (isKeyword(name) ? name.slice(PREFIX.length) : wrongType("a keyword", name, 0)),
      gives([names], heap) {
        const known = heap.constants(names);
        const others = known?.filter((name) => !isKeyword(name)).map((name) => heap.constant(name));
        heap.fail({
          rule: "wrong-type",
          detail: "a keyword",
          value: others ? heap.joinAll(others) : names,
          doubtful: others ? undefined : true,
        });
        if (known === undefined) return heap.of(Kind.Symbol);
        return heap.joinAll(known.filter(isKeyword).map((name) => heap.constant(name.slice(PREFIX.length))));
      },
    }),
  ];
}
