/** What stands for code that absint does not have. A run stops there, and an analysis goes on. */
import { BOOLEAN, INPUT, Kind, type Kinds, NUMBER, OUTPUT, PORT, REAL } from "../../data/kinds.js";
import { VOID } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aString, aSymbol } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";

/** Any other word, such as `list` or `unknown`, is an unknown value. */
const KINDS: ReadonlyMap<unknown, Kinds> = new Map(
  Object.entries({
    false: Kind.False,
    true: Kind.True,
    boolean: BOOLEAN,
    null: Kind.Null,
    void: Kind.Void,
    eof: Kind.Eof,
    integer: Kind.Integer,
    ratio: Kind.Ratio,
    float: Kind.Float,
    real: REAL,
    number: NUMBER,
    char: Kind.Char,
    string: Kind.String,
    symbol: Kind.Symbol,
    bytevector: Kind.Bytevector,
    "input-port": INPUT,
    "output-port": OUTPUT,
    port: PORT,
  }),
);

export const UNMODELLED_PRIMITIVES: readonly Primitive[] = [
  primitive("%declared", {
    takes: [aSymbol],
    rest: aSymbol,
    run([name]) {
      throw new Failed({ rule: "unmodelled", detail: `absint knows the name ${name}, but cannot run it` });
    },
    gives([, ...words], heap) {
      const each = words.flatMap((word) => heap.constants(word) ?? ["unknown"]);
      // It may raise, as any procedure of a real system may.
      heap.fail({ rule: "other" });
      return heap.of(each.reduce<Kinds>((all, word) => all | (KINDS.get(word) ?? Kind.Unknown), 0));
    },
    effect: true,
    unknown: true,
  }),
  // It marks a procedure that has an effect in a real system, and none here.
  primitive("%unmodelled-effect", { takes: [], run: () => VOID, gives: Kind.Void, effect: true }),
  primitive("%not-analysed", {
    takes: [aString],
    run([reason]) {
      throw new Failed({ rule: "unmodelled", detail: reason.toString() });
    },
    gives: Kind.Unknown,
    partial: true,
    effect: true,
    unknown: true,
  }),
];
