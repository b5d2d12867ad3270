;;; String and vector procedures that are not in R7RS, but that most implementations have.

(define (string-null? text) (= (string-length text) 0))
(define (string-head text end) (substring text 0 end))
(define (string-tail text start) (substring text start (string-length text)))
(define (string-reverse text) (list->string (reverse (string->list text))))
(define (char->string char) (string char))

(define string-take string-head)
(define string-drop string-tail)
(define (string-take-right text count) (string-tail text (- (string-length text) count)))
(define (string-drop-right text count) (string-head text (- (string-length text) count)))

(define string-pad-left
  (case-lambda
    ((text width) (string-pad-left text width #\space))
    ((text width char) (string-take-right (string-append (make-string width char) text) width))))

(define string-pad-right
  (case-lambda
    ((text width) (string-pad-right text width #\space))
    ((text width char) (string-head (string-append text (make-string width char)) width))))

(define string-pad string-pad-left)

; What is wanted is a character or a predicate.
(define (%char-test wanted)
  (if (char? wanted) (lambda (char) (char=? char wanted)) wanted))

(define string-trim-left
  (case-lambda
    ((text) (string-trim-left text char-whitespace?))
    ((text unwanted) (list->string (drop-while (%char-test unwanted) (string->list text))))))

(define (string-trim-right text . unwanted) (string-reverse (apply string-trim-left (string-reverse text) unwanted)))
(define (string-trim-both text . unwanted) (apply string-trim-right (apply string-trim-left text unwanted) unwanted))
(define (string-count text wanted) (count (%char-test wanted) (string->list text)))

(define (string-concatenate texts) (string-join texts ""))

(define string-join
  (case-lambda
    ((texts) (string-join texts " "))
    ((texts separator)
     (let ((port (open-output-string)))
       (let loop ((texts texts) (before ""))
         (%if-pair string-join (texts)
           (begin (write-string before port)
                  (write-string (car texts) port)
                  (loop (cdr texts) separator))
           (get-output-string port)))))))

(define string-intersperse string-join)
(define (conc . parts) (string-concatenate (map ->string parts)))

; With a character or a string between them, parts may be empty. With neither, they are the words.
(define string-split
  (case-lambda
    ((text) (delete "" (string-split (string-map (lambda (char) (if (char-whitespace? char) #\space char)) text) " ")))
    ((text between)
     (let ((separator (if (char? between) (string between) between)))
       (let loop ((start 0))
         (let ((end (and (not (string-null? separator)) (string-search-forward separator text start))))
           (if end
               (cons (substring text start end) (loop (+ end (string-length separator))))
               (list (string-tail text start)))))))))

(define char->digit
  (case-lambda
    ((char) (char->digit char 10))
    ((char radix)
     (let ((digit (string-index "0123456789abcdefghijklmnopqrstuvwxyz" (char-downcase char))))
       (and digit (< digit radix) digit)))))

(define digit->char
  (case-lambda
    ((digit) (digit->char digit 10))
    ((digit radix) (and (< -1 digit radix) (string-ref (number->string digit radix) 0)))))

(define string-index
  (case-lambda
    ((text wanted) (string-index text wanted 0))
    ((text wanted start)
     (and (< start (string-length text))
          (if ((%char-test wanted) (string-ref text start)) start (string-index text wanted (+ start 1)))))))

(define (%occurs-at? pattern text start)
  (let ((end (+ start (string-length pattern))))
    (and (<= 0 start end (string-length text))
         (string=? pattern (substring text start end)))))

(define (string-prefix? prefix text) (%occurs-at? prefix text 0))
(define (string-suffix? suffix text) (%occurs-at? suffix text (- (string-length text) (string-length suffix))))

(define string-search-forward
  (case-lambda
    ((pattern text) (string-search-forward pattern text 0))
    ((pattern text start)
     (cond ((> start (string-length text)) #f)
           ((%occurs-at? pattern text start) start)
           (else (string-search-forward pattern text (+ start 1)))))))

; Gives the index at which the match ends.
(define (string-search-backward pattern text end)
  (cond ((< end 0) #f)
        ((%occurs-at? pattern text (- end (string-length pattern))) end)
        (else (string-search-backward pattern text (- end 1)))))

(define (string-search-all pattern text)
  (filter (lambda (start) (%occurs-at? pattern text start)) (iota (+ (string-length text) 1))))

(define (string-contains text pattern) (string-search-forward pattern text 0))

(define (symbol-append . symbols) (string->symbol (string-concatenate (map symbol->string symbols))))
(define (symbol<? a b) (string<? (symbol->string a) (symbol->string b)))

(define (subvector vector start end) (vector-copy vector start end))
(define (vector-head vector end) (vector-copy vector 0 end))
(define (vector-tail vector start) (vector-copy vector start))
(define (build-vector count item) (list->vector (list-tabulate count item)))
(define make-initialized-vector build-vector)

(define (vector-swap! vector i j)
  (let ((old (vector-ref vector i)))
    (vector-set! vector i (vector-ref vector j))
    (vector-set! vector j old)))

(define (vector-index wanted? vector) (list-index wanted? (vector->list vector)))

(define (vector-grow vector size)
  (let ((grown (make-vector size)))
    (vector-copy! grown 0 vector)
    grown))

; The comparison gives a negative number, zero or a positive number, as the key is before, at or after an item.
(define (vector-binary-search vector key compare)
  (let loop ((low 0) (high (vector-length vector)))
    (and (< low high)
         (let* ((middle (quotient (+ low high) 2))
                (order (compare key (vector-ref vector middle))))
           (cond ((negative? order) (loop low middle))
                 ((positive? order) (loop (+ middle 1) high))
                 (else (vector-ref vector middle)))))))
