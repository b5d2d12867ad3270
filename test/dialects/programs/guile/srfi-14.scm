(use-modules (srfi srfi-14))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define vowels (string->char-set "aeiou"))
(define (ascii set) (char-set->string (char-set-intersection set char-set:ascii)))

(show (char-set? vowels) (char-set? "aeiou") (char-set-size vowels) (char-set->list (char-set #\b #\a #\b))
      (char-set-contains? vowels #\e) (char-set-contains? vowels #\f) (char-set-contains? char-set:letter #\λ)
      (char-set=) (char-set= vowels (list->char-set '(#\u #\o #\i #\e #\a))) (char-set= vowels char-set:empty)
      (char-set<= char-set:empty vowels char-set:letter) (char-set<= char-set:letter vowels)
      (char-set-size char-set:full) (char-set-size char-set:iso-control)
      (char-set-size (ucs-range->char-set #xd7fe #xe002)))

(show (ascii char-set:punctuation) (ascii char-set:symbol) (ascii char-set:hex-digit) (ascii char-set:blank)
      (string-length (ascii char-set:whitespace)) (ascii char-set:graphic)
      (ascii char-set:letter+digit) (ascii char-set:upper-case))

(show (ascii (char-set-union vowels (->char-set "xyz") (->char-set #\b)))
      (ascii (char-set-difference char-set:lower-case vowels (ucs-range->char-set 110 123)))
      (ascii (char-set-xor vowels (string->char-set "abcde")))
      (char-set-contains? (char-set-complement vowels) #\b)
      (ascii (char-set-delete (char-set-adjoin vowels #\y) #\a #\e)))

(show (char-set-fold cons '() vowels) (ascii (char-set-map char-upcase vowels))
      (char-set-count (lambda (char) (char<? char #\j)) vowels) (char-set-every char-alphabetic? vowels)
      (char-set-any char-numeric? vowels) (ascii (char-set-filter char-numeric? char-set:hex-digit vowels))
      (ascii (char-set-unfold null? car cdr '(#\q #\p)))
      (let loop ((cursor (char-set-cursor vowels)))
        (if (end-of-char-set? cursor)
            '()
            (cons (char-set-ref vowels cursor) (loop (char-set-cursor-next vowels cursor))))))

(let ((copy (char-set-copy vowels)))
  (char-set-adjoin! copy #\z)
  (show (ascii copy) (ascii vowels)))
