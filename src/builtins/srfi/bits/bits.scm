;;; SRFI 151's operations on the bits of exact integers, beyond the common shelf's.
(shelf srfi-151 (uses srfi))

(define (bitwise-eqv . numbers) (fold (lambda (a b) (bitwise-not (bitwise-xor a b))) -1 numbers))
(define (bitwise-nand a b) (bitwise-not (bitwise-and a b)))
(define (bitwise-nor a b) (bitwise-not (bitwise-ior a b)))
(define (bitwise-andc1 a b) (bitwise-and (bitwise-not a) b))
(define (bitwise-andc2 a b) (bitwise-and a (bitwise-not b)))
(define (bitwise-orc1 a b) (bitwise-ior (bitwise-not a) b))
(define (bitwise-orc2 a b) (bitwise-ior a (bitwise-not b)))
(define (bitwise-if mask ones zeros) (bitwise-ior (bitwise-and mask ones) (bitwise-andc1 mask zeros)))

;;; Single bits

(define bit-set? logbit?)
(define any-bit-set? logtest)
(define (every-bit-set? bits n) (= bits (bitwise-and bits n)))
(define (first-set-bit n) (- (integer-length (abs (bitwise-and n (- n)))) 1))
(define (copy-bit index n set?) (bitwise-if (%mask index (+ index 1)) (if set? -1 0) n))
(define (bit-swap i j n) (copy-bit i (copy-bit j n (bit-set? i n)) (bit-set? j n)))

;;; Fields

(define (%mask start end)
  (if (<= 0 start end)
      (- (arithmetic-shift 1 end) (arithmetic-shift 1 start))
      (%refuse "this is no range of bits:" start end)))

(define (bit-field n start end) (arithmetic-shift (bitwise-and n (%mask start end)) (- start)))
(define (bit-field-any? n start end) (any-bit-set? (%mask start end) n))
(define (bit-field-every? n start end) (every-bit-set? (%mask start end) n))
(define (bit-field-clear n start end) (bitwise-andc2 n (%mask start end)))
(define (bit-field-set n start end) (bitwise-ior n (%mask start end)))
(define (bit-field-replace-same n source start end) (bitwise-if (%mask start end) source n))
(define (bit-field-replace n source start end) (bit-field-replace-same n (arithmetic-shift source start) start end))

(define (bit-field-rotate n count start end)
  (let ((field (bit-field n start end)) (width (- end start)))
    (if (= width 0)
        n
        (let ((left (modulo count width)))
          (bit-field-replace n (bitwise-ior (arithmetic-shift field left) (arithmetic-shift field (- left width)))
                             start end)))))

(define (bit-field-reverse n start end)
  (bit-field-replace n (list->bits (reverse (bits->list (bit-field n start end) (- end start)))) start end))

;;; Bits as booleans, the lowest first

(define (bits->list n #:optional (length (integer-length n)))
  (list-tabulate length (lambda (index) (bit-set? index n))))

(define (bits->vector n #:optional (length (integer-length n))) (list->vector (bits->list n length)))
(define (list->bits flags) (fold-right (lambda (set? higher) (+ higher higher (if set? 1 0))) 0 flags))
(define (vector->bits flags) (list->bits (vector->list flags)))
(define (bits . flags) (list->bits flags))
(define (bitwise-fold f initial n) (fold f initial (bits->list n)))
(define (bitwise-for-each f n) (for-each f (bits->list n)))
(define (bitwise-unfold stop? set? next seed) (list->bits (unfold stop? set? next seed)))

(define (make-bitwise-generator n)
  (let ((index -1))
    (lambda ()
      (set! index (+ index 1))
      (bit-set? index n))))

(provides (srfi 151) any-bit-set? arithmetic-shift bit-count bit-field bit-field-any? bit-field-clear bit-field-every?
  bit-field-replace bit-field-replace-same bit-field-reverse bit-field-rotate bit-field-set bit-set? bit-swap bits
  bits->list bits->vector bitwise-and bitwise-andc1 bitwise-andc2 bitwise-eqv bitwise-fold bitwise-for-each bitwise-if
  bitwise-ior bitwise-nand bitwise-nor bitwise-not bitwise-orc1 bitwise-orc2 bitwise-unfold bitwise-xor copy-bit
  every-bit-set? first-set-bit integer-length list->bits make-bitwise-generator vector->bits)

(provides (scheme bitwise) any-bit-set? arithmetic-shift bit-count bit-field bit-field-any? bit-field-clear
  bit-field-every? bit-field-replace bit-field-replace-same bit-field-reverse bit-field-rotate bit-field-set bit-set?
  bit-swap bits bits->list bits->vector bitwise-and bitwise-andc1 bitwise-andc2 bitwise-eqv bitwise-fold
  bitwise-for-each bitwise-if bitwise-ior bitwise-nand bitwise-nor bitwise-not bitwise-orc1 bitwise-orc2 bitwise-unfold
  bitwise-xor copy-bit every-bit-set? first-set-bit integer-length list->bits make-bitwise-generator vector->bits)
