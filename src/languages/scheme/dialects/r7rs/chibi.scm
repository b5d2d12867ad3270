;;; What (chibi) has beyond R7RS, as far as it can be said in Scheme.
(shelf chibi)

(define-syntax syntax-quote
  (syntax-rules ::: () ((_ datum) (%in-transformer (%syntax->data #'(... datum) (%environment #t)) 'datum))))

;; Identifiers can only be told from symbols while a macro is being expanded.
(define-syntax %in-transformer
  (syntax-rules () ((_ there elsewhere) (if (%expanding?) there elsewhere))))

(define (%expanding?) (guard (failure (#t #f)) (%environment #t) #t))

(define-syntax protect
  (syntax-rules () ((_ . parts) (guard . parts))))

(define-syntax protect-aux
  (syntax-rules () ((_ . parts) (%opaque "protect-aux is internal to Chibi" . parts))))

(define-syntax exception-protect
  (syntax-rules () ((_ expression final ...) (with-exception-protect (lambda () expression) (lambda () final ...)))))

(define (with-exception-protect thunk finish)
  (let ((result (guard (condition (#t (finish) (raise condition))) (thunk))))
    (finish)
    result))

(define-syntax let-optionals*
  (syntax-rules ()
    ((_ given () . body) (let () given . body))
    ((_ given ((name default) . more) . body)
     (let* ((left given)
            (name (if (pair? left) (car left) default)))
       (let-optionals* (if (pair? left) (cdr left) '()) more . body)))
    ((_ given (name . more) . body)
     (let-optionals* given ((name (error "too few arguments: none for" 'name)) . more) . body))
    ((_ given rest . body) (let ((rest given)) . body))))

(define-syntax define-auxiliary-syntax
  (syntax-rules () ((_ name) (define-syntax name (syntax-rules ())))))

(define (identifier? object) (or (symbol? object) ((%from common identifier?) object)))
(define (identifier->symbol name) (syntax->datum name))
(define (symbol->identifier symbol context) (datum->syntax context symbol))

(define (datum->syntax context datum)
  (%in-transformer (let* ((use (%environment #t))
                          (name (%data->syntax use context #f)))
                     (%syntax->data ((%from common datum->syntax) name datum) use))
                   datum))

(define (make-renamer environment) (lambda (name) (make-syntactic-closure environment '() name)))
(define (cons-source head tail source) (cons head tail))

(define (append2 front back) (append front back))
(define (apply1 procedure arguments) (apply procedure arguments))
(define (gcd2 a b) (gcd a b))
(define (lcm2 a b) (lcm a b))
(define (ln number) (log number))
(define (atan1 number) (atan number))
(define (complex-real number) (real-part number))
(define (complex-imag number) (imag-part number))
(define (ratio-numerator ratio) (numerator ratio))
(define (ratio-denominator ratio) (denominator ratio))
(define (exact-sqrt number) (call-with-values (lambda () (exact-integer-sqrt number)) cons))
(define (digit-char digit) (string-ref (number->string digit 36) 0))

(define (fixnum? object) (and (exact-integer? object) (<= (- (expt 2 62)) object (- (expt 2 62) 1))))
(define (bignum? object) (and (exact-integer? object) (not (fixnum? object))))
(define (flonum? object) (and (real? object) (inexact? object)))
(define (ratio? object) (and (rational? object) (exact? object) (not (integer? object))))
(define (%chibi-complex? object) (and (number? object) (not (real? object))))
(define (exact-complex? object) (and (%chibi-complex? object) (exact? object)))

;; The number of pairs, or #f for a cycle.
(define (length* items)
  (let walk ((fast items) (slow items) (count 0))
    (if (pair? fast)
        (let ((fast (cdr fast))
              (slow (if (and (odd? count) (pair? slow)) (cdr slow) slow)))
          (and (not (eq? fast slow)) (walk fast slow (+ count 1))))
        count)))

(define (string-concatenate strings #:optional (separator #f))
  (let ((port (open-output-string)))
    (let walk ((strings strings) (first? #t))
      (when (pair? strings)
        (when (and separator (not first?)) (write-string separator port))
        (write-string (car strings) port)
        (walk (cdr strings) #f)))
    (get-output-string port)))

(define (string-cmp a b fold?)
  (let ((a (if fold? (string-foldcase a) a))
        (b (if fold? (string-foldcase b) b)))
    (cond ((string<? a b) -1) ((string<? b a) 1) (else 0))))

(define (substring text start #:optional (end #f)) (string-copy text start (or end (string-length text))))
(define (subbytes bytes start #:optional (end #f)) (bytevector-copy bytes start (or end (bytevector-length bytes))))

;; A string cursor is an index here. In Chibi it is a type of its own, so an analysis cannot trust the test for one.
(define (string-cursor? object) (and (exact-integer? object) (not (%either))))
(define (string-cursor-start text) 0)
(define (string-cursor-end text) (string-length text))
(define (string-cursor-next text cursor) (+ cursor 1))
(define (string-cursor-prev text cursor) (- cursor 1))
(define (string-cursor-ref text cursor) (string-ref text cursor))
(define (string-cursor-set! text cursor char) (string-set! text cursor char))
(define (string-cursor-offset cursor) cursor)
(define (string-index->cursor text index) index)
(define (string-cursor->index text cursor) cursor)
(define (substring-cursor text start #:optional (end #f)) (substring text start end))
(define (string-size text) (bytevector-length (string->utf8 text)))
(define string-cursor=? (%from common =))
(define string-cursor<? (%from common <))
(define string-cursor>? (%from common >))
(define string-cursor<=? (%from common <=))
(define string-cursor>=? (%from common >=))

(define (port-open? port) (if (input-port? port) (input-port-open? port) (output-port-open? port)))
(define (flush-output #:optional (port (current-output-port))) (flush-output-port port))

(define (%chibi-write-string text count #:optional (port (current-output-port)))
  (let ((bytes (if (string? text) (string->utf8 text) text)))
    (write-string (utf8->string bytes 0 (if (number? count) count (bytevector-length bytes))) port)
    (bytevector-length bytes)))

(define (%chibi-call/cc receiver) (call/cc receiver))
(define (%chibi-with-exception-handler handler thunk) (with-exception-handler handler thunk))
(define (%chibi-values results) (apply values results))
(define (%chibi-number->string number) (number->string number))
