/** The benchmarks that come with the Stalin compiler: R4RS programs of up to 2,300 lines. */
import { execFileSync } from "node:child_process";
import { packageFiles, readPackageFile } from "./debian.js";
import type { Program } from "./program.js";

type Cut = readonly [from: string | RegExp, to: string];

const ONCE: Cut = [/\(do \(\(i 0 \(\+ i 1\)\)\) \(\(>?= i 10+\)\)(?![\s\S]*^\()/m, "(do ((i 0 (+ i 1))) ((= i 1))"];
const BENCHMARK_ONCE: Cut = [/^(\(run-benchmark\s+"\w+"\s+)\d+/m, "$11"];
const FEWER_INTEGRALS: Cut = ["(error-sum-of-squares 1000)", "(error-sum-of-squares 40)"];
const FEWER_SEARCHES: Cut = ["(n 1000)", "(n 20)"];
const FEWER_SORTS: Cut = ["(run-N-times 1000", "(run-N-times 2"];

/** Gives a silent program something to compare. */
const thenWrite = (expression: string): Cut => [/$/, `(write ${expression})\n`];
const COUNT_NODES: Cut = [/^ \((?:run-traverse|init-traverse)\)(?=\))/m, "$& (write (list (traverse *root*) *rand*))"];

/** For each program, the edits that bring its run down to about a second on a slow interpreter. */
const CUTS: Readonly<Record<string, readonly Cut[]>> = {
  boyer: [ONCE],
  conform: [BENCHMARK_ONCE],
  cpstak: [ONCE],
  ctak: [ONCE, ["(ctak 18 12 6)", "(ctak 14 10 6)"]],
  dderiv: [ONCE, thenWrite("(dderiv '(+ (* 3 x x) (* b x) 5))")],
  deriv: [ONCE, thenWrite("(deriv '(+ (* 3 x x) (* b x) 5))")],
  destruct: [ONCE, ["(do ((i n (- i 1))) ((= i 0))", "(do ((i n (- i 1))) ((= i 0) (write l))"]],
  dfa: [["(n-strings (read-int the-file))\n\t(ignore", "(n-strings (min 60 (read-int the-file)))\n\t(ignore"]],
  "div-iter": [ONCE, thenWrite("(iterative-div2 *ll*)")],
  "div-rec": [ONCE, thenWrite("(recursive-div2 *ll*)")],
  dynamic: [["(dynamic-benchmark 100)", "(dynamic-benchmark 1)"]],
  earley: [BENCHMARK_ONCE],
  fannkuch: [ONCE, ["(fannkuch 10)", "(fannkuch 7)"]],
  fft: [ONCE, thenWrite("(vector-ref *re* 1)")],
  fprint: [ONCE, thenWrite('(call-with-input-file "fprint.tst" read)')],
  fread: [ONCE, thenWrite("(fread)")],
  gold: [FEWER_SEARCHES],
  gold2: [FEWER_SEARCHES],
  graphs: [["(let ((n 7))\n (fold-over-rdg n 2 cons '()))", "(write (length (fold-over-rdg 4 2 cons '())))"]],
  hello: [],
  integ: [FEWER_INTEGRALS],
  integ2: [FEWER_INTEGRALS],
  lattice: [ONCE, ["(count-maps l4 l4)", "(write (count-maps l3 l4))"]],
  matrix: [BENCHMARK_ONCE],
  nboyer: [["(nboyer-benchmark 5)", "(nboyer-benchmark 0)"]],
  puzzle: [ONCE],
  rrr: [[/\(height 512\)\s+\(width 512\)/, "(height 12) (width 12)"]],
  sboyer: [["(sboyer-benchmark 5)", "(sboyer-benchmark 0)"]],
  scheme: [BENCHMARK_ONCE],
  simplex: [ONCE, [/2 1 1\)\s+#f\)/, "2 1 1))"], thenWrite("(test)")],
  sort: [FEWER_SORTS, thenWrite("(ok:sort (make-test-list 1 4) <)")],
  sort2: [FEWER_SORTS, thenWrite("(ok:sort (make-test-list 1 4) <)")],
  tak: [ONCE],
  takl: [ONCE],
  takr: [ONCE],
  tprint: [ONCE],
  traverse: [ONCE, ["(do ((i 50 (- i 1)))", "(do ((i 1 (- i 1)))"], COUNT_NODES],
  "traverse-init": [ONCE, COUNT_NODES],
};

const DATA_FILES: Readonly<Record<string, string>> = {
  dfa: "train2000.cform",
  dynamic: "dynamic-original.sc",
  fread: "fprint.tst",
};

export const STALIN_NAMES: readonly string[] = Object.keys(CUTS);

export function stalinProgram(name: string): Program {
  const paths = packageFiles("stalin");
  const locate = (file: string): string => {
    const path = paths.find((path) => path.replace(/\.gz$/, "").endsWith(`/benchmarks/${file}`));
    if (path === undefined) throw new Error(`Debian's stalin has no benchmarks/${file}`);
    return path;
  };
  const input = readPackageFile(locate(`${name}.sc`));
  const selected = execFileSync("sed", ["-f", locate("stalin.sed")], { input, encoding: "utf8" });
  const data = DATA_FILES[name];
  return {
    name,
    // The script selects Stalin's dialect, and adds a first line that needs Stalin's foreign function interface.
    text: selected.slice(selected.indexOf("\n") + 1),
    files: new Map(data === undefined ? [] : [[data, readPackageFile(locate(data))]]),
  };
}

/** The same program, with its repeat counts cut. */
export function shortStalinProgram(name: string): Program {
  const program = stalinProgram(name);
  const text = CUTS[name].reduce((text, [from, to]) => {
    const edited = text.replace(from, to);
    if (edited === text) throw new Error(`${name} has no ${from} to cut`);
    return edited;
  }, program.text);
  return { ...program, text };
}
