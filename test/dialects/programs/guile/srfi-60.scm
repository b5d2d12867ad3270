(use-modules (srfi srfi-60))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(show (bitwise-if #b1100 #b1010 #b0101) (bitwise-merge -1 5 7) (any-bits-set? 4 11) (bit-count 255) (logcount -2)
      (map first-set-bit '(0 1 -2 40)) (log2-binary-factors (expt 2 100)) (integer-length -256)
      (bit-set? 2 4) (bit-set? 200 -1) (copy-bit 0 0 #t) (copy-bit 70 -1 #f)
      (bit-field #b1101101010 4 9) (copy-bit-field #b1101101010 -1 0 4) (ash -9 -1)
      (rotate-bit-field #b0110 1 2 4) (rotate-bit-field #b0111 -1 1 4) (rotate-bit-field 5 3 2 2)
      (reverse-bit-field #xa7 0 8) (reverse-bit-field 1 0 80)
      (integer->list 6) (integer->list 6 5) (list->integer '(#t #f #f)) (booleans->integer #t #t #f))
