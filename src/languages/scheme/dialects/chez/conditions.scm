;;; Chez Scheme's formatted errors, warnings, and its words for a condition.
(shelf chez)

(defines (&format make-format-condition format-condition?)
  (define-condition-type &format &condition make-format-condition format-condition?))

; The message is formatted at once, so that the condition has no irritants.
(define (errorf who template . irritants) (error who (%chez-format template irritants)))
(define (assertion-violationf who template . irritants) (assertion-violation who (%chez-format template irritants)))
(define (warningf who template . irritants) (warning who (%chez-format template irritants)))

; With no handler, a warning is printed and the program goes on.
(define (warning who message . irritants)
  (let ((words (condition (make-warning) (make-message-condition message) (make-irritants-condition irritants))))
    (let ((whole (if who (condition (make-who-condition who) words) words)))
      (if (pair? (%mark handlers))
          (raise-continuable whole)
          (begin (display-condition whole (current-error-port)) (newline (current-error-port)))))))

(define (display-condition object #:optional (port (current-output-port)))
  (cond ((not (condition? object)) (fprintf port "Exception occurred with non-condition value ~s" object))
        ((message-condition? object)
         (display (if (warning? object) "Warning" "Exception") port)
         (when (who-condition? object) (fprintf port " in ~a" (condition-who object)))
         (fprintf port ": ~a" (%condition-words object)))
        (else (fprintf port "Exception occurred with condition components:~{ ~s~}" (simple-conditions object)))))

(define (%condition-words condition)
  (let ((message (condition-message condition))
        (irritants (if (irritants-condition? condition) (condition-irritants condition) '())))
    (cond ((syntax-violation? condition)
           (format "~a ~@[~s in ~]~s" message (syntax->datum (syntax-violation-subform condition))
                   (syntax->datum (syntax-violation-form condition))))
          ((format-condition? condition) (format "~?" message irritants))
          ((not (pair? irritants)) message)
          ((null? (cdr irritants)) (format "~a with irritant ~s" message (car irritants)))
          (else (format "~a with irritants ~s" message irritants)))))
