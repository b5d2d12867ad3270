;;; The procedures on numbers and bytevectors that are not primitives.

(shelf r6rs-data (uses r6rs))

(define (div-and-mod x y) (values (div x y) (mod x y)))
(define (div0-and-mod0 x y) (values (div0 x y) (mod0 x y)))
(define (fxdiv-and-mod x y) (values (fxdiv x y) (fxmod x y)))
(define (fxdiv0-and-mod0 x y) (values (fxdiv0 x y) (fxmod0 x y)))
(define (fldiv-and-mod x y) (values (fldiv x y) (flmod x y)))
(define (fldiv0-and-mod0 x y) (values (fldiv0 x y) (flmod0 x y)))

(define (%with-carry n)
  (let ((carry (bitwise-arithmetic-shift (- n (least-fixnum)) (- (fixnum-width)))))
    (values (- n (bitwise-arithmetic-shift carry (fixnum-width))) carry)))

(define (fx+/carry a b c) (%with-carry (+ a b c)))
(define (fx-/carry a b c) (%with-carry (- a b c)))
(define (fx*/carry a b c) (%with-carry (+ (* a b) c)))

(define-syntax endianness (syntax-rules () ((_ name) 'name)))
(define (native-endianness) 'little)
