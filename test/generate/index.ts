/**
 * Random programs, as text. A size is about the number of top-level definitions: each adds about 1,000 characters.
 * But for the minimal ones, every program ends, and what it prints is the same in any implementation that evaluates
 * operands from left to right.
 */
import type fc from "fast-check";
import { Programs } from "./arbitrary.js";
import { core } from "./core.js";
import { minimalScheme } from "./scheme/minimal.js";
import { lazyScheme, pureScheme, type SchemeFeatures, strictScheme } from "./scheme/program.js";

interface Sized {
  size?: number;
}

/** Closures, mutation, data, control and now and then an error. They print as they go. */
export function schemePrograms({ size = 5, ...features }: Sized & SchemeFeatures = {}): fc.Arbitrary<string> {
  return new Programs(strictScheme(size, features));
}

/** No effect and no failure: the last form's value is the same on both machines. */
export function purePrograms({
  size = 5,
  definitions = size,
}: Sized & { definitions?: number } = {}): fc.Arbitrary<string> {
  return new Programs(pureScheme(size, definitions));
}

/** The subset for a reference solver, which scheme/minimal.ts describes. */
export function minimalPrograms({ size = 5 }: Sized = {}): fc.Arbitrary<string> {
  return new Programs(minimalScheme(size));
}

/** In `#lang lazy`. */
export function lazyPrograms({ size = 5 }: Sized = {}): fc.Arbitrary<string> {
  return new Programs(lazyScheme(size));
}

/** To be read with `language: "core"`. */
export function corePrograms({ size = 5 }: Sized = {}): fc.Arbitrary<string> {
  return new Programs(core(size));
}
