;;; Fluids. As with parameters, a binding swaps values on the way in and out.
(shelf guile)

; The contents are a list of the value, if there is one.
(define-record-type <fluid> (%fluid contents) fluid? (contents %fluid-contents %set-fluid-contents!))

(define (make-fluid #:optional value) (%fluid (list value)))
(define make-thread-local-fluid make-fluid)
(define (make-unbound-fluid) (%fluid '()))
(define (fluid-bound? fluid) (pair? (%fluid-contents fluid)))
(define (fluid-set! fluid value) (%set-fluid-contents! fluid (list value)))
(define (fluid-unset! fluid) (%set-fluid-contents! fluid '()))

(define (fluid-ref fluid)
  (let ((contents (%fluid-contents fluid)))
    (if (pair? contents) (car contents) (%refuse "the fluid is unbound"))))

(define (%fluid-swapper fluid value) (%swapper (%fluid-contents fluid) (%set-fluid-contents! fluid) (list value)))

(define-syntax with-fluids
  (syntax-rules ()
    ((_ ((fluid value) ...) body ...) (%swapping ((%fluid-swapper fluid value) ...) () () body ...))))

(define (with-fluid* fluid value thunk) (with-fluids ((fluid value)) (thunk)))

(define (with-fluids* fluids values thunk)
  (%if-pair with-fluids* (fluids values)
    (with-fluids (((car fluids) (car values))) (with-fluids* (cdr fluids) (cdr values) thunk))
    (thunk)))

(define (fluid->parameter fluid #:optional (convert values))
  (case-lambda
    (() (fluid-ref fluid))
    ((value) (let ((old (fluid-ref fluid))) (fluid-set! fluid (convert value)) old))
    ((binding value) (%fluid-swapper fluid (convert value)))))

; Setting a parameter gives its old value.
(define (make-parameter initial #:optional (convert values))
  (let* ((value (convert initial))
         (parameter (case-lambda
                      (() value)
                      ((new) (let ((old value)) (set! value (convert new)) old))
                      ((binding new) (%swapper value (convert new))))))
    parameter))

(define make-mutable-parameter make-parameter)
