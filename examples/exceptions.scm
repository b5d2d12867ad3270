;; Handlers belong to the continuation, so a raise reaches only those that can be nearest to it.
;; The report says which they are.

(define (parse) (raise 'malformed))               ; handlers: recover
(define (ask) (raise-continuable 'which-way))     ; handlers: answer

(define (answer question) 'north)                 ; values: question = which-way

(define way (with-exception-handler answer ask))  ; values: way = north
(define tree
  (guard (problem (else problem))                 ; label: recover
    (parse)))

(display (list way tree))                         ; prints: (north malformed)
(newline)
