;;; SRFI 1's constructors, predicates and selectors. A linear-update variant leaves its argument whole in a run.

(define (xcons tail head) (cons head tail))

(define (list-tabulate count item)
  (let loop ((index 0))
    (if (< index count) (cons (item index) (loop (+ index 1))) '())))

(define (circular-list . items)
  (when (pair? items) (set-cdr! (last-pair items) items))
  items)

(define proper-list? list?)
(define (not-pair? object) (not (pair? object)))
(define (null-list? items) (%if-pair null-list? (items) #f #t))

(define (circular-list? object)
  (let race ((slow object) (fast object))
    (if (pair? fast)
        (let ((next (cdr fast)))
          (if (pair? next)
              (if (pair? slow) (or (eq? (cdr next) (cdr slow)) (race (cdr slow) (cdr next))) #f)
              #f))
        #f)))

(define (dotted-list? object) (not (or (list? object) (circular-list? object))))
(define (length+ items) (if (circular-list? items) #f (length items)))

; Whether each item is related to the next.
(define (%chain? related? items)
  (if (pair? items) (every related? items (cdr items)) #t))

(define (list= same? . lists)
  (%chain? (lambda (a b)
             (let loop ((a a) (b b))
               (%if-pair list= (a b) (and (same? (car a) (car b)) (loop (cdr a) (cdr b))) (eq? a b))))
           lists))

(define (first items) (car items))
(define (second items) (cadr items))
(define (third items) (caddr items))
(define (fourth items) (cadddr items))
(define (fifth items) (car (cddddr items)))
(define (sixth items) (cadr (cddddr items)))
(define (seventh items) (caddr (cddddr items)))
(define (eighth items) (cadddr (cddddr items)))
(define (ninth items) (list-ref items 8))
(define (tenth items) (list-ref items 9))
(define (car+cdr pair) (%two-values (car pair) (cdr pair)))

(define (take items count) (list-head items count))
(define (drop items count) (list-tail items count))
(define (split-at items count) (%two-values (list-head items count) (list-tail items count)))

(define (take-right items count)
  (let loop ((lag items) (lead (list-tail items count)))
    (if (pair? lead)
        (if (pair? lag) (loop (cdr lag) (cdr lead)) lag)
        lag)))

(define (drop-right items count)
  (let loop ((lag items) (lead (list-tail items count)))
    (if (pair? lead)
        (if (pair? lag) (cons (car lag) (loop (cdr lag) (cdr lead))) '())
        '())))

(define (take! items count) (%reusing (items) (take items count)))
(define (drop-right! items count) (%reusing (items) (drop-right items count)))
(define (split-at! items count) (%reusing (items) (split-at items count)))

(define (concatenate lists)
  (%if-pair concatenate (lists)
    (let ((rest (cdr lists)))
      (if (null? rest) (car lists) (append (car lists) (concatenate rest))))
    '()))

(define (append-reverse items tail)
  (%if-pair append-reverse (items) (append-reverse (cdr items) (cons (car items) tail)) tail))

(define (concatenate! lists) (%reusing-each lists (concatenate lists)))
(define (append-reverse! items tail) (%reusing (items) (append-reverse items tail)))

; Each column has a loop of its own, so that an analysis keeps the columns apart.
(define (unzip1 rows) (%map car rows))
(define (unzip2 rows) (values (%map car rows) (%map cadr rows)))
(define (unzip3 rows) (values (%map car rows) (%map cadr rows) (%map caddr rows)))
(define (unzip4 rows) (values (%map car rows) (%map cadr rows) (%map caddr rows) (%map cadddr rows)))
(define (unzip5 rows) (values (%map car rows) (%map cadr rows) (%map caddr rows) (%map cadddr rows) (%map fifth rows)))
