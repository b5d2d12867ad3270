;;; SRFI 143's fixnums. A result that is no fixnum is still right: it does not wrap round.
(shelf srfi-143 (uses srfi-151))

(define fx-width (%width))
(define fx-least (arithmetic-shift -1 (- fx-width 1)))
(define fx-greatest (bitwise-not fx-least))

(define fx=? =)
(define fx<? <)
(define fx>? >)
(define fx<=? <=)
(define fx>=? >=)
(define fxzero? zero?)
(define fxpositive? positive?)
(define fxnegative? negative?)
(define fxodd? odd?)
(define fxeven? even?)
(define fxmax max)
(define fxmin min)

(define fx+ +)
(define fx- -)
(define fx* *)
(define (fxneg n) (- n))
(define fxquotient quotient)
(define fxremainder remainder)
(define fxabs abs)
(define fxsquare square)
(define fxsqrt exact-integer-sqrt)

(define (%with-carry n)
  (let ((carry (arithmetic-shift (- n fx-least) (- fx-width))))
    (values (- n (arithmetic-shift carry fx-width)) carry)))

(define (fx+/carry a b c) (%with-carry (+ a b c)))
(define (fx-/carry a b c) (%with-carry (- a b c)))
(define (fx*/carry a b c) (%with-carry (+ (* a b) c)))

(define fxnot bitwise-not)
(define fxand bitwise-and)
(define fxior bitwise-ior)
(define fxxor bitwise-xor)
(define fxif bitwise-if)
(define fxarithmetic-shift arithmetic-shift)
(define fxarithmetic-shift-left arithmetic-shift)
(define (fxarithmetic-shift-right n count) (arithmetic-shift n (- count)))
(define fxbit-count bit-count)
(define fxlength integer-length)
(define fxbit-set? bit-set?)
(define fxcopy-bit copy-bit)
(define fxfirst-set-bit first-set-bit)
(define fxbit-field bit-field)
(define fxbit-field-rotate bit-field-rotate)
(define fxbit-field-reverse bit-field-reverse)

(provides (srfi 143) fixnum? fx* fx*/carry fx+ fx+/carry fx- fx-/carry fx-greatest fx-least fx-width fx<=? fx<? fx=?
  fx>=? fx>? fxabs fxand fxarithmetic-shift fxarithmetic-shift-left fxarithmetic-shift-right fxbit-count fxbit-field
  fxbit-field-reverse fxbit-field-rotate fxbit-set? fxcopy-bit fxeven? fxfirst-set-bit fxif fxior fxlength fxmax fxmin
  fxneg fxnegative? fxnot fxodd? fxpositive? fxquotient fxremainder fxsqrt fxsquare fxxor fxzero?)

(provides (scheme fixnum) fixnum? fx* fx*/carry fx+ fx+/carry fx- fx-/carry fx-greatest fx-least fx-width fx<=? fx<?
  fx=? fx>=? fx>? fxabs fxand fxarithmetic-shift fxarithmetic-shift-left fxarithmetic-shift-right fxbit-count
  fxbit-field fxbit-field-reverse fxbit-field-rotate fxbit-set? fxcopy-bit fxeven? fxfirst-set-bit fxif fxior fxlength
  fxmax fxmin fxneg fxnegative? fxnot fxodd? fxpositive? fxquotient fxremainder fxsqrt fxsquare fxxor fxzero?)
