(define-record-type account (make-account balance) account? (balance balance))
(define (deposit account amount) (+ (balance account) amount))  ; error: wrong-type
(deposit (make-account "100") 5)
