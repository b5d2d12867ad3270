;;; SRFI 145's assumptions.
(shelf srfi-145)

(define-syntax assume
  (syntax-rules ()
    ((_ expression message ...) (or expression (error "an assumption does not hold:" 'expression message ...)))))

(provides (srfi 145) assume)
