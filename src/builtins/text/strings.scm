;;; String procedures that are not in R7RS, but that most implementations have.

(define (string-null? text) (= (string-length text) 0))
(define (string-head text end) (substring text 0 end))
(define (string-tail text start) (substring text start (string-length text)))
(define (char->string char) (string char))

; A range is a list of a start and an end, of a start alone, or empty.
(define (%range-of text range) (%apply string-copy (cons text range)))
(define (%range-start range) (if (pair? range) (car range) 0))

(define string-reverse
  (case-lambda
    ((text) (list->string (reverse (string->list text))))
    ((text . range) (string-reverse (%range-of text range)))))

(define string-take string-head)
(define string-drop string-tail)
(define (string-take-right text count) (string-tail text (- (string-length text) count)))
(define (string-drop-right text count) (string-head text (- (string-length text) count)))

(define string-pad-left
  (case-lambda
    ((text width) (string-pad-left text width #\space))
    ((text width char) (string-take-right (string-append (make-string width char) text) width))
    ((text width char . range) (string-pad-left (%range-of text range) width char))))

(define string-pad-right
  (case-lambda
    ((text width) (string-pad-right text width #\space))
    ((text width char) (string-head (string-append text (make-string width char)) width))
    ((text width char . range) (string-pad-right (%range-of text range) width char))))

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
(define (string-count text wanted . range) (count (%char-test wanted) (string->list (%range-of text range))))

(define (string-concatenate texts) (string-join texts ""))

; SRFI 13 takes where else the separator goes, and Racket keywords for what comes first and last.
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
           (get-output-string port)))))
    ((texts separator grammar)
     (let ((joined (if (symbol? separator) (string-join texts " " separator grammar) (string-join texts separator))))
       (cond ((or (null? texts) (symbol? separator)) joined)
             ((eq? grammar 'prefix) (string-append separator joined))
             ((eq? grammar 'suffix) (string-append joined separator))
             (else joined))))
    ((texts first . options)
     (let ((separator (if (string? first) first " ")) (options (cons first options)))
       (define (text keyword otherwise)
         (let ((given (%option keyword options otherwise))) (if (string? given) given otherwise)))
       (string-append (text '#:before-first "")
                      (if (and (pair? texts) (pair? (cdr texts)))
                          (string-append (string-join (drop-right texts 1) separator)
                                         (text '#:before-last separator)
                                         (last texts))
                          (string-join texts separator))
                      (text '#:after-last ""))))))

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
               (list (string-tail text start)))))))
    ; CHICKEN takes whether to keep empty parts, and Racket keywords for trimming.
    ((text between option . more)
     (let ((parts (if (symbol? between) (string-split text) (string-split text between))))
       (if option parts (delete "" parts))))))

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
          (if ((%char-test wanted) (string-ref text start)) start (string-index text wanted (+ start 1)))))
    ((text wanted start end) (string-index (string-head text end) wanted start))))

(define (%occurs-at? pattern text start)
  (let ((end (+ start (string-length pattern))))
    (and (<= 0 start end (string-length text))
         (string=? pattern (substring text start end)))))

; SRFI 13 takes a range of the first string, and then one of the second.
(define-syntax %with-ranges
  (syntax-rules ()
    ((_ (first second) body)
     (case-lambda
       ((first second) body)
       ((first second start) (let ((first (string-tail first start))) body))
       ((first second start end . range)
        (let ((first (substring first start end)) (second (%range-of second range))) body))))))

(define string-prefix? (%with-ranges (prefix text) (%occurs-at? prefix text 0)))

(define string-suffix?
  (%with-ranges (suffix text) (%occurs-at? suffix text (- (string-length text) (string-length suffix)))))

(define string-search-forward
  (case-lambda
    ((pattern text) (string-search-forward pattern text 0))
    ((pattern text start)
     (cond ((> start (string-length text)) #f)
           ((%occurs-at? pattern text start) start)
           (else (string-search-forward pattern text (+ start 1)))))
    ((pattern text start end) (string-search-forward pattern (string-head text end) start))))

; Gives the index at which the match ends.
(define string-search-backward
  (case-lambda
    ((pattern text) (string-search-backward pattern text (string-length text)))
    ((pattern text end)
     (cond ((< end 0) #f)
           ((%occurs-at? pattern text (- end (string-length pattern))) end)
           (else (string-search-backward pattern text (- end 1)))))))

(define (string-search-all pattern text . range)
  (let ((part (%range-of text range)))
    (filter-map (lambda (at) (and (%occurs-at? pattern part at) (+ at (%range-start range))))
                (iota (+ (string-length part) 1)))))

(define string-contains
  (case-lambda
    ((text pattern) (string-search-forward pattern text 0))
    ((text pattern start) (string-search-forward pattern text start))
    ((text pattern start end . range) (string-search-forward (%range-of pattern range) text start end))))

(define (symbol-append . symbols) (string->symbol (string-concatenate (map symbol->string symbols))))

(define symbol<?
  (case-lambda
    ((a b) (string<? (symbol->string a) (symbol->string b)))
    ((a . more) (%apply string<? (map symbol->string (cons a more))))))
