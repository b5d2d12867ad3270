;;; Prompts and composable continuations, made from whole continuations.
;;;
;;; The code under a prompt runs in a segment, which is a winder. A segment holds its delimiters, innermost first: they
;;; say where to go when that code returns or aborts. Whoever jumps into a segment first gives it the right ones.
(shelf guile)

(defines (<segment> %segment %segment? %segment-delimiters %set-segment-delimiters!)
  (begin
    (%record-type <segment> %winder? (delimiters))
    (define %segment (%record-operation <segment> %segment construct 0 1 2 3 4))
    (define %segment? (%record-operation <segment> %segment? test))
    (define %segment-delimiters (%record-operation <segment> %segment-delimiters get 4))
    (define %set-segment-delimiters! (%record-operation <segment> %set-segment-delimiters! set 4))))

; Where a continuation was called, there is no handler. `leave` runs a thunk outside the delimiter, under the winders
; `outside`. The winders of the code within it stand on `base`.
(define-record-type <delimiter>
  (%delimiter tag handler leave outside base)
  %delimiter?
  (tag %delimiter-tag)
  (handler %delimiter-handler)
  (leave %delimiter-leave)
  (outside %delimiter-outside)
  (base %delimiter-base))

(define (make-prompt-tag #:optional (stem "prompt")) (list stem))
(define default-prompt-tag (make-parameter (list "prompt")))

(define (%nearest-segment winder)
  (cond ((null? winder) #f)
        ((%segment? winder) winder)
        (else (%nearest-segment (%winder-outer winder)))))

(define (%delimiters-under winder)
  (let ((segment (%nearest-segment winder)))
    (if segment (%segment-delimiters segment) '())))

(define (%delimit! winder delimiters)
  (let ((segment (%nearest-segment winder)))
    (when segment (%set-segment-delimiters! segment delimiters))))

(define (%leave-by delimiters action)
  (if (pair? delimiters)
      (let ((delimiter (car delimiters)))
        (%delimit! (%delimiter-outside delimiter) (cdr delimiters))
        ((%delimiter-leave delimiter) action))
      (%refuse "the prompt is gone")))

(define (call-with-prompt tag thunk handler)
  ((%capture
     (lambda (leave)
       (let* ((outside (%mark winders))
              (delimiters (cons (%delimiter tag handler leave outside outside) (%delimiters-under outside)))
              (segment (%segment outside (+ (%depth outside) 1) void void delimiters))
              (result (%with-mark winders segment (thunk))))
         (%leave-by (%segment-delimiters segment) (lambda () result)))))))

(define (abort-to-prompt* tag arguments)
  (%capture
    (lambda (resume)
      (let ((inside (%mark winders)))
        (let search ((delimiters (%delimiters-under inside)) (here inside) (passed '()))
          (if (pair? delimiters)
              (let* ((delimiter (car delimiters)) (handler (%delimiter-handler delimiter)))
                (%travel here (%delimiter-base delimiter))
                (if (and handler (eq? tag (%delimiter-tag delimiter)))
                    (let ((continuation (%composable resume inside passed (%delimiter-base delimiter))))
                      (%leave-by delimiters (lambda () (%apply handler (cons continuation arguments)))))
                    (search (cdr delimiters) (%delimiter-outside delimiter) (cons delimiter passed))))
              (%abort-past-program tag arguments)))))))

; A library's callers may have prompts of their own.
(define (%abort-past-program tag arguments)
  (if (%either) (%foreign 'abort-to-prompt tag arguments) (%refuse "there is no prompt with the tag" tag)))

(define (abort-to-prompt tag . arguments) (abort-to-prompt* tag arguments))

; `passed` are the delimiters that it holds, outermost first.
(define (%composable resume inside passed base)
  (define (enter result)
    ((%capture
       (lambda (leave)
         (let ((outside (%mark winders)))
           (let rewind ((passed passed)
                        (here base)
                        (delimiters (cons (%delimiter #f #f leave outside base) (%delimiters-under outside))))
             (if (pair? passed)
                 (let ((delimiter (car passed)))
                   (%travel here (%delimiter-outside delimiter))
                   (rewind (cdr passed) (%delimiter-base delimiter) (cons delimiter delimiters)))
                 (begin (%travel here inside)
                        (%delimit! inside delimiters)
                        (resume result)))))))))
  (case-lambda
    ((value) (enter value))
    (all (enter (%apply values all)))))
