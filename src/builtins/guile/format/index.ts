/** `format` in Common Lisp's style, as (ice-9 format) has it. */
import { Kind } from "../../../data/kinds.js";
import { brief, display, write } from "../../../data/printer/index.js";
import { Char, itemsOf, Text, type Value } from "../../../data/values.js";
import { elementsOf } from "../../../domain/abstract/approximations.js";
import { type Appetite, type Primitive, primitive } from "../../../domain/primitive.js";
import { aList, aString } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { decline, itemsOfList, refuse } from "../../support/checks.js";
import { stringOf, textOf } from "../../text/strings.js";
import { GUILE_PRINTERS, type Printers } from "../notation.js";
import { appetiteOf } from "./appetite.js";
import { type Directive, type Parameter, type Piece, piecesOf } from "./directives.js";
import { field, Settings } from "./fields.js";

class Arguments {
  next = 0;

  constructor(private readonly values: readonly Value[]) {}

  static of(list: Value): Arguments {
    return new Arguments(itemsOf(list) ?? refuse(`the directive needs a list, but gets ${brief(list)}`));
  }

  get left(): number {
    return this.values.length - this.next;
  }

  take(): Value {
    return this.next >= 0 && this.left > 0 ? this.values[this.next++] : refuse("the template needs more arguments");
  }
}

const REPEATED: ReadonlyMap<string, string> = new Map(
  Object.entries({ "%": "\n", n: "\n", "~": "~", _: " ", "/": "\t", "|": "\f" }),
);

/** These bound the work of one call, which a budget of steps does not see. */
const MOST_COLUMNS = 100_000;
const MOST_DIRECTIVES = 10_000_000;
const MOST_DEPTH = 500;

class Formatter {
  text = "";
  private work = 0;
  private depth = 0;
  private readonly printers: Printers;

  constructor(
    private readonly runtime: Runtime,
    printers: Printers,
  ) {
    const reserve = (bytes: number): void => runtime.budget.reserve(bytes);
    this.printers = {
      display: (value) => printers.display(value, reserve),
      write: (value) => printers.write(value, reserve),
    };
  }

  /** False if a `~^` ended it. */
  run(pieces: readonly Piece[], args: Arguments): boolean {
    this.work += pieces.length + 1;
    if (this.work > MOST_DIRECTIVES || ++this.depth > MOST_DEPTH) refuse("the template does not end");
    const finished = pieces.every((piece) => (typeof piece === "string" ? this.put(piece) : this.obey(piece, args)));
    this.depth--;
    return finished;
  }

  private put(text: string): true {
    this.runtime.budget.reserve(2 * text.length);
    this.text += text;
    return true;
  }

  private obey(directive: Directive, args: Arguments): boolean {
    const { letter, colon, at } = directive;
    const settings = new Settings(directive.parameters.map((parameter) => settingOf(parameter, args)));
    const count = settings.number(0);
    switch (letter) {
      case "":
        return refuse("the template ends in a tilde");
      case "!":
        return true;
      case "&":
        return this.put("\n".repeat(Math.max(0, (count ?? 1) - (this.column() === 0 ? 1 : 0))));
      case "t":
        return this.tabulate(at, settings);
      case "*":
        args.next = at ? (count ?? 0) : args.next + (colon ? -1 : 1) * (count ?? 1);
        return args.left >= 0 || refuse("the template needs more arguments");
      case "p":
        if (colon) args.next--;
        return this.put(args.take() === 1 ? (at ? "y" : "") : at ? "ies" : "s");
      case "^":
        return (count ?? args.left) !== 0;
      case "?":
      case "k":
        this.run(templateOf(args.take()), at ? args : Arguments.of(args.take()));
        return true;
      case "(":
        return this.changeCase(directive, args);
      case "[":
        return this.run(chosen(directive, count, args), args);
      case "{":
        return this.iterate(directive, count ?? Infinity, at ? args : Arguments.of(args.take()));
    }
    const shown =
      REPEATED.get(letter)?.repeat(Math.max(0, count ?? 1)) ??
      field(directive, settings, () => args.take(), this.printers);
    return this.put(shown ?? decline(`the directive ~${letter} is not modelled`));
  }

  private column(): number {
    return this.text.length - this.text.lastIndexOf("\n") - 1;
  }

  private tabulate(relative: boolean, settings: Settings): true {
    const [first, step, column] = [settings.number(0) ?? 1, settings.number(1) ?? 1, this.column()];
    const wanted = relative ? column + first : Math.max(column, first);
    const past = step > 0 ? (wanted - (relative ? 0 : first)) % step : 0;
    return this.put(settings.character(2).repeat(Math.max(0, wanted + (past === 0 ? 0 : step - past) - column)));
  }

  private changeCase({ colon, at, clauses }: Directive, args: Arguments): boolean {
    const start = this.text.length;
    const finished = this.run(clauses[0], args);
    const lower = this.text.slice(start).toLowerCase();
    const raised = colon && at ? /.+/gs : colon ? /(?<!\p{L})\p{L}/gu : at ? /\p{L}/u : /$^/;
    this.text = this.text.slice(0, start) + lower.replace(raised, (letters) => letters.toUpperCase());
    return finished;
  }

  private iterate({ colon, clauses: [body] }: Directive, most: number, args: Arguments): true {
    for (let round = 0; round < most && args.left > 0; round++) {
      if (!this.run(body, colon ? Arguments.of(args.take()) : args) && !colon) break;
    }
    return true;
  }
}

function settingOf(parameter: Parameter, args: Arguments): number | string | undefined {
  if (typeof parameter === "object") return parameter.character;
  const value = parameter === "v" ? args.take() : parameter === "#" ? args.left : parameter;
  if (value instanceof Char) return String.fromCodePoint(value.code);
  if (value === undefined || value === false) return undefined;
  return typeof value === "number" && Math.abs(value) <= MOST_COLUMNS
    ? value
    : refuse(`${brief(value)} is no parameter`);
}

function templateOf(value: Value): Piece[] {
  return value instanceof Text ? piecesOf(value.toString()) : refuse(`${brief(value)} is no template`);
}

function chosen({ colon, at, clauses, hasDefault }: Directive, count: number | undefined, args: Arguments): Piece[] {
  const value = count ?? args.take();
  if (colon) return clauses[value === false ? 0 : 1] ?? [];
  if (!at)
    return (typeof value === "number" ? clauses[value] : undefined) ?? (hasDefault ? clauses[clauses.length - 1] : []);
  if (value === false) return [];
  args.next--;
  return clauses[0];
}

function formatting(
  name: string,
  printers: Printers,
  surplusOf: (pieces: readonly Piece[]) => Appetite["surplus"],
): Primitive {
  return primitive(name, {
    takes: [aString, aList],
    run([{ codes }, values], runtime) {
      const [formatter, args] = [new Formatter(runtime, printers), new Arguments(itemsOfList(values, runtime, 1))];
      const pieces = piecesOf(stringOf(codes, runtime));
      formatter.run(pieces, args);
      if (args.left > 0 && surplusOf(pieces) !== "ignored")
        refuse(`the template leaves ${args.left} of its arguments unused`);
      return textOf(formatter.text, runtime);
    },
    gives([, values], heap) {
      elementsOf(values, heap);
      return heap.of(Kind.String);
    },
    fills: (template) => appetiteOf(template, surplusOf),
    partial: true,
    deep: true,
  });
}

/** A system that minds surplus arguments does so only if the template has none but the directives that it `counts`. */
function minding(counts: string, surplus: Appetite["surplus"]): (pieces: readonly Piece[]) => Appetite["surplus"] {
  return (pieces) =>
    pieces.every((piece) => typeof piece === "string" || counts.includes(piece.letter)) ? surplus : "ignored";
}

export function formatPrimitives(): Primitive[] {
  return [
    formatting("%format-fully", { display, write }, minding("aswcdboxrfe$%n&t~?", "fails")),
    formatting("%format", GUILE_PRINTERS, () => "ignored"),
    formatting("%simple-format", GUILE_PRINTERS, minding("as%~", "fails")),
    // Guile's own `format` is the simple one, but becomes the full one when any module loads that.
    formatting("%guile-format", GUILE_PRINTERS, minding("as%~", "fails-alone")),
  ];
}
