;;; The names of standard libraries that take more arguments in Guile. The others are the common shelf's.
(shelf guile-standard)

(provides (scheme base))
(provides (scheme write))
(provides (srfi srfi-38) (rename write-shared write-with-shared-structure) (rename read read-with-shared-structure))
(provides (srfi srfi-18) (except current-time))
(provides (srfi srfi-69))

(define with-exception-handler (%from guile with-exception-handler))
(define raise (%from guile raise-exception))
(define string-hash (%from srfi-13 string-hash))
(define string-ci-hash (%from srfi-13 string-hash-ci))

(define %write-shared (%from common write-shared))
(define (write-shared object #:optional (port (current-output-port)) options) (%write-shared object port))
(define display (%from guile display))
(define write (%from guile write))
(define symbol? (%from guile symbol?))
