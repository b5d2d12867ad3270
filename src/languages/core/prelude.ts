/** What every Core program may use without defining it. */
import { Source } from "../../ir/source.js";
import { tokenise } from "./lexer.js";
import { parse } from "./parser.js";
import type { Definition } from "./terms.js";

/**
 * `abort`, and `if`, `seq` and `negate` with all their arguments, are special forms that the lowering knows.
 * The definitions here give the last three a meaning as values.
 */
const PRELUDE = `
I x = x ;
K x y = x ;
K1 x y = y ;
S f g x = f x (g x) ;
compose f g x = f (g x) ;
twice f = compose f f ;

if condition consequent alternative = if condition consequent alternative ;
seq first second = seq first second ;
negate n = negate n ;
not b = if b False True ;

False = Pack{1,0} ;
True = Pack{2,0} ;
nil = Pack{1,0} ;
cons = Pack{2,2} ;
Nil = Pack{3,0} ;
Cons = Pack{4,2}
`;

export const FALSE_TAG = 1;
export const TRUE_TAG = 2;

export function preludeDefinitions(): Definition[] {
  return parse(tokenise(new Source("<prelude>", PRELUDE)).tokens);
}
