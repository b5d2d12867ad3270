;;; The procedures of `scheme` and (chicken base) that the common shelf lacks, or has with another meaning.
(shelf chicken)

(define (foldl f result items) (%if-pair foldl (items) (foldl f (f result (car items)) (cdr items)) result))

(define %flatten (%from common flatten))
(define (flatten . trees) (%flatten trees))

(define (intersperse items between)
  (%if-pair intersperse (items)
    (if (null? (cdr items)) items (cons (car items) (cons between (intersperse (cdr items) between))))
    '()))

(define join
  (case-lambda
    ((lists) (concatenate lists))
    ((lists between) (concatenate (intersperse lists between)))))

(define (chop items size)
  (cond ((null? items) '())
        ((<= (length items) size) (list items))
        (else (cons (take items size) (chop (drop items size) size)))))

(define (compress flags items)
  (%if-pair compress (flags items)
    (let ((rest (compress (cdr flags) (cdr items))))
      (if (car flags) (cons (car items) rest) rest))
    '()))

(define (tail? tail items) (or (eq? tail items) (and (pair? items) (tail? tail (cdr items)))))

(define (rassoc value entries . same?)
  (find (lambda (entry) ((%first-or same? eqv?) value (cdr entry))) entries))

(define (alist-update key value entries . same?)
  (let loop ((entries entries))
    (%if-pair alist-update (entries)
      (if ((%first-or same? eqv?) key (caar entries))
          (alist-cons key value (cdr entries))
          (cons (car entries) (loop (cdr entries))))
      (list (cons key value)))))

(define (alist-update! key value entries . same?)
  (let ((entry (assoc key entries (%first-or same? eqv?))))
    (if entry (begin (set-cdr! entry value) entries) (alist-cons key value entries))))

(define constantly
  (case-lambda
    ((value) (lambda ignored value))
    (results (lambda ignored (%apply values results)))))

(define (flip f) (lambda (a b) (f b a)))

(define o
  (case-lambda
    (() identity)
    ((f) f)
    ((f g) (lambda (value) (f (g value))))
    ((f g . more) (lambda (value) (fold-right (lambda (next result) (next result)) value (cons* f g more))))))

(define (each . procedures)
  (lambda arguments (fold (lambda (f result) (%apply f arguments)) (void) procedures)))

(define (list-of? test) (lambda (items) (and (list? items) (every test items) #t)))

(define subvector vector-copy)
(define %vector-copy! (%from common vector-copy!))

(define (vector-copy! from to . count)
  (%vector-copy! to 0 from 0 (%first-or count (min (vector-length from) (vector-length to)))))

(define (vector-resize vector size . fill)
  (let ((resized (make-vector size (%first-or fill (void)))))
    (vector-copy! vector resized)
    resized))

(define signum %signum)
(define (quotient&remainder a b) (truncate/ a b))
(define (quotient&modulo a b) (values (quotient a b) (modulo a b)))
(define (bignum? object) (and (exact-integer? object) (not (<= most-negative-fixnum object most-positive-fixnum))))
(define (ratnum? object) (and (exact-rational? object) (not (integer? object))))
(define (cplxnum? object) (and (number? object) (not (real? object))))
(define (string->uninterned-symbol name) (gensym name))

(define (get-keyword keyword arguments . otherwise)
  (%property keyword arguments (%first-or otherwise (lambda () #f))))

(define (print . items) (for-each display items) (newline))
(define (print* . items) (for-each display items))

(define (warning message . irritants)
  (fprintf (%current-error-port) "~%Warning: ~a~a~%" message (if (null? irritants) "" (format ": ~s" irritants))))

; A symbol's properties are an association list.
(define %property-lists (make-hash-table eq?))
(define (%properties symbol) (hash-table-ref/default %property-lists symbol '()))
(define (get symbol key . default) (alist-ref key (%properties symbol) eq? (%first-or default #f)))
(define (symbol-plist symbol) (append-map (lambda (entry) (list (car entry) (cdr entry))) (%properties symbol)))

(define (put! symbol key value)
  (hash-table-set! %property-lists symbol (alist-update key value (%properties symbol)))
  value)

(define (remprop! symbol key)
  (let ((had? (pair? (assq key (%properties symbol)))))
    (hash-table-set! %property-lists symbol (alist-delete key (%properties symbol) eq?))
    had?))

(define (merge! a b less?) (%reusing (a b) (merge a b less?)))

; Each entry is a node and the nodes that it comes before.
(define (topological-sort graph same?)
  (define (visit node sorted)
    (if (member node sorted same?)
        sorted
        (cons node (fold visit sorted (alist-ref node graph same? '())))))
  (fold visit '() (map car graph)))

(define command-line-arguments (%parameter (let ((words (command-line))) (if (pair? words) (cdr words) '()))))
(define program-name (%parameter (let ((words (command-line))) (%first-or words "csi"))))
(define argv command-line)
(define current-seconds current-time)
(define current-process-milliseconds current-milliseconds)
(define (cpu-time) (values (current-milliseconds) 0))
(define %random (%from common random))
(define (pseudo-random-integer bound) (if (eqv? bound 0) 0 (%random bound)))
(define pseudo-random-real random-real)

; How `csi -ss` calls a script's `main`.
(define (#%call-entry main) (main (command-line-arguments)))
