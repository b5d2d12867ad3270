;;; Strings, symbols, keywords and bytes: racket/base, racket/string and racket/format.
(shelf racket)

(define (build-string size character) (list->string (build-list size character)))
(define (non-empty-string? value) (and (string? value) (> (string-length value) 0)))
(define (string->immutable-string text) (string-copy text))
(define (string-append* . parts) (string-concatenate (apply list* parts)))
(define (string-prefix? text prefix) (%occurs-at? prefix text 0))
(define (string-suffix? text suffix) (%occurs-at? suffix text (- (string-length text) (string-length suffix))))
(define (string-contains? text part) (if (string-search-forward part text 0) #t #f))

(define (string->number text [radix 10] [convert #f] [decimal #f] [single #f])
  ((%from common string->number) text radix))

(define (string-join texts [separator " "]
                     #:before-first [opening ""] #:before-last [last-separator separator] #:after-last [closing ""])
  (string-append opening
                 (string-concatenate (add-between texts separator (#%keywords #:before-last last-separator)))
                 closing))

; What separates, or is trimmed: a string, a regular expression, or #f for white space.
(define (%separator given repeat?)
  (let ((pattern (cond ((not given) (pregexp "\\s+")) ((string? given) (regexp (regexp-quote given))) (else given))))
    (if repeat? (%wrapped "(?:" pattern ")+") pattern)))

(define (%wrapped before pattern after)
  (%regexp (string-append before (%regexp-source pattern) after) (%regexp-perl? pattern)))

(define (string-trim text [separator #f] #:left? [left? #t] #:right? [right? #t] #:repeat? [repeat? #f])
  (let* ((pattern (%separator separator repeat?))
         (rest (if left? (regexp-replace (%wrapped "^(?:" pattern ")") text "") text)))
    (if right? (regexp-replace (%wrapped "(?:" pattern ")$") rest "") rest)))

(define (string-split text [separator #f] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (let ((rest (if trim? (string-trim text separator (#%keywords #:repeat? repeat?)) text)))
    (if (= (string-length rest) 0) '() (regexp-split (%separator separator repeat?) rest))))

(define (string-replace text from to #:all? [all? #t])
  (let ((pattern (%separator from #f)))
    (%regexp-replace (%regexp-source pattern) (%regexp-perl? pattern) text (regexp-replace-quote to) all?)))

(define (string-normalize-spaces text [separator #f] [space " "] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (string-join (string-split text separator (#%keywords #:trim? trim? #:repeat? repeat?)) space))

(define (string-titlecase text)
  (regexp-replace* (pregexp "\\p{L}+") text
                   (lambda (word . groups)
                     (string-append (string-upcase (substring word 0 1)) (string-downcase (substring word 1))))))

(define (real->decimal-string n [places 2])
  (let* ((digits (number->string (exact (round (* (abs (exact n)) (expt 10 places))))))
         (padded (string-append (make-string (max 0 (- (+ places 1) (string-length digits))) #\0) digits))
         (point (- (string-length padded) places)))
    (string-append (if (< n 0) "-" "") (substring padded 0 point) "." (substring padded point))))

(define (~r n #:precision [precision 6] #:min-width [width 1] #:pad-string [pad " "] #:base [base 10]
            #:sign [sign #f] #:notation [notation 'positional] #:format-exponent [exponent #f]
            #:groups [groups #f] #:group-sep [group-separator #f] #:decimal-sep [point #f])
  (let ((digits (cond ((or sign exponent groups group-separator point (not (eq? notation 'positional)))
                       (%declared '~r 'string))
                      ((not (eqv? base 10))
                       (if (and (exact-integer? n) (number? base))
                           (number->string (abs n) base)
                           (%declared '~r 'string)))
                      ((pair? precision) (real->decimal-string (abs n) (last precision)))
                      (else (regexp-replace "[.]?0*$" (real->decimal-string (abs n) precision) "")))))
    (string-append (if (< n 0) "-" "") (~a digits (#%keywords #:min-width width #:pad-string pad #:align 'right)))))

(define (symbol<? first . more) (apply string<? (symbol->string first) (map symbol->string more)))
(define (string->uninterned-symbol text) (gensym text))
(define symbol? (%from guile symbol?))
(define keyword? (%from guile keyword?))
(define (keyword->string keyword) (substring (symbol->string keyword) 2))
(define (string->keyword text) ((%from guile symbol->keyword) (string->symbol text)))

(define bytes bytevector)
(define bytes? bytevector?)
(define make-bytes make-bytevector)
(define bytes-length bytevector-length)
(define bytes-ref bytevector-u8-ref)
(define bytes-set! bytevector-u8-set!)
(define bytes-append bytevector-append)
(define subbytes bytevector-copy)
(define bytes-copy bytevector-copy)
(define bytes-copy! bytevector-copy!)
(define (byte? value) (and (exact-integer? value) (<= 0 value 255)))
(define (bytes->list bytes) (build-list (bytevector-length bytes) (lambda (index) (bytevector-u8-ref bytes index))))
(define (list->bytes items) (apply bytevector items))
(define (string->bytes/utf-8 text [error #f] [start 0] [end (string-length text)]) (string->utf8 text start end))
(define (bytes->string/utf-8 bytes [error #f] [start 0] [end (bytevector-length bytes)]) (utf8->string bytes start end))
(define (bytes=? first . more) (andmap (lambda (other) (equal? first other)) more))
(define (char-blank? char) (or (char=? char #\space) (char=? char #\tab)))
(define (keyword<? first . more) (apply symbol<? first more))
