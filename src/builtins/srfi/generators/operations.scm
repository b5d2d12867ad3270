;;; SRFI 158's generators that draw on others.
(shelf srfi-158)

(define (gappend . sources)
  (lambda ()
    (let loop ((rest sources))
      (set! sources rest)
      (if (pair? rest) (%with-items ((item (car rest))) item (loop (cdr rest))) (eof-object)))))

(define (%prefixed items source)
  (let ((prefix (list->generator items)))
    (lambda () (%with-items ((item prefix)) item (source)))))

; The generator comes last, and an analysis must not take it for an item.
(define gcons*
  (case-lambda
    ((source) source)
    ((a source) (%prefixed (list a) source))
    ((a b source) (%prefixed (list a b) source))
    ((a b c source) (%prefixed (list a b c) source))
    (all (%prefixed (drop-right all 1)
                    (let ((source (last all))) (if (procedure? source) source (%refuse "not a generator:" source)))))))

(define (gflatten source)
  (let ((pending '()))
    (lambda ()
      (let loop ((items pending))
        (%if-pair gflatten (items)
          (begin (set! pending (cdr items)) (car items))
          (%with-items ((more source)) (loop more) (eof-object)))))))

(define ggroup
  (case-lambda
    ((source size) (lambda () (let ((items (generator->list source size))) (if (null? items) (eof-object) items))))
    ((source size padding)
     (gmap (lambda (items) (append items (make-list (- size (length items)) padding))) (ggroup source size)))))

(define (gmerge before? first . others)
  (fold-left (lambda (left right)
               ; Each holds the item that was taken but not yet given.
               (let ((held-left '()) (held-right '()))
                 (define (take held source) (if (pair? held) (car held) (source)))
                 (lambda ()
                   (let* ((a (take held-left left)) (b (take held-right right)))
                     (if (cond ((eof-object? b) #f) ((eof-object? a) #t) (else (before? b a)))
                         (begin (set! held-left (list a)) (set! held-right '()) b)
                         (begin (set! held-left '()) (set! held-right (list b)) a))))))
             first
             others))

; A generator of the lists of their items.
(define (%zipped sources)
  (lambda ()
    (let loop ((rest sources) (row '()))
      (if (pair? rest)
          (%with-items ((item (car rest))) (loop (cdr rest) (cons item row)) (eof-object))
          (reverse row)))))

(define gmap
  (case-lambda
    ((f a) (lambda () (%with-items ((x a)) (f x) (eof-object))))
    ((f a b) (lambda () (%with-items ((x a) (y b)) (f x y) (eof-object))))
    ((f a b c) (lambda () (%with-items ((x a) (y b) (z c)) (f x y z) (eof-object))))
    ((f a b c d . more) (gmap (%on-row f) (%zipped (cons* a b c d more))))))

(define (gcombine f seed . sources)
  (define (keep result) (receive (item next) result (set! seed next) item))
  (apply gmap
         (case-lambda
           ((x) (keep (f x seed)))
           ((x y) (keep (f x y seed)))
           (row (keep (%apply f (append row (list seed))))))
         sources))

(define (gfilter keep? source)
  (define (next) (%with-items ((item source)) (if (keep? item) item (next)) (eof-object)))
  next)

(define (gremove drop? source) (gfilter (lambda (item) (not (drop? item))) source))

(define (gdelete unwanted source #:optional (same? equal?))
  (gfilter (lambda (item) (not (same? unwanted item))) source))

(define (gstate-filter f seed source)
  (gfilter (lambda (item) (receive (keep? next) (f item seed) (set! seed next) keep?)) source))

(define (gdelete-neighbor-dups source #:optional (same? equal?))
  (gstate-filter (lambda (item last)
                   (if (and (pair? last) (same? (car last) item)) (values #f last) (values #t (list item))))
                 '()
                 source))

(define gtake
  (case-lambda
    ((source count) (%counting (index 0 1) (< index count) (source)))
    ((source count padding) (%counting (index 0 1) (< index count) (%with-items ((item source)) item padding)))))

(define (gdrop source count) (gfilter (lambda (item) (set! count (- count 1)) (< count 0)) source))

(define (gtake-while keep? source)
  (let ((done? #f))
    (define (stop) (set! done? #t) (eof-object))
    (lambda () (if done? (eof-object) (%with-items ((item source)) (if (keep? item) item (stop)) (stop))))))

(define (gdrop-while drop? source)
  (gstate-filter (lambda (item begun?) (let ((keep? (or begun? (not (drop? item))))) (values keep? keep?))) #f source))

(define (gindex source indices)
  (let ((position 0))
    (lambda ()
      (%with-items ((wanted indices))
        (let loop ()
          (set! position (+ position 1))
          (%with-items ((item source)) (if (> position wanted) item (loop)) (eof-object)))
        (eof-object)))))

(define (gselect source flags)
  (define (next) (%with-items ((item source) (keep? flags)) (if keep? item (next)) (eof-object)))
  next)
