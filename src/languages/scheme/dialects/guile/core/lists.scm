;;; Lists, association lists and vectors.
(shelf guile)

; Each use has a loop of its own, where an analysis would merge all that one call of the user's gives to `map`.
(define-syntax %mapping
  (syntax-rules ()
    ((_ (item items) result) (%folding (item items) (rest '()) (cons result rest)))))

; Folds from the right.
(define-syntax %folding
  (syntax-rules ()
    ((_ (item items) (rest initial) result)
     (let loop ((left items))
       (if (pair? left) (let ((item (car left)) (rest (loop (cdr left)))) result) initial)))))

(define %last-pair (%from common last-pair))
(define (last-pair items) (if (null? items) items (%last-pair items)))
(define (reverse! items #:optional (tail '())) (append-reverse items tail))
(define (list-index items item) (%list-index (lambda (other) (eq? other item)) items))
(define (list-set! items index value) (set-car! (list-tail items index) value) value)
(define list-cdr-ref list-tail)
(define (list-cdr-set! items index tail) (set-cdr! (list-tail items index) tail))
(define (and-map f items) (every f items))
(define (or-map f items) (any f items))

(define (copy-tree tree)
  (cond ((pair? tree) (cons (copy-tree (car tree)) (copy-tree (cdr tree))))
        ((vector? tree) (vector-map copy-tree tree))
        (else tree)))

;;; Deleting. Programs count on these to change the list in place.

(define-syntax %unlink!
  (syntax-rules ()
    ((_ who (name items) unwanted? all?)
     (let loop ((rest items))
       (%if-pair who (rest)
         (if (let ((name (car rest))) unwanted?)
             (if all? (loop (cdr rest)) (cdr rest))
             (begin (set-cdr! rest (loop (cdr rest))) rest))
         '())))))

(define (delv item items) (delete item items eqv?))
(define (delq! item items) (%unlink! delq! (other items) (eq? item other) #t))
(define (delq1! item items) (%unlink! delq1! (other items) (eq? item other) #f))
(define (delv! item items) (%unlink! delv! (other items) (eqv? item other) #t))
(define (delv1! item items) (%unlink! delv1! (other items) (eqv? item other) #f))
(define (delete1! item items) (%unlink! delete1! (other items) (equal? item other) #f))
(define (delete! item items #:optional (same? equal?)) (%unlink! delete! (other items) (same? item other) #t))

;;; Association lists. All these pass over what is no entry, and take what is no list for an empty one.

(define-syntax %sloppy
  (syntax-rules ()
    ((_ same? key entries (entry found) otherwise)
     (let loop ((rest entries))
       (if (pair? rest)
           (let ((entry (car rest)))
             (if (pair? entry) (if (same? key (car entry)) found (loop (cdr rest))) (loop (cdr rest))))
           otherwise)))))

(define-syntax %define-alist-operations
  (syntax-rules ()
    ((_ same? find ref put! remove!)
     (begin
       (define (find key entries) (%sloppy same? key entries (entry entry) #f))
       (define (ref entries key) (%sloppy same? key entries (entry (cdr entry)) #f))
       (define (put! entries key value)
         (%sloppy same? key entries (entry (begin (set-cdr! entry value) entries)) (cons (cons key value) entries)))
       (define (remove! entries key) (%sloppy same? key entries (entry (delq1! entry entries)) entries))))))

(defines (sloppy-assq assq-ref assq-set! assq-remove!)
  (%define-alist-operations eq? sloppy-assq assq-ref assq-set! assq-remove!))

(defines (sloppy-assv assv-ref assv-set! assv-remove!)
  (%define-alist-operations eqv? sloppy-assv assv-ref assv-set! assv-remove!))

(defines (sloppy-assoc assoc-ref assoc-set! assoc-remove!)
  (%define-alist-operations equal? sloppy-assoc assoc-ref assoc-set! assoc-remove!))

;;; Sorting, and vectors

(define (sort-list items less?) (list-sort less? items))
(define sort-list! sort!)
(define stable-sort! sort!)
(define (merge! a b less?) (%reusing (a b) (merge a b less?)))

(define (restricted-vector-sort! items less? start end)
  (vector-copy! items start (sort (vector-copy items start end) less?)))

(define (vector-move-left! source start end target at) (vector-copy! target at source start end))
(define vector-move-right! vector-move-left!)
