;;; What the common shelf takes from R6RS.

; The common define-record-type hands over a form that has R6RS's clauses.
(define %r6rs-record-type (%from r6rs %define-r6rs-record))
