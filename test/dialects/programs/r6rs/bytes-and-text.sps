#!r6rs
(import (rnrs))

(define (show . items) (for-each (lambda (item) (write item) (display " ")) items) (newline))
(define-syntax all (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(define-syntax fails? (syntax-rules () ((_ kind? expression) (guard (c (#t (kind? c))) expression (quote returned)))))

(define bytes (make-bytevector 12 0))
(bytevector-s16-set! bytes 1 -2 (endianness big))
(bytevector-u32-native-set! bytes 4 #xdeadbeef)
(bytevector-ieee-single-set! bytes 8 1.5 'big)
(show bytes (bytevector-s8-ref bytes 1) (bytevector-sint-ref bytes 1 'little 9) (bytevector-u64-ref bytes 2 'big))
(show (fails? assertion-violation? (bytevector-u16-set! bytes 0 65536 'big))
      (fails? assertion-violation? (bytevector-u32-native-ref bytes 2))
      (fails? assertion-violation? (bytevector-u16-ref bytes 11 'big)))
(bytevector-copy! bytes 4 bytes 5 4)
(show (bytevector->uint-list bytes 'big 3) (sint-list->bytevector '(-1 258) 'little 2) (bytevector=? bytes #vu8()))

(show (string->utf16 "a\x1F600;" 'little) (string->utf32 "\x3BB;"))
(show (utf16->string #vu8(255 254 97 0 61 216 0 222) 'big) (utf32->string #vu8(0 0 0 97 0 0 216 0) 'big))

(show (string-titlecase "don't sHOUT, one-time") (char-titlecase #\x1C4) (char-title-case? #\x1C5))
(show (map char-general-category (string->list "aZ5 (+\x20AC;")) (string-length (string-normalize-nfkd "\xFB01;\xE9;")))
(show #\nul #\esc #\x7f "tab\t\x1;" (map string->symbol '("a b" "1st" "->x" "+" "+a")))
