;;; The names of (rnrs) that are Guile's own. The others are R6RS's.
(shelf guile-rnrs (uses r6rs))

(provides (rnrs) (rename %define-r6rs-record define-record-type))
(provides (rnrs exceptions))

(define with-exception-handler (%from guile with-exception-handler))
(define raise (%from guile raise-exception))
(define symbol? (%from guile symbol?))
