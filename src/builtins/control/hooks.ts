/** What the library needs of the kernel: ways to fail, and a model of unknown code. */
import { BOOLEAN, Kind, PORT } from "../../data/kinds.js";
import { brief } from "../../data/printer/index.js";
import { itemsOf, listOf, Text, type Value } from "../../data/values.js";
import { anyListOf } from "../../domain/abstract/approximations.js";
import { type Declaration, type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { anything, aString, aSymbol } from "../../domain/types.js";
import { Failed, type Failure } from "../../runtime/failure.js";

/** The most characters of one irritant that a message shows. */
const IRRITANT_LENGTH = 400;

function complaint(value: Value, message: Value, irritants: Value): string {
  const written = (irritant: Value): string => brief(irritant, IRRITANT_LENGTH);
  if (message === false) return `uncaught exception: ${written(value)}`;
  const heading = message instanceof Text || typeof message === "string" ? message.toString() : written(message);
  return [heading, ...(itemsOf(irritants) ?? [irritants]).map(written)].join(" ");
}

function alwaysFails(name: string, failure: Failure<never>): Primitive {
  return primitive(name, {
    takes: [],
    run() {
      throw new Failed(failure);
    },
    gives(_, heap) {
      heap.fail(failure);
      return heap.bottom;
    },
    ends: "failing",
  });
}

/** An analysis can stand in for code that it does not have. A run cannot. */
function analysisOnly(name: string, takes: readonly Type[], gives: Declaration["gives"]): Primitive {
  return primitive(name, {
    takes,
    run() {
      throw new Failed({ rule: "unmodelled", detail: "unknown code cannot be run" });
    },
    gives,
    effect: true,
    unknown: true,
  });
}

export const IDENTITY_DEEP = primitive("%deep", {
  takes: [anything],
  run: ([value]) => value,
  gives: ([value]) => value,
  deep: true,
});

export const HOOK_PRIMITIVES: readonly Primitive[] = [
  primitive("%uncaught", {
    takes: [anything, anything, anything],
    run([value, message, irritants]) {
      throw new Failed({ rule: "uncaught-exception", value, detail: complaint(value, message, irritants) });
    },
    gives([value], heap) {
      heap.fail({ rule: "uncaught-exception", value });
      return heap.bottom;
    },
    ends: "failing",
    deep: true,
  }),
  primitive("%wrong-type", {
    takes: [aSymbol, aString, anything],
    run([subject, expected, value]) {
      throw new Failed({ rule: "wrong-type", subject, detail: expected.toString(), value });
    },
    gives([subjects, expected, value], heap) {
      const detail = heap.constants(expected)?.join(" or ") ?? "a value of another type";
      for (const subject of heap.constants(subjects) ?? [undefined]) {
        heap.fail({ rule: "wrong-type", subject: subject?.toString(), detail, value });
      }
      return heap.bottom;
    },
    ends: "failing",
  }),
  alwaysFails("%permission-denied", { rule: "permission-denied" }),
  alwaysFails("%abort", { rule: "uncaught-exception", detail: "abort" }),
  IDENTITY_DEEP,
  primitive("%culprits", {
    takes: [],
    run: (_, { culprits }) => listOf(culprits),
    gives: (_, heap) => anyListOf(heap.of(Kind.String | Kind.Integer | Kind.Char | PORT), heap),
    effect: true,
  }),
  // Whether a module runs with its other submodules. Only the witness run of a project has it so.
  primitive("%testing?", { takes: [], run: () => false, gives: BOOLEAN }),
  // Only the sandbox of a witness run says that it is.
  primitive("%witnessing?", { takes: [], run: () => false, gives: Kind.False }),
  // Systems differ, or absint cannot tell. A witness must hold for both answers.
  primitive("%some-irritants", {
    takes: [],
    run: () => listOf([0, 0, 0]),
    gives: (_, heap) => anyListOf(heap.datum(), heap),
  }),
  primitive("%either", { takes: [], run: () => false, gives: BOOLEAN }),
  // It guards what only an analysis needs, and every run does without.
  primitive("%analysing?", { takes: [], run: () => false, gives: BOOLEAN }),
  analysisOnly("%escape", [anything], ([value], heap) => {
    heap.escape(value);
    return heap.of(Kind.Void);
  }),
  analysisOnly("%escaped", [], (_, heap) => heap.escaped()),
  analysisOnly("%unknown", [], (_, heap) => heap.of(Kind.Unknown)),
];
