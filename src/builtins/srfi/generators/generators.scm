;;; SRFI 158's ways to make a generator.
(shelf srfi-158 (uses srfi))

; Takes an item from each generator. If one has none, the result is `done`.
(define-syntax %with-items
  (syntax-rules ()
    ((_ () more done) more)
    ((_ ((item source) other ...) more done)
     (let ((item (source)))
       (if (eof-object? item) done (%with-items (other ...) more done))))))

(define (list->generator items)
  (lambda ()
    (let ((rest items))
      (%if-pair list->generator (rest) (begin (set! items (cdr rest)) (car rest)) (eof-object)))))

(define (generator . items) (list->generator items))

(define (circular-generator first . others)
  (let ((rest '()))
    (lambda ()
      (let ((items (let ((left rest)) (if (pair? left) left (cons first others)))))
        (set! rest (cdr items))
        (car items)))))

(define (make-unfold-generator stop? item next seed)
  (let ((done? #f))
    (lambda ()
      (if (or done? (stop? seed))
          (begin (set! done? #t) (eof-object))
          (let ((result (item seed)))
            (set! seed (next seed))
            result)))))

; Gives `item` at each index from `start` on, for as long as `more?` holds.
(define-syntax %counting
  (syntax-rules ()
    ((_ (index start step) more? item)
     (let ((next start))
       (lambda ()
         (let ((index next))
           (if more? (begin (set! next (+ index step)) item) (eof-object))))))))

(define (%as-exact-as step start) (if (exact? step) start (inexact start)))

(define (make-iota-generator count #:optional (start 0) (step 1))
  (%counting (index 0 1) (< index count) (+ (%as-exact-as step start) (* index step))))

(define make-range-generator
  (case-lambda
    ((start) (%counting (number start 1) #t number))
    ((start end) (make-range-generator start end 1))
    ((start end step) (%counting (number (%as-exact-as step start) step) (< number end) number))))

(define (vector->generator items #:optional (start 0) (end (vector-length items)))
  (%counting (index start 1) (< index end) (vector-ref items index)))

(define (reverse-vector->generator items #:optional (start 0) (end (vector-length items)))
  (%counting (index (- end 1) -1) (>= index start) (vector-ref items index)))

(define (string->generator text #:optional (start 0) (end (string-length text)))
  (%counting (index start 1) (< index end) (string-ref text index)))

(define (bytevector->generator bytes #:optional (start 0) (end (bytevector-length bytes)))
  (%counting (index start 1) (< index end) (bytevector-u8-ref bytes index)))

(define (make-coroutine-generator produce)
  (define return values)
  ; The item does not travel by continuation, where an analysis would merge it with what `yield` returns.
  (define latest (eof-object))
  (define (yield item)
    (set! latest item)
    (call/cc (lambda (continue) (set! resume (lambda () (continue (void)))) (return (void)))))
  (define (resume)
    (produce yield)
    (set! resume void)
    (set! latest (eof-object))
    (return (void)))
  (lambda ()
    (call/cc (lambda (caller) (set! return caller) (resume)))
    latest))

(define (make-for-each-generator walk collection) (make-coroutine-generator (lambda (yield) (walk yield collection))))
