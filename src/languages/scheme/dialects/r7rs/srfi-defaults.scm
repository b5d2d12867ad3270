;;; Chibi, for which much R7RS code is written, lets callers leave out some arguments that the SRFIs require.
(shelf r7rs-defaults)

(provides (srfi 95) sort sort!)

(define (%natural<? a b)
  (cond ((and (real? a) (real? b)) (< a b))
        ((and (string? a) (string? b)) (string<? a b))
        ((and (char? a) (char? b)) (char<? a b))
        (else (%declared 'sort 'true 'false))))

(define sort
  (case-lambda
    ((sequence) (sort sequence %natural<?))
    ((sequence before?) ((%from srfi-95 sort) sequence before?))
    ((sequence before? key) ((%from srfi-95 sort) sequence before? key))))

(define sort!
  (case-lambda
    ((sequence) (sort! sequence %natural<?))
    ((sequence before?) ((%from srfi-95 sort!) sequence before?))
    ((sequence before? key) ((%from srfi-95 sort!) sequence before? key))))
