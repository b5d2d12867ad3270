/** Racket's printing and formatting. */
import { Kind } from "../../data/kinds.js";
import { formatNumber } from "../../data/numbers/format.js";
import { Char, type Value, VOID } from "../../data/values.js";
import { elementsOf } from "../../domain/abstract/approximations.js";
import { type Appetite, type Primitive, primitive } from "../../domain/primitive.js";
import { aList, aNumber, anExactInteger, anything, aString } from "../../domain/types.js";
import { TextOutput } from "../../runtime/ports.js";
import type { Runtime } from "../../runtime/runtime.js";
import { type AnyPort, anOutputPort, usable } from "../ports/ports.js";
import { itemsOfList, refuse } from "../support/checks.js";
import { stringOf, textOf } from "../text/strings.js";
import type { Style } from "./atoms.js";
import { show } from "./printer.js";
import { keywordsOf } from "./records.js";

/** A tilde before white space drops it, up to a second line break. */
const DIRECTIVE = /~(?:(?=\s)[^\S\n]*(?:\n[^\S\n]*)?|\.[asv]|.|$)/gi;

const STYLES: ReadonlyMap<string, Style> = new Map([
  ["a", "display"],
  ["s", "write"],
  ["v", "print"],
  ["e", "print"],
]);
const RADIXES: ReadonlyMap<string, number> = new Map(Object.entries({ b: 2, o: 8, x: 16 }));
const FIXED_TEXT: ReadonlyMap<string, string> = new Map(Object.entries({ "%": "\n", n: "\n", "~": "~" }));

function shown(value: Value, style: Style, runtime: Runtime): string {
  return show(value, style, (bytes) => runtime.budget.reserve(bytes));
}

function converted(letter: string, value: Value, runtime: Runtime): string {
  const style = STYLES.get(letter);
  if (style !== undefined) return shown(value, style, runtime);
  if (RADIXES.has(letter) && aNumber.accepts(value)) return formatNumber(value, RADIXES.get(letter));
  if (letter === "c" && value instanceof Char) return String.fromCodePoint(value.code);
  return refuse(`~${letter} cannot show ${shown(value, "print", runtime)}`);
}

function format(template: string, values: readonly Value[], runtime: Runtime): string {
  let wanted = 0;
  const text = template.replace(DIRECTIVE, (directive) => {
    if (/^~\s/.test(directive)) return "";
    const letter = directive.slice(1).slice(-1).toLowerCase();
    return FIXED_TEXT.get(letter) ?? (wanted++ < values.length ? converted(letter, values[wanted - 1], runtime) : "");
  });
  if (wanted === values.length) return text;
  return refuse(`format string requires ${wanted} arguments, given ${values.length}`);
}

function appetiteOf(template: string): Appetite | undefined {
  const directives = (template.match(DIRECTIVE) ?? []).filter((directive) => !/^~[\s%n~]/i.test(directive));
  if (!directives.every((directive) => /^~\.?[asvebocx]/i.test(directive))) return undefined;
  return { least: directives.length, most: directives.length, surplus: "fails" };
}

function put(text: string, port: AnyPort | undefined, runtime: Runtime): Value {
  usable(port ?? runtime.currentOutput, TextOutput, "textual").write(text);
  return VOID;
}

const WRITES = { gives: Kind.Void, partial: true, effect: true, deep: true } as const;

function printing(name: string, style: Style, ending: string): Primitive {
  return primitive(name, {
    takes: [anything],
    optional: style === "print" ? [anOutputPort, anExactInteger] : [anOutputPort],
    run([value, port, depth], runtime) {
      const text = shown(value, style, runtime);
      return put((depth === 1 ? text.replace(/^'/, "") : text) + ending, port, runtime);
    },
    ...WRITES,
  });
}

/** Cuts or pads a text as the keyword arguments of racket/format ask. */
function fitted(text: string, options: ReadonlyMap<Value, Value>, runtime: Runtime): string {
  const size = (name: string, otherwise: number): number => {
    const given = options.get(name) ?? options.get("#:width");
    return typeof given === "number" ? given : otherwise;
  };
  const string = (name: string, otherwise: string): string => options.get(name)?.toString() ?? otherwise;
  const characters = Array.from(text);
  const most = size("#:max-width", Number.POSITIVE_INFINITY);
  if (characters.length > most) {
    const marker = string("#:limit-marker", "");
    const kept = Math.max(most - marker.length, 0);
    if (options.get("#:limit-prefix?")) return marker + characters.slice(characters.length - kept).join("");
    return characters.slice(0, kept).join("") + marker;
  }
  const missing = Math.max(size("#:min-width", 0) - characters.length, 0);
  const align = options.get("#:align");
  const before = align === "right" ? missing : align === "center" ? missing >> 1 : 0;
  const pad = string("#:pad-string", " ");
  runtime.budget.reserve(2 * missing);
  const left = "".padEnd(before, string("#:left-pad-string", pad));
  return left + text + "".padEnd(missing - before, string("#:right-pad-string", pad));
}

/** `~a` and its kin. */
function joining(name: string, style: Style): Primitive {
  return primitive(name, {
    takes: [],
    rest: anything,
    run(args, runtime) {
      const options = keywordsOf(args.at(-1));
      const count = args.length - Number(options.size > 0);
      const separator = options.get("#:separator")?.toString() ?? (style === "display" ? "" : " ");
      const texts = args.slice(0, count).map((value) => shown(value, style, runtime));
      return textOf(fitted(texts.join(separator), options, runtime), runtime);
    },
    gives: Kind.String,
    deep: true,
  });
}

export function formatPrimitives(): Primitive[] {
  const styles: Style[] = ["display", "write", "print"];
  return [
    ...styles.flatMap((style) => [printing(style, style, ""), printing(`${style}ln`, style, "\n")]),
    ...Array.from(STYLES, ([letter, style]) => joining(`~${letter}`, style)),
    printing("%student-println", "student", "\n"),
    primitive("%format", {
      takes: [aString, aList],
      run: ([{ codes }, values], runtime) =>
        textOf(format(stringOf(codes, runtime), itemsOfList(values, runtime, 1), runtime), runtime),
      gives([, values], heap) {
        elementsOf(values, heap);
        return heap.of(Kind.String);
      },
      fills: appetiteOf,
      partial: true,
      deep: true,
    }),
  ];
}
