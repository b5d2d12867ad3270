;;; Stack inspection, which `(absint security)` exports without the %. The `permissions` mark holds what is enabled.

(define-syntax %frame
  (syntax-rules ()
    ((_ (permission ...) expression)
     (%with-mark permissions (%restrict (%mark permissions) 'permission ...) expression))))

(define-syntax %grant
  (syntax-rules ()
    ((_ (permission ...) expression)
     (%with-mark permissions (%enable (%mark permissions) 'permission ...) expression))))

(define-syntax %test
  (syntax-rules ()
    ((_ (permission ...) granted denied)
     (%inspect (%enabled? (%mark permissions) 'permission ...) granted denied))))

(define-syntax %fail
  (syntax-rules ()
    ((_) (%permission-denied))))
