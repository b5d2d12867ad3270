;;; SRFI 48's intermediate format strings.
(shelf srfi-48)

; The template may follow a destination: #f for a string, #t for the current output port, or a port.
(define format
  (case-lambda
    ((template) (%fill-in template '()))
    ((first second . rest)
     (cond ((string? first) (%fill-in first (cons second rest)))
           ((boolean? first) (if first (write-string (%fill-in second rest)) (%fill-in second rest)))
           (else (write-string (%fill-in second rest) first))))))

(provides (srfi 48) format)
