;;; Strings, symbols and characters.
(shelf mit)

(define (string . parts) (call-with-output-string (lambda (port) (for-each (cut %display <> port) parts))))
(define (symbol . parts) (%string->symbol (%apply string parts)))
(define symbol-append symbol)
(define (intern name) (%string->symbol (string-downcase name)))
(define (symbol>? a b) (symbol<? b a))
(define char->ascii char->integer)
(define ascii->char integer->char)
(define char-code char->integer)
(define (char-ascii? char) (< (char->integer char) 128))
(define (char-alphanumeric? char) (or (char-alphabetic? char) (char-numeric? char)))
(define char-set-member? char-set-contains?)
(define char-in-set? (lambda (char set) (char-set-contains? set char)))
(define char-set-diff+intersection! char-set-diff+intersection)
(define char-set-filter! char-set-filter)
(define char-set-intersection! char-set-intersection)
(define char-set-unfold! char-set-unfold)
(define char-set-union! char-set-union)
(define char-set-xor! char-set-xor)
(define list->char-set! list->char-set)
(define string->char-set! string->char-set)
(define ucs-range->char-set! ucs-range->char-set)
(define char-set-invert char-set-complement)
(define char-set:alphabetic char-set:letter)
(define char-set:numeric char-set:digit)
(define char-set:alphanumeric char-set:letter+digit)

(define %char-set (%from srfi-14 char-set))

; Its parts may be characters, strings, sets, or a predicate.
(define (char-set . parts)
  (fold (lambda (part set)
          (char-set-union set (cond ((procedure? part) (char-set-filter part char-set:ascii))
                                    ((exact-integer? part) (%char-set (integer->char part)))
                                    ((pair? part) (ucs-range->char-set (car part) (cdr part)))
                                    (else (->char-set part)))))
        (%char-set)
        parts))

(define %substring (%from common substring))
(define %string->symbol (%from common string->symbol))
(define %string->number (%from common string->number))
(define %list->string (%from common list->string))
(define %utf8->string (%from common utf8->string))

(define substring
  (case-lambda
    ((text) (string-copy text))
    ((text start) (string-copy text start))
    ((text start end) (if (default-object? end) (string-copy text start) (%substring text start end)))))

(define string->symbol
  (case-lambda
    ((text) (%string->symbol text))
    ((text start . end) (%string->symbol (apply substring text start end)))))

(define string->number
  (case-lambda
    ((text) (%string->number text))
    ((text radix) (%string->number text radix))
    ((text radix start . more) (%string->number (substring text start (%first-or more (string-length text))) radix))))

(define list->string
  (case-lambda
    ((chars) (%list->string chars))
    ((chars start . end) (apply substring (%list->string chars) start end))))

(define (utf8->string bytes . range) (apply %utf8->string bytes (if (> (length range) 2) (list-head range 2) range)))

(define (%matcher wanted)
  (cond ((char? wanted) (lambda (char) (char=? char wanted)))
        ((procedure? wanted) wanted)
        (else (lambda (char) (char-set-contains? wanted char)))))

(define (string-find-next-char text wanted #:optional (start 0) (end (string-length text)))
  (let ((wanted? (%matcher wanted)))
    (let loop ((index start))
      (and (< index end) (if (wanted? (string-ref text index)) index (loop (+ index 1)))))))

(define (string-find-previous-char text wanted #:optional (start 0) (end (string-length text)))
  (let ((wanted? (%matcher wanted)))
    (let loop ((index (- end 1)))
      (and (>= index start) (if (wanted? (string-ref text index)) index (loop (- index 1)))))))

(define string-find-next-char-in-set string-find-next-char)
(define string-index string-find-next-char)
(define (substring-find-next-char text start end char) (string-find-next-char text char start end))

; What is given says which characters to keep.
(define (%kept given) (%first-or given (lambda (char) (not (char-whitespace? char)))))

(define (string-trim-left text . kept)
  (string-tail text (or (string-find-next-char text (%kept kept)) (string-length text))))

(define (string-trim-right text . kept) (string-head text (+ (or (string-find-previous-char text (%kept kept)) -1) 1)))
(define (string-trim text . kept) (apply string-trim-left (apply string-trim-right text kept) kept))

(define %string-prefix? (%from common string-prefix?))
(define %string-suffix? (%from common string-suffix?))
(define %string-search-forward (%from common string-search-forward))
(define (string-prefix? prefix text . range) (%string-prefix? prefix (apply substring text range)))
(define (string-suffix? suffix text . range) (%string-suffix? suffix (apply substring text range)))
(define (substring? pattern text) (if (%string-search-forward pattern text) #t #f))

(define (string-search-forward pattern text #:optional (start 0) (end (string-length text)))
  (%string-search-forward pattern (string-head text end) start))

(define (string-search-all pattern text #:optional (start 0) (end (string-length text)))
  (let ((index (string-search-forward pattern text start end)))
    (if index (cons index (string-search-all pattern text (+ index 1) end)) '())))

(define (string-builder . options)
  (let ((port (open-output-string)))
    (case-lambda
      (() (get-output-string port))
      ((part)
       (case part
         ((result) (get-output-string port))
         ((count) (string-length (get-output-string port)))
         ((reset!) (set! port (open-output-string)))
         (else (%display part port)))))))

(define (string-splitter . options)
  (let ((delimiter (%property 'delimiter options (lambda () char-whitespace?)))
        (allow-runs? (%property 'allow-runs? options (lambda () #t))))
    (lambda (text #:optional (start 0) (end (string-length text)))
      (let loop ((start start))
        (if (< start end)
            (let ((stop (or (string-find-next-char text delimiter start end) end)))
              (if (and allow-runs? (= stop start))
                  (loop (+ stop 1))
                  (cons (%substring text start stop) (loop (+ stop 1)))))
            '())))))

(define (string-joiner* . options)
  (define (option key) (string (%property key options (lambda () ""))))
  (lambda (texts)
    (string-join (map (lambda (text) (string-append (option 'prefix) text (option 'suffix))) texts) (option 'infix))))

(define (string-joiner . options)
  (let ((join (%apply string-joiner* options))) (lambda texts (join texts))))
