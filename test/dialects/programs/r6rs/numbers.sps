#!r6rs
(import (rnrs))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define-syntax all (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(define-syntax fails? (syntax-rules () ((_ kind? expression) (guard (c (#t (kind? c))) expression (quote returned)))))

(for-each (lambda (x y) (show (all (div-and-mod x y)) (all (div0-and-mod0 x y))))
          (list 23 23 -23 -23 7/2 -7.5 (expt 10 30))
          (list 5 -5 5 -5 -2/3 2.0 -7))
(show (/ 1.0 0) (/ -2.0 0) (/ 6 4) (fails? assertion-violation? (/ 1 0)) (fails? assertion-violation? (log 0)))
(show (real-valued? 2.0+0.0i) (rational-valued? +inf.0) (integer-valued? 4/2) (integer-valued? 'a))
(show 1e10 123456789.0 1e-4 0.25 -1.5e22 (number->string 1e21) (number->string 255 16))

(show (fixnum-width) (greatest-fixnum) (fixnum? (+ (greatest-fixnum) 1)) (fixnum? (least-fixnum)))
(show (fails? implementation-restriction-violation? (fx+ (greatest-fixnum) 1))
      (fails? implementation-restriction-violation? (fxarithmetic-shift-left 3 59)))
(show (all (fx+/carry (greatest-fixnum) 5 1)) (all (fx*/carry (least-fixnum) 7 -1)) (all (fxdiv0-and-mod0 -17 4)))
(show (fxif 12 10 5) (fxbit-count -9) (fxlength 1000) (fxfirst-bit-set 96) (fxcopy-bit 9 1 1) (fxbit-field 365 2 7))
(show (bitwise-rotate-bit-field #b100110 1 6 2) (bitwise-reverse-bit-field (expt 2 70) 60 72)
      (bitwise-copy-bit-field -1 4 80 0) (bitwise-bit-set? -2 500))
(show (all (fldiv-and-mod -7.5 2.0)) (flmod0 7.5 2.0) (flnumerator 0.375) (fldenominator 0.375) (fllog 1024.0 2.0))
