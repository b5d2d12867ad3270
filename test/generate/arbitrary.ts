import fc from "fast-check";
import { type Grammar, Hole } from "./hole.js";
import { type Code, render, shrinks } from "./tree.js";
import { EFFECT } from "./types.js";

export interface Language {
  readonly grammar: Grammar;
  /** The size of a top-level expression. */
  readonly size: number;
  program(top: Hole): Code;
  /** Puts a program's header and the helpers that it uses before it. */
  complete(text: string): string;
}

/** Programs as text. Each carries its tree as its context, for shrinking. */
export class Programs extends fc.Arbitrary<string> {
  constructor(private readonly language: Language) {
    super();
  }

  override generate(random: fc.Random): fc.Value<string> {
    const { grammar, size, program } = this.language;
    return this.valueFor(program(new Hole({ grammar, random, names: 0 }, EFFECT, [], size)));
  }

  override canShrinkWithoutContext(_value: unknown): _value is string {
    return false;
  }

  override shrink(_text: string, tree: unknown): fc.Stream<fc.Value<string>> {
    return fc.stream(shrinks(tree as Code)).map((smaller) => this.valueFor(smaller));
  }

  private valueFor(tree: Code): fc.Value<string> {
    return new fc.Value(this.language.complete(render(tree)), tree);
  }
}

/** The helpers that the text uses, directly or through later helpers, and then the text. */
export function withHelpers(helpers: readonly (readonly [uses: RegExp, definition: string])[], text: string): string {
  return helpers.reduceRight((text, [uses, definition]) => (uses.test(text) ? `${definition}\n${text}` : text), text);
}
