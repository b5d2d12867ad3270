import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { equal } from "../../src/data/equality.js";
import { Kind } from "../../src/data/kinds.js";
import { brief, display, write, writeShared } from "../../src/data/printer/index.js";
import { Bytevector, Char, Float, Instance, listOf, Opaque, Pair, Text, Vector } from "../../src/data/values.js";
import { readValue } from "../../src/languages/scheme/reader/index.js";

const read = (text) => readValue(text, 0).value;
const record = (name, ...fields) => new Instance({ id: 1, name, fields: [], builtin: false }, fields);
const pack = (tag, ...fields) =>
  new Instance({ id: 1, name: `Pack{${tag},${fields.length}}`, fields: [], builtin: false, tag }, fields);

/** Sixty pairs that stand for a tree of 2⁶⁰ leaves. */
function doubled() {
  let value = "leaf";
  for (let level = 0; level < 60; level++) value = new Pair(value, value);
  return value;
}

describe("spellings", () => {
  test("write quotes, and display does not", () => {
    const value = read('("a\\nb" #\\c |d e| #(1.5 ()) . #u8(7))');
    expect(write(value)).toBe('("a\\nb" #\\c |d e| #(1.5 ()) . #u8(7))');
    expect(display(value)).toBe("(a\nb c d e #(1.5 ()) . #u8(7))");
  });

  test.each(["", ".", "1", "+i", "-.4", "+nan.0", "#t", ",a", "a;b", "(", "a b"])(
    "the symbol %j needs bars",
    (name) => {
      expect(write(name)).toBe(`|${name}|`);
    },
  );

  test("write lets no control character through", () => {
    expect(write(listOf([Text.of("\x1b\u202e"), "\x9b", new Char(1)]))).toBe('("\\x1b;\\x202e;" |\\x9b;| #\\x1)');
  });

  test("procedures and records show their names", () => {
    class Procedure extends Opaque {
      kind = Kind.Procedure;
      constructor(readonly name) {
        super();
      }
    }
    expect(write(listOf([new Procedure("f"), new Procedure(null)]))).toBe("(#<procedure f> #<procedure>)");
    expect(write(record("<point>", 1, Text.of("a")))).toBe('#<point 1 "a">');
  });

  test("Core's data are bracketed only as arguments", () => {
    expect(write(pack(2, 1, pack(2, -2, pack(1))))).toBe("Pack{2,2} 1 (Pack{2,2} (-2) Pack{1,0})");
    expect(write(-2)).toBe("-2");
  });
});

describe("sharing", () => {
  test.each(["#0=(a . #0#)", "(a b . #0=(c d e . #0#))", "#0=(#0#)", "#0=#(1 (#0#))", "(#0=(a . #0#) #0#)"])(
    "labels the cycle in %s",
    (text) => {
      for (const print of [write, display, writeShared]) expect(print(read(text))).toBe(text);
    },
  );

  test("labels a cycle through a record", () => {
    const node = record("node", null);
    node.fields[0] = node;
    expect(write(node)).toBe("#0=#<node #0#>");
  });

  test("only write-shared labels what is merely shared", () => {
    const value = read("(#0=(a) #0# . #0#)");
    expect([write(value), writeShared(value)]).toEqual(["((a) (a) a)", "(#0=(a) #0# . #0#)"]);
  });

  test("asks for room as the text grows", () => {
    let taken = 0;
    const reserve = (bytes) => {
      taken += bytes;
      if (taken > 1e6) throw new Error("no room");
    };
    expect(() => write(doubled(), reserve)).toThrow("no room");
    expect(writeShared(doubled()).length).toBeLessThan(1000);
  });

  test("brief cuts anything short", () => {
    expect(brief(read("(a b)"))).toBe("(a b)");
    expect(brief(read("#0=(a . #0#)"), 10)).toBe("(a a a a …");
    expect(brief(doubled(), 20)).toHaveLength(20);
    expect(brief(Text.of("😀".repeat(100)), 5)).toBe('"😀…');
  });

  test("prints a long list", () => {
    const items = Array.from({ length: 200_000 }, (_, index) => index);
    expect(write(listOf(items))).toBe(`(${items.join(" ")})`);
  });
});

describe("read undoes write", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."a1+-.#|\\\"';:!( \nie/"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 5 });
  const atom = fc.oneof(
    fc.constantFrom(null, true, false, 10n ** 30n),
    fc.integer(),
    fc.double().map((value) => new Float(value)),
    text,
    text.map((contents) => Text.of(contents)),
    unit.map((character) => new Char(character.codePointAt(0))),
    fc.uint8Array().map((bytes) => new Bytevector(bytes)),
  );

  test("on atoms", () => {
    const property = fc.property(atom, (value) => equal(read(write(value)), value));
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  test("on graphs of pairs and vectors", () => {
    const part = fc.oneof(fc.record({ atom }), fc.record({ node: fc.nat() }));
    const graph = fc.array(fc.tuple(fc.boolean(), part, part), { minLength: 1, maxLength: 8 }).map((plan) => {
      const nodes = plan.map(([isPair]) => (isPair ? new Pair(null, null) : new Vector([])));
      for (const [index, [isPair, ...parts]] of plan.entries()) {
        const [car, cdr] = parts.map((each) => ("atom" in each ? each.atom : nodes[each.node % nodes.length]));
        Object.assign(nodes[index], isPair ? { car, cdr } : { items: [car, cdr] });
      }
      return nodes[0];
    });
    const property = fc.property(graph, (value) => {
      expect(equal(read(write(value)), value)).toBe(true);
      expect(writeShared(read(writeShared(value)))).toBe(writeShared(value));
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
