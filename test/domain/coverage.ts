/** Holds a primitive's abstract meaning against its concrete one, on the real lattice and heap. */

import fc from "fast-check";
import { Kind, SCALAR } from "../../src/data/kinds.js";
import { brief } from "../../src/data/printer/index.js";
import { fieldsOf, isCompound, kindOf, Text, Vector } from "../../src/data/values.js";
import { AbstractDomain } from "../../src/domain/abstract/domain.js";
import { Lattice } from "../../src/domain/abstract/lattice.js";
import { between, NATURALS } from "../../src/domain/abstract/ranges.js";
import { boundsOf } from "../../src/domain/abstract/value.js";
import { fieldsToRead, fieldsToWrite, VectorField } from "../../src/domain/abstract/vectors.js";
import { ConcreteDomain } from "../../src/domain/concrete.js";
import { Budget, Exhausted } from "../../src/engine/budget.js";
import { Exited } from "../../src/runtime/failure.js";
import { memoryHost } from "../../src/runtime/memory-host.js";
import { Runtime } from "../../src/runtime/runtime.js";
import { callsOf } from "./arguments.js";
import { watchEffects } from "./effects.js";

const EARLIER = { id: 1 };
const CALL = { id: 2 };
const TIME = { id: 0, context: [], origin: null };

/** Runs out as soon as a primitive sets about anything large or long. */
class SmallBudget extends Budget {
  check() {
    throw new Exhausted("time");
  }

  reserve(bytes) {
    if (bytes > 100_000) throw new Exhausted("memory");
  }
}

/** An abstract domain over a store that is just the cells of its addresses. */
export function abstractDomain() {
  const lattice = new Lattice();
  const names = new Map();
  const name = (...parts) => names.get(`${parts}`) ?? names.set(`${parts}`, names.size).size - 1;
  const address = (id) => ({ id, value: lattice.bottom });
  const memory = {
    read: ({ value }) => value,
    join(target, value) {
      target.value = lattice.join(target.value, value);
    },
    readGroup: (_, members) => members().reduce((all, { value }) => lattice.join(all, value), lattice.bottom),
    pin() {},
  };
  return new AbstractDomain(lattice, { name, address, alloc: (site) => address(name("alloc", site.id)) }, memory);
}

/** The result of a call in either domain, and its failures. */
export function apply(domain, primitive, args, open = false) {
  const failures = [];
  const result = domain.apply(primitive, args, open, CALL, TIME, { fail: (failure) => failures.push(failure) });
  return { result, failures };
}

/** The abstraction map of one trial. */
class Abstraction {
  domain = abstractDomain();
  lattice = this.domain.lattice;
  /** The abstract object of each pair, vector and record that was there before the call. */
  old = new Map();

  constructor(private readonly objectCount: number) {}

  of(value, byKind = false) {
    if (!isCompound(value)) return this.scalar(value, byKind);
    if (!this.old.has(value)) {
      const made = this.domain.objects.find(
        kindOf(value),
        EARLIER,
        -1,
        this.old.size % this.objectCount,
        value.type ?? null,
      );
      this.old.set(value, made);
      const write = (index, held) => this.domain.memory.join(made.object.fields[index], this.of(held, byKind));
      for (const [index, field] of fieldsOf(value).entries())
        for (const each of value instanceof Vector ? fieldsToWrite([index, index]) : [index]) write(each, field);
      if (value instanceof Vector)
        this.domain.memory.join(
          made.object.fields[VectorField.Length],
          byKind ? this.lattice.integers(NATURALS) : this.of(value.items.length),
        );
    }
    return this.old.get(value).value;
  }

  /** Only a string that cannot change can be a constant. */
  scalar(value, byKind = false) {
    if (byKind && kindOf(value) & SCALAR) return this.lattice.of(kindOf(value));
    if (!(value instanceof Text && value.mutable)) return this.lattice.constant(value);
    return this.lattice.measuring(Kind.String, [value.codes.length, value.codes.length]);
  }

  join(values) {
    return values.reduce((all, value) => this.lattice.join(all, value), this.lattice.bottom);
  }

  /** The value as unknown code would hand it back. */
  unknown(value) {
    this.domain.escape(this.of(value));
    return this.domain.unknown;
  }

  /** Whether the abstract result and heap cover the concrete ones. Says what does not. */
  gap(abstractResult, result) {
    const { lattice, old } = this;
    const escaped = this.domain.objects.escapes.expose();
    const fresh = this.candidates([result, ...[...old.keys()].flatMap(fieldsOf)]);
    const holds = (abstract, value) => {
      if (fresh.has(value))
        return lattice.objectsOf(abstract, kindOf(value)).some((each) => fresh.get(value).has(each));
      return lattice.includes(abstract, old.get(value)?.value ?? this.scalar(value));
    };
    /** Unknown code could have made a fresh object itself, out of scalars and what has escaped. */
    const mayBeUnknown = (value, seen = new Set()) =>
      !isCompound(value) ||
      seen.has(value) ||
      holds(escaped, value) ||
      (fresh.has(value) && fieldsOf(value).every((field) => mayBeUnknown(field, seen.add(value))));
    const covers = (abstract, value) =>
      holds(abstract, value) || (abstract.kinds & Kind.Unknown && mayBeUnknown(value));
    const fits = (value, object) =>
      views(value).every(([indices, field]) =>
        covers(this.join(indices.map((index) => object.fields[index].value)), field),
      );
    // Fresh objects may form cycles, so the candidates that fit are a greatest fixpoint.
    for (let changed = true; changed; ) {
      changed = false;
      for (const [value, objects] of [...fresh].reverse()) {
        for (const object of objects) if (!fits(value, object)) changed = objects.delete(object);
      }
    }
    if (result !== undefined && !covers(abstractResult, result)) return `the result ${brief(result)} is not covered`;
    const missed = [...old].find(([value, { object }]) => !fits(value, object));
    return missed && `the change to ${brief(missed[0])} is not covered`;
  }

  /** For each object that the call made, the abstract objects of its kind that the call made. */
  candidates(roots) {
    const fresh = new Map();
    for (const value of roots) {
      if (!isCompound(value) || this.old.has(value) || fresh.has(value)) continue;
      const made = this.lattice.objects(kindOf(value)).filter(({ site }) => site === CALL);
      fresh.set(value, new Set(made.filter(({ type }) => type === (value.type ?? null))));
      roots.push(...fieldsOf(value));
    }
    return fresh;
  }
}

/** Each thing that can be read from an object, after the abstract fields that are read for it. */
function views(value) {
  if (!(value instanceof Vector)) return fieldsOf(value).map((field, index) => [[index], field]);
  const items = value.items.flatMap((item, at) =>
    [fieldsToRead([at, at]), [VectorField.Items]].map((view) => [view, item]),
  );
  return [...items, [[VectorField.Length], value.items.length]];
}

/** Makes one call in both domains, throws if the abstract one misses something, and says whether the concrete one returned. */
function trial(primitive, { args, objects, open: mayBeOpen }) {
  const host = memoryHost({ commandLine: ["program", "x"], environment: { a: "1", ab: "2" } });
  host.writeFile("file", Buffer.from("(a b)"), false);
  const runtime = new Runtime(host, new SmallBudget());
  const map = new Abstraction(objects);
  const values = [];
  for (const { value, repeats } of args)
    values.push(repeats && values.length > 0 ? values.at(-1) : value.make(runtime));

  const more = (recipes, byKind) => recipes.map((recipe) => map.of(recipe.make(runtime), byKind));
  const known = args.map(({ known, slack, joinedWith }, index) => {
    const own = known === "not at all" ? map.unknown(values[index]) : map.of(values[index], known === "by kind");
    const [low, high] = boundsOf(own);
    const around =
      known === "by range" && low <= high ? [map.lattice.integers(between(low - slack[0], high + slack[1]))] : [];
    return map.join([own, ...around, ...more(joinedWith, false)]);
  });
  map.domain.objects.escapes.expose();
  // A program cannot name the library's own primitives, and the library does not `apply` them.
  const fixed = primitive.types.length;
  const open = mayBeOpen && args.length > fixed && primitive.declaration.rest && !primitive.name.startsWith("%");
  const applyTo = (all) =>
    apply(map.domain, primitive, open ? [...all.slice(0, fixed), map.join(all.slice(fixed))] : all, Boolean(open));
  const abstract = applyTo(known);

  const before = [...map.old.keys()].map((value) => [value, [...fieldsOf(value)]]);
  const effects = watchEffects(primitive, values, runtime);
  const { result, failures } = concretely(primitive, values, effects.runtime);
  effects.check(result);
  const changed = before.some(([value, fields]) => fieldsOf(value).some((field, index) => field !== fields[index]));
  const { mutates, tests } = primitive.declaration;
  const covered = (concrete) => (failure) =>
    (failure.rule === concrete.rule || (failure.rule === "other" && concrete.rule === "index-out-of-range")) &&
    map.lattice.includes(map.domain.category(failure), map.lattice.constant(concrete.category ?? "other"));
  // What a run cannot do is no failure of the program.
  const missed = failures.find((failure) => failure.rule !== "unmodelled" && !abstract.failures.some(covered(failure)));
  if (missed) throw new Error(`the failure ${missed.rule} (${missed.detail}) is not covered`);
  if (changed && !mutates) throw new Error("it mutates, but does not say so");
  if (tests && result !== undefined && result !== tests.accepts(values[0]))
    throw new Error("it tests for another type");
  const gap = map.gap(abstract.result, result);
  if (gap) throw new Error(gap);

  const larger = applyTo(
    args.map(({ gains }, index) => {
      const whole = (gains.byKind ? known[index].kinds & SCALAR : 0) | (gains.unknown ? Kind.Unknown : 0);
      return map.join([known[index], map.lattice.of(whole), ...more(gains.values, gains.byKind)]);
    }),
  );
  const lost = abstract.failures.some(({ rule }) => !larger.failures.some((failure) => failure.rule === rule));
  if (lost || !map.lattice.includes(larger.result, abstract.result)) throw new Error("it is not monotone");
  return result !== undefined;
}

/** Anything thrown but these two, and `Failed`, which the domain catches, fails the trial. */
function concretely(primitive, values, runtime) {
  try {
    return apply(new ConcreteDomain(runtime), primitive, values);
  } catch (thrown) {
    if (thrown instanceof Exited || thrown instanceof Exhausted) return { result: undefined, failures: [] };
    throw thrown;
  }
}

/** Throws a shrunken counterexample if there is one. Gives the number of calls that returned a value. */
export function checkPrimitive(primitive, { seed = 1, runs = 150 } = {}) {
  let returned = 0;
  const property = fc.property(callsOf(primitive), (call) => {
    if (trial(primitive, call)) returned++;
  });
  fc.assert(property, { seed, numRuns: primitive.most === 0 ? Math.min(runs, 3) : runs, includeErrorInReport: true });
  return returned;
}
