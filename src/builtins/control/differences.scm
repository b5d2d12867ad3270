;;; What lets one definition stand for systems that differ.

; The standards leave the result open, and some system gives this value. An analysis takes both; a run gives no value.
(define-syntax %unspecified
  (syntax-rules ()
    ((_ value) (if (%either) value (void)))))

; What follows a keyword among a call's last arguments.
(define (%option keyword options otherwise)
  (if (pair? options)
      (let ((rest (cdr options)))
        (if (and (eq? (car options) keyword) (pair? rest)) (car rest) (%option keyword rest otherwise)))
      otherwise))
