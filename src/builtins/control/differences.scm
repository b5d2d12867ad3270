;;; What lets one definition stand for systems that differ.

; The standards leave the result open, and some system gives this value. An analysis takes both; a run gives no value.
(define-syntax %unspecified
  (syntax-rules ()
    ((_ value) (if (%either) value (void)))))

; Most systems make the result of a procedure such as filter! out of its arguments' pairs, which a program may rely on.
; An analysis takes it that any of them may have changed; a run changes none.
(define-syntax %reusing
  (syntax-rules ()
    ((_ (items ...) value) (let ((result value)) (%reuse! items result) ... result))))

(define (%reusing-each lists result)
  (when (%either) (for-each (lambda (items) (%reuse! items result)) lists))
  result)

; The first way is the commonest: the first pair comes to start the result.
(define (%reuse! items result)
  (when (and (pair? items) (%either))
    (let ((next (cdr items)) (other (if (%either) result (%some-tail result))))
      (cond ((and (pair? other) (%either)) (set-car! items (car other)) (set-cdr! items (cdr other)))
            ((%either) (set-cdr! items '()))
            (else (set-cdr! items (if (pair? other) other (%some-tail next)))))
      (unless (%either) (%reuse! next result)))))

(define (%some-tail items) (if (and (pair? items) (%either)) (%some-tail (cdr items)) items))

; What follows a keyword among a call's last arguments.
(define (%option keyword options otherwise)
  (if (pair? options)
      (let ((rest (cdr options)))
        (if (and (eq? (car options) keyword) (pair? rest)) (car rest) (%option keyword rest otherwise)))
      otherwise))
