;;; SRFI 41's ways to make a stream from something else. Each checks its arguments at once.
;;; A thunk here only calls a top-level procedure, since an analysis enters it anew for each call that made it and each
;;; that forces it.
(shelf srfi-41)

(define-syntax %check
  (syntax-rules ()
    ((_ passes? expected object ...) (begin (unless (passes? object) (%wrong-type 'stream expected object)) ...))))

(define-syntax %check-procedure
  (syntax-rules ()
    ((_ object ...) (%check procedure? "a procedure" object ...))))

(define (%of-list items) (if (pair? items) (%cons-item (car items) (%of-list (cdr items))) stream-null))
(define (list->stream items) (%of-list (append items '())))

(define (%of-port port)
  (let ((char (read-char port)))
    (if (eof-object? char) stream-null (%cons-item char (%of-port port)))))

(define (port->stream #:optional (port (current-input-port)))
  (%check input-port? "an input port" port)
  (%lazily (%of-port port)))

(define (%cycle rest items)
  (cond ((pair? rest) (%cons-item (car rest) (%cycle (cdr rest) items)))
        ((pair? items) (%cycle items items))
        (else stream-null)))

(define (stream-constant . items) (%cycle items items))

(define (stream-from first #:optional (step 1))
  (%check number? "a number" first step)
  (%cons-item first (stream-from (+ first step) step)))

(define (stream-range first past #:optional (step (if (< first past) 1 -1)))
  (%check number? "a number" first past step)
  (if (if (> step 0) (< first past) (> first past))
      (%cons-item first (stream-range (+ first step) past step))
      stream-null))

(define (stream-iterate f first)
  (%check-procedure f)
  (%cons-item first (stream-iterate f (f first))))

(define (%unfold item more? next seed)
  (if (more? seed) (stream-cons (item seed) (%unfold item more? next (next seed))) stream-null))

(define (stream-unfold item more? next seed)
  (%check-procedure item more? next)
  (%lazily (%unfold item more? next seed)))

; What one step of stream-unfolds gives. The first two outcomes have fields too, which an analysis keeps apart.
(define-record-type <row> (%row seed first second all) %row? (seed %seed) (first %one) (second %two) (all %all))

(define (%rows-from step seed)
  (let ((row (%receive (step seed)
                       (case-lambda
                         ((seed a) (%row seed a #f (list a)))
                         ((seed a b) (%row seed a b (list a b)))
                         ((seed . all) (%row seed #f #f all))))))
    (%cons-item row (%rows-from step (%seed row)))))

; The stream of one column's outcomes. Those of the row before are `pending`.
(define-syntax define-column
  (syntax-rules ()
    ((_ (name row index) outcome)
     (define (name pending rows index)
       (if (pair? pending)
           (%cons-item (car pending) (name (cdr pending) rows index))
           (%if-items (rows)
             (let* ((row (%first rows)) (items outcome))
               (if (null? items) stream-null (name items (%rest rows) index)))
             stream-null))))))

(define-column (%first-column row index) (%one row))
(define-column (%second-column row index) (%two row))
(define-column (%any-column row index) (list-ref (%all row) index))

(define (stream-unfolds step seed)
  (let ((rows (%rows-from step seed)))
    (%apply (case-lambda
              ((a) (%lazily (%first-column #f rows 0)))
              ((a b) (values (%lazily (%first-column #f rows 0)) (%lazily (%second-column #f rows 1))))
              (all (%apply values (list-tabulate (length all) (lambda (index) (%lazily (%any-column #f rows index)))))))
            (%all (%first rows)))))
