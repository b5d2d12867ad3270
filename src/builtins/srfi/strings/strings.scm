;;; SRFI 13: the string procedures that call others, or that walk lists.
(shelf srfi-13 (uses srfi srfi-14))

; Adds a start and an end to the parameters, which are those of a range of the string `text`.
(define-syntax define-on-range
  (syntax-rules ()
    ((_ (name required ...) (optional ...) (text start end) body ...)
     (define (name required ... #:optional optional ... (start 0) (end (string-length text)))
       (%check-range text start end)
       (let () body ...)))))

(define (%matches? wanted char)
  (cond ((char? wanted) (char=? wanted char))
        ((procedure? wanted) (wanted char))
        ((char-set? wanted) (char-set-contains? wanted char))
        (else (%wrong-type 'string-index "a character, a set of characters or a predicate" wanted))))

;;; Searching

(define-on-range (string-any wanted text) () (text start end)
  (%across or (index start end) (%matches? wanted (string-ref text index))))

(define-on-range (string-every wanted text) () (text start end)
  (%across and (index start end) (%matches? wanted (string-ref text index))))

(define-on-range (string-index text wanted) () (text start end)
  (%first-index (index start end) (%matches? wanted (string-ref text index))))

(define-on-range (string-index-right text wanted) () (text start end)
  (%last-index (index start end) (%matches? wanted (string-ref text index))))

(define-on-range (string-skip text unwanted) () (text start end)
  (%first-index (index start end) (not (%matches? unwanted (string-ref text index)))))

(define-on-range (string-skip-right text unwanted) () (text start end)
  (%last-index (index start end) (not (%matches? unwanted (string-ref text index)))))

(define-on-range (string-count text wanted) () (text start end)
  (string-fold (lambda (char count) (if (%matches? wanted char) (+ count 1) count)) 0 text start end))

;;; Selecting

(define substring/shared substring)

(define-on-range (string-trim text) ((unwanted char-whitespace?)) (text start end)
  (substring text (or (string-skip text unwanted start end) end) end))

(define-on-range (string-trim-right text) ((unwanted char-whitespace?)) (text start end)
  (let ((last (string-skip-right text unwanted start end)))
    (substring text start (if last (+ last 1) start))))

(define-on-range (string-trim-both text) ((unwanted char-whitespace?)) (text start end)
  (string-trim-right text unwanted (or (string-skip text unwanted start end) end) end))

; The SRFI long had the string first, and some implementations still take that order.
(define-syntax define-sieve
  (syntax-rules ()
    ((_ name sieve)
     (define (name a b #:optional (start 0) (end (string-length (if (string? a) a b))))
       (define (sift wanted text)
         (list->string (sieve (lambda (char) (%matches? wanted char)) (string->list text start end))))
       (if (string? a) (sift b a) (sift a b))))))

(define-sieve string-filter filter)
(define-sieve string-delete filter-not)

(define-on-range (string-tokenize text) ((wanted char-set:graphic)) (text start end)
  (let loop ((start start))
    (let ((first (string-index text wanted start end)))
      (if first
          (let ((after (or (string-skip text wanted first end) end)))
            (cons (substring text first after) (loop after)))
          '()))))

;;; Comparing

(define-syntax define-comparison
  (syntax-rules ()
    ((_ name prefix-length before? same?)
     (define (name a b if-less if-equal if-greater
                   #:optional (start 0) (end (string-length a)) (b-start 0) (b-end (string-length b)))
       (let ((index (+ start (prefix-length a b start end b-start b-end))))
         (cond ((before? a b start end b-start b-end) (if-less index))
               ((same? a b start end b-start b-end) (if-equal index))
               (else (if-greater index))))))))

(define-comparison string-compare string-prefix-length string< string=)
(define-comparison string-compare-ci string-prefix-length-ci string-ci< string-ci=)

(define-on-range (string-hash text) ((bound 0)) (text start end)
  (let ((hash (%hash (substring text start end))))
    (if (= bound 0) hash (modulo hash bound))))

(define-on-range (string-hash-ci text) ((bound 0)) (text start end)
  (string-hash (string-downcase (string-upcase text start end)) bound))

;;; Changing in place

(define-on-range (string-reverse! text) () (text start end) (string-copy! text start (string-reverse text start end)))
(define-on-range (string-upcase! text) () (text start end) (string-copy! text start (string-upcase text start end)))
(define-on-range (string-downcase! text) () (text start end) (string-copy! text start (string-downcase text start end)))

(define-on-range (string-titlecase! text) () (text start end)
  (string-copy! text start (string-titlecase text start end)))

(define-on-range (string-map! f text) () (text start end)
  (%upwards (index start end) (string-set! text index (f (string-ref text index)))))

(define string-xcopy!
  (case-lambda
    ((target at text from) (string-copy! target at (xsubstring text from)))
    ((target at text from to) (string-copy! target at (xsubstring text from to)))
    ((target at text from to start) (string-copy! target at (xsubstring text from to start)))
    ((target at text from to start end) (string-copy! target at (xsubstring text from to start end)))))

;;; Joining

(define string-append/shared string-append)
(define (reverse-list->string chars) (string-reverse (list->string chars)))
(define (string-tabulate char-at length) (list->string (list-tabulate length char-at)))
(define string-concatenate/shared string-concatenate)

(define (string-concatenate-reverse texts #:optional (last "") (end (string-length last)))
  (string-append (string-concatenate (reverse texts)) (substring last 0 end)))

(define string-concatenate-reverse/shared string-concatenate-reverse)

(define %join (%from common string-join))

(define (string-join texts #:optional (between " ") (grammar 'infix))
  (let ((joined (%join texts between)))
    (case grammar
      ((infix) joined)
      ((strict-infix) (if (null? texts) (%refuse "strict-infix needs at least one string") joined))
      ((prefix) (if (null? texts) joined (string-append between joined)))
      ((suffix) (if (null? texts) joined (string-append joined between)))
      (else (%wrong-type 'string-join "infix, strict-infix, prefix or suffix" grammar)))))

;;; Folding and mapping

(define-on-range (string-fold f initial text) () (text start end)
  (let loop ((index start) (result initial))
    (if (< index end) (loop (+ index 1) (f (string-ref text index) result)) result)))

(define-on-range (string-fold-right f initial text) () (text start end)
  (let loop ((index (- end 1)) (result initial))
    (if (>= index start) (loop (- index 1) (f (string-ref text index) result)) result)))

(define (string-unfold stop? item next seed #:optional (base "") (final (lambda (seed) "")))
  (let loop ((seed seed) (chars '()))
    (if (stop? seed)
        (string-append base (reverse-list->string chars) (final seed))
        (let ((char (item seed))) (loop (next seed) (cons char chars))))))

(define (string-unfold-right stop? item next seed #:optional (base "") (final (lambda (seed) "")))
  (let loop ((seed seed) (chars '()))
    (if (stop? seed)
        (string-append (final seed) (list->string chars) base)
        (let ((char (item seed))) (loop (next seed) (cons char chars))))))

(define-on-range (string-for-each-index f text) () (text start end) (%upwards (index start end) (f index)))

; These take R7RS's further strings too, since a program may import both libraries.
(define-syntax define-with-r7rs
  (syntax-rules ()
    ((_ name r7rs)
     (define name
       (case-lambda
         ((f text) (r7rs f text))
         ((f text next) (if (string? next) (r7rs f text next) (r7rs f (string-copy text next))))
         ((f text next end) (if (string? next) (r7rs f text next end) (r7rs f (substring text next end))))
         ((f a b c d . more) (apply r7rs f a b c d more)))))))

(define %map-strings (%from common string-map))
(define %for-each-of-strings (%from common string-for-each))
(define-with-r7rs string-map %map-strings)
(define-with-r7rs string-for-each %for-each-of-strings)
