;;; SRFI 60's names for operations on bits. Its lists of booleans start with the highest bit.
(shelf srfi-60 (uses srfi-151))

(define bitwise-merge bitwise-if)
(define any-bits-set? any-bit-set?)
(define log2-binary-factors first-set-bit)
(define copy-bit-field bit-field-replace)
(define rotate-bit-field bit-field-rotate)
(define reverse-bit-field bit-field-reverse)
(define (integer->list n #:optional (length (integer-length n))) (reverse (bits->list n length)))
(define (list->integer flags) (list->bits (reverse flags)))
(define (booleans->integer . flags) (list->integer flags))

(provides (srfi 60) any-bits-set? arithmetic-shift ash bit-count bit-field bit-set? bitwise-and bitwise-if bitwise-ior
  bitwise-merge bitwise-not bitwise-xor booleans->integer copy-bit copy-bit-field first-set-bit integer->list
  integer-length list->integer log2-binary-factors logand logbit? logcount logior lognot logtest logxor
  reverse-bit-field rotate-bit-field)
