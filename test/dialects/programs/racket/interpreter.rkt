#lang eopl
(define tokens
  '((space (whitespace) skip)
    (comment ("%" (arbno (not #\newline))) skip)
    (name (letter (arbno (or letter digit "?"))) symbol)
    (numeral (digit (arbno digit)) number)))
(define grammar
  '((program ((arbno "def" name "=" term) "in" term) a-program)
    (term (numeral) constant)
    (term (name) variable)
    (term ("sum" "(" (separated-list term ",") ")") sum)
    (term ("[" (arbno "<" (arbno numeral) ">") "]") table)))
(sllgen:make-define-datatypes tokens grammar)
(define parse (sllgen:make-string-parser tokens grammar))

(define-datatype bindings bindings?
  (none)
  (some (names (list-of symbol?)) (terms (list-of term?)) (outer bindings?)))

(define (look-up name known)
  (cases bindings known
    (some (names terms outer)
      (cond ((null? names) (look-up name outer))
            ((eq? name (car names)) (value-of (car terms) known))
            (else (look-up name (some (cdr names) (cdr terms) outer)))))
    (else (eopl:error 'look-up "no binding for ~s" name))))

(define (value-of t known)
  (cases term t
    (constant (n) n)
    (variable (name) (look-up name known))
    (sum (terms) (apply + (map (lambda (t) (value-of t known)) terms)))
    (table (rows) (length rows))))

(define (run text)
  (cases program (parse text)
    (a-program (names terms body) (value-of body (some names terms (none))))))

(eopl:printf "~a~%" (run "def summer = 2 def b = 3 % a comment\n in sum(summer, b, sum(), [<1 2> <>])"))
(write (parse "in [<1 2> <3>]"))
(write (equal? (parse "in x") (a-program '() '() (variable 'x))))
'not-printed
