;;; SRFI 125's hash tables, which are the common shelf's.
(shelf srfi-125 (uses srfi srfi-128))

(define %make (%from common make-hash-table))
(define %set! (%from common hash-table-set!))
(define %delete! (%from common hash-table-delete!))
(define %fold (%from common hash-table-fold))
(define %walk (%from common hash-table-walk))
(define string-hash (%from common string-hash))
(define string-ci-hash (%from common string-ci-hash))

; A table passes its hash function a bound, which this SRFI's do not take.
(define (%unbounded hash) (lambda (key . bound) (hash key)))

(define (make-hash-table how #:optional (hash #f) #:rest hints)
  (cond ((comparator? how) (%make (comparator-equality-predicate how) (%unbounded (comparator-hash-function how))))
        ((not (procedure? how)) (%wrong-type 'make-hash-table "a comparator" how))
        ((procedure? hash) (%make how (%unbounded hash)))
        (else (%make how))))

(define (hash-table-empty-copy table) (%make (hash-table-equivalence-function table) (hash-table-hash-function table)))

(define (hash-table comparator . parts)
  (let ((table (make-hash-table comparator)))
    (apply hash-table-set! table parts)
    table))

(define (hash-table-unfold stop? entry next seed . how)
  (let ((table (%apply make-hash-table how)))
    (do ((seed seed (next seed))) ((stop? seed) table)
      (receive (key value) (entry seed) (%set! table key value)))))

(define (alist->hash-table entries . how)
  (let ((table (%apply make-hash-table how)))
    (for-each (lambda (entry) (%set! table (car entry) (cdr entry))) (reverse entries))
    table))

(define (hash-table-empty? table) (= (hash-table-size table) 0))
(define (hash-table-mutable? table) (>= (hash-table-size table) 0))

(define (hash-table=? of-values a b)
  (define (differs? key value) (hash-table-ref b key (lambda () #t) (lambda (other) (not (=? of-values value other)))))
  (and (= (hash-table-size a) (hash-table-size b)) (not (hash-table-find differs? a (lambda () #f)))))

;;; Changing one entry

(define hash-table-set!
  (case-lambda
    ((table key value) (%set! table key value))
    ((table a x b y) (%set! table a x) (%set! table b y))
    ((table a x b y c z) (%set! table a x) (%set! table b y) (%set! table c z))
    ((table . parts)
     (let loop ((parts parts))
       (when (pair? parts)
         (%set! table (car parts) (%part parts 1))
         (loop (%after parts 2)))))))

(define (hash-table-delete! table . keys)
  (let ((before (hash-table-size table)))
    (%for-each (lambda (key) (%delete! table key)) keys)
    (- before (hash-table-size table))))

(define (hash-table-intern! table key make)
  (hash-table-ref table key (lambda () (let ((value (make))) (%set! table key value) value))))

(define (hash-table-update! table key update . handlers)
  (%set! table key (update (apply hash-table-ref table key handlers))))

(define (hash-table-pop! table)
  (let ((entries (hash-table->alist table)))
    (if (pair? entries)
        (begin (%delete! table (caar entries)) (values (caar entries) (cdar entries)))
        (%refuse "the table is empty"))))

;;; The whole table

(define (hash-table-entries table) (values (hash-table-keys table) (hash-table-values table)))

(define (hash-table-find f table if-none)
  (let loop ((entries (hash-table->alist table)))
    (if (pair? entries) (or (f (caar entries) (cdar entries)) (loop (cdr entries))) (if-none))))

(define (hash-table-count counts? table)
  (%fold table (lambda (key value count) (if (counts? key value) (+ count 1) count)) 0))

; SRFI 69 puts the table first, and SRFI 125 takes both orders.
(define (hash-table-for-each a b) (if (hash-table? a) (%walk a b) (%walk b a)))
(define hash-table-walk hash-table-for-each)
(define (hash-table-fold a b c) (if (hash-table? a) (%fold a b c) (%fold c a b)))

(define hash-table-map
  (case-lambda
    ((f table) (%map-into (hash-table-empty-copy table) f table))
    ((f comparator table) (%map-into (make-hash-table comparator) f table))))

(define (%map-into target f table)
  (%walk table (lambda (key value) (%set! target key (f value))))
  target)

(define (hash-table-map! f table) (%walk table (lambda (key value) (%set! table key (f key value)))))
(define (hash-table-map->list f table) (%fold table (lambda (key value results) (cons (f key value) results)) '()))

(define (hash-table-prune! unwanted? table)
  (%walk table (lambda (key value) (when (unwanted? key value) (%delete! table key)))))

;;; Tables as sets

(define (hash-table-union! table other)
  (%walk other (lambda (key value) (unless (hash-table-contains? table key) (%set! table key value))))
  table)

(define hash-table-merge! hash-table-union!)

(define (hash-table-intersection! table other)
  (hash-table-prune! (lambda (key value) (not (hash-table-contains? other key))) table)
  table)

(define (hash-table-difference! table other)
  (hash-table-prune! (lambda (key value) (hash-table-contains? other key)) table)
  table)

(define (hash-table-xor! table other)
  (%walk other (lambda (key value) (if (hash-table-contains? table key) (%delete! table key) (%set! table key value))))
  table)

(provides (srfi 125) alist->hash-table hash hash-by-identity hash-table hash-table->alist hash-table-clear!
  hash-table-contains? hash-table-copy hash-table-count hash-table-delete! hash-table-difference! hash-table-empty-copy
  hash-table-empty? hash-table-entries hash-table-equivalence-function hash-table-exists? hash-table-find
  hash-table-fold hash-table-for-each hash-table-hash-function hash-table-intern! hash-table-intersection!
  hash-table-keys hash-table-map hash-table-map! hash-table-map->list hash-table-merge! hash-table-mutable?
  hash-table-pop! hash-table-prune! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size
  hash-table-unfold hash-table-union! hash-table-update! hash-table-update!/default hash-table-values hash-table-walk
  hash-table-xor! hash-table=? hash-table? make-hash-table string-ci-hash string-hash)

(provides (scheme hash-table) alist->hash-table hash hash-by-identity hash-table hash-table->alist hash-table-clear!
  hash-table-contains? hash-table-copy hash-table-count hash-table-delete! hash-table-difference! hash-table-empty-copy
  hash-table-empty? hash-table-entries hash-table-equivalence-function hash-table-exists? hash-table-find
  hash-table-fold hash-table-for-each hash-table-hash-function hash-table-intern! hash-table-intersection!
  hash-table-keys hash-table-map hash-table-map! hash-table-map->list hash-table-merge! hash-table-mutable?
  hash-table-pop! hash-table-prune! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size
  hash-table-unfold hash-table-union! hash-table-update! hash-table-update!/default hash-table-values hash-table-walk
  hash-table-xor! hash-table=? hash-table? make-hash-table string-ci-hash string-hash)
