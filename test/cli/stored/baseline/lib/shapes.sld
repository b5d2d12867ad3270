(define-library (shapes)
  (export area label)
  (import (scheme base))
  (begin
    (define (square side) (* side side))
    (define (unused a) #| never #| called |# |# a)
    (define (area side) (square side 'é [list #\( "a ; string that is far longer than forty characters" '(1 2) 3 4 5 6]))
    (define (label shape) (string-append shape sufix))))
