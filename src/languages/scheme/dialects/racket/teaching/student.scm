;;; The languages of How to Design Programs, where they differ from Racket. All five accept what the last one does.
(shelf racket-student (uses racket))

(define-syntax-rule (define-struct name (field ...))
  (%struct name #f #f (field ...) #:transparent #:mutable))

(define-syntax-rule (check-within . operands) (%check-within . operands))
(define-syntax-rule (recur name bindings body) (let name bindings body))

(define (%print-results results) (%each-value %student-println results))

(define-syntax-rule (#%module-begin form ...)
  (begin (%each-result %print-results form) ... (%submodule #t (%run-checks))))

(define e 2.718281828459045)
(define (=~ a b margin) (<= (magnitude (- a b)) margin))
(define (equal~? a b margin) (%near? a b margin))
(define (member? item items) (if ((%from racket member) item items) #t #f))
(define member member?)
(define (memq? item items) (if (memq item items) #t #f))
(define (remove-all item items) (remove* (list item) items))
(define (quicksort items less?) (list-sort less? items))
(define (boolean->string value) (if value "#true" "#false"))
(define (explode text) (map string (string->list text)))
(define (implode texts) (string-concatenate texts))
(define (replicate count text) (string-concatenate (make-list count text)))
(define (string-ith text index) (string (string-ref text index)))
(define (string->int text) (char->integer (string-ref text 0)))
(define (int->string code) (string (integer->char code)))
(define (string-contains? part text) ((%from racket string-contains?) text part))
(define (string-contains-ci? part text) (string-contains? (string-foldcase part) (string-foldcase text)))
(define (string-alphabetic? text) (andmap char-alphabetic? (string->list text)))
(define (string-numeric? text) (andmap char-numeric? (string->list text)))
(define (string-whitespace? text) (andmap char-whitespace? (string->list text)))
(define (string-upper-case? text) (andmap char-upper-case? (string->list text)))
(define (string-lower-case? text) (andmap char-lower-case? (string->list text)))

(define (error . parts)
  (%signal fail
           (string-concatenate
             (for/list ((part (in-list parts)) (index (in-naturals)))
               (cond ((string? part) part)
                     ((and (symbol? part) (= index 0)) (format "~a: " part))
                     (else (~v part)))))))

(provides (lang/htdp-beginner))
(provides (lang/htdp-beginner-abbr))
(provides (lang/htdp-intermediate))
(provides (lang/htdp-intermediate-lambda))
(provides (lang/htdp-advanced) (except define-datatype for-all))
(provides (test-engine/racket-tests))
