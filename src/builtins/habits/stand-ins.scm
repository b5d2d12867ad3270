;;; What the reader calls in place of data that have no value in absint. A dialect that models one defines it again.

;; A bit string such as #*101, or a named object such as #!bwp.
(define (#%literal spelling) (%declared 'literal 'unknown))

;; A uniform vector or an array. The kind is what stands between the # and the bracket, as in "f64" or "2".
(define (#%array kind items) (%declared 'array-literal 'unknown))

(define (#%box contents) (%foreign 'box-literal contents))
(define (#%prefab name-and-fields) (%declared 'prefab-literal 'unknown))

;; The pattern is a string or a bytevector.
(define (#%regexp pattern) (%declared 'regexp-literal 'unknown))
(define (#%pregexp pattern) (%declared 'regexp-literal 'unknown))

(define (#%hash entries) (%declared 'hash-literal 'unknown))
(define (#%hasheq entries) (%declared 'hash-literal 'unknown))
(define (#%hasheqv entries) (%declared 'hash-literal 'unknown))
(define (#%hashalw entries) (%declared 'hash-literal 'unknown))

;; CHICKEN's #> … <# holds C for its compiler.
(define (#%foreign-text text) (if #f #f))

;; CHICKEN's #<# here-string.
(define (#%interpolate . parts)
  (let ((port (open-output-string)))
    (for-each (lambda (part) (display part port)) parts)
    (get-output-string port)))

;; How a script's header has its entry called.
(define (#%call-entry main) (main (command-line)))
