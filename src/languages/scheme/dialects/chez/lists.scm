;;; Chez Scheme's procedures on lists, vectors, strings and symbols.
(shelf chez)

(define (sort less? items) (list-sort less? items))
(define (sort! less? items) (%reusing (items) (sort less? items)))
(define %merge (%from common merge))
(define (merge less? a b) (%merge a b less?))
(define (merge! less? a b) (%reusing (a b) (merge less? a b)))

(define (remove! item items) (%reusing (items) (remove item items)))
(define (remq! item items) (%reusing (items) (remq item items)))
(define (remv! item items) (%reusing (items) (remv item items)))
(define (enumerate items) (iota (length items)))

(define (%substitute same? new old tree)
  (let walk ((tree tree))
    (cond ((same? tree old) new)
          ((pair? tree) (cons (walk (car tree)) (walk (cdr tree))))
          (else tree))))

(define (subst new old tree) (%substitute equal? new old tree))
(define (substv new old tree) (%substitute eqv? new old tree))
(define (substq new old tree) (%substitute eq? new old tree))
(define (subst! new old tree) (%reusing (tree) (subst new old tree)))
(define (substv! new old tree) (%reusing (tree) (substv new old tree)))
(define (substq! new old tree) (%reusing (tree) (substq new old tree)))

; Nothing is collected from a weak pair.
(define weak-cons cons)
(define ephemeron-cons cons)
(define (bwp-object? object) (%either))

(define #%box box)
(define box-immutable box)
(define (box-cas! place old new) (and (eq? (unbox place) old) (begin (set-box! place new) #t)))

(define %make-vector (%from common make-vector))
(define (make-vector size #:optional (fill 0)) (%make-vector size fill))
(define vector-set-fixnum! vector-set!)
(define vector->immutable-vector vector-copy)
(define string->immutable-string string-copy)

(define-record-type <fxvector> (%fxvector items) fxvector? (items %fxvector-items))
(define (#%array kind items) (list->fxvector items))
(define (fxvector . items) (list->fxvector items))
(define (make-fxvector size #:optional (fill 0)) (%fxvector (make-vector size fill)))
(define (list->fxvector items) (%fxvector (list->vector items)))
(define (fxvector->list all) (vector->list (%fxvector-items all)))
(define (fxvector-length all) (vector-length (%fxvector-items all)))
(define (fxvector-ref all index) (vector-ref (%fxvector-items all) index))
(define (fxvector-set! all index item) (vector-set! (%fxvector-items all) index item))
(define (fxvector-fill! all item) (vector-fill! (%fxvector-items all) item))
(define (fxvector-copy all) (%fxvector (vector-copy (%fxvector-items all))))

(define %string-copy! (%from common string-copy!))
(define (string-copy! from start to at count) (%string-copy! to at from start (+ start count)))
(define (substring-fill! text start end char) (string-fill! text char start end))
(define (string-truncate! text length) (substring text 0 length))
(define (char- a b) (- (char->integer a) (char->integer b)))

; A gensym is the symbol of its unique name. Those that a run makes have a tilde, and Chez's own are long and numbered.
(define %fresh-symbol (%from common gensym))
(define (gensym #:optional (pretty "g") unique) (if unique (string->symbol unique) (%fresh-symbol pretty)))
(define gensym->unique-string symbol->string)

(define (gensym? object)
  (and (symbol? object)
       (let ((name (symbol->string object)))
         (if (or (string-index name #\~) (> (or (string-index name #\-) 0) 20)) #t #f))))

(define %properties (make-eqv-hash-table))
(define (%properties-of symbol) (hash-table-ref/default %properties symbol '()))

(define (getprop symbol key #:optional default)
  (let ((entry (assq key (%properties-of symbol))))
    (if (pair? entry) (cdr entry) default)))

(define (putprop symbol key value)
  (hash-table-set! %properties symbol (cons (cons key value) (del-assq key (%properties-of symbol)))))

(define (remprop symbol key) (hash-table-set! %properties symbol (del-assq key (%properties-of symbol))))
(define (property-list symbol) (append-map (lambda (entry) (list (car entry) (cdr entry))) (%properties-of symbol)))
