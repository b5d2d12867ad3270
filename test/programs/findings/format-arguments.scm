; absint: --dialect guile
(define tool "tidy")
(define (usage)
  (format #t "Usage: ~A FILE ...\n" tool tool)) ; error: format-arguments
(usage)
