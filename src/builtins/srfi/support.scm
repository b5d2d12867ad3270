;;; What the models of the SRFIs share.
(shelf srfi)

; Runs the body with the index at each integer from start up to, but not including, end.
(define-syntax %upwards
  (syntax-rules ()
    ((_ (index start end) body ...)
     (let ((limit end))
       (let loop ((index start))
         (when (< index limit) body ... (loop (+ index 1))))))))

; The first or the last index in a range at which the test is true, or #f.
(define-syntax %first-index
  (syntax-rules ()
    ((_ (index start end) test)
     (let ((limit end))
       (let loop ((index start))
         (and (< index limit) (if test index (loop (+ index 1)))))))))

(define-syntax %last-index
  (syntax-rules ()
    ((_ (index start end) test)
     (let ((limit start))
       (let loop ((index (- end 1)))
         (and (>= index limit) (if test index (loop (- index 1)))))))))

; Joins the tests at each index of a range with `and` or `or`. The last is in tail position.
(define-syntax %across
  (syntax-rules ()
    ((_ connect (index start end) test)
     (let ((last (- end 1)))
       (if (> start last)
           (connect)
           (let loop ((index start))
             (if (< index last) (connect test (loop (+ index 1))) test)))))))

; For lists of arguments that come in groups, whose length an analysis does not know.
(define (%after items count)
  (cond ((= count 0) items)
        ((pair? items) (%after (cdr items) (- count 1)))
        (else (%refuse "an argument is missing"))))

(define (%part items index)
  (let ((rest (%after items index)))
    (if (pair? rest) (car rest) (%refuse "an argument is missing"))))
