;; An object is a closure that answers a message with a method. Symbols are tracked one by one,
;; so the analysis sees which messages are ever sent, and that no one asks a stack to clear itself.
;; With one level of context it also tells which method each message gets.
; absint: default
; absint: -k 1

(define (make-stack)
  (define items '())
  (define (push! item) (set! items (cons item items)))
  (define (top) (if (pair? items) (car items) 'empty))
  (define (clear!) (set! items '()))      ; warning: dead-procedure
  (lambda (message)                       ; label: dispatch
    (cond ((eq? message 'push!) push!)
          ((eq? message 'clear!) clear!)  ; warning: dead-branch
          (else top))))

(define stack (make-stack))               ; values: stack = dispatch
((stack 'push!) 'north)                   ; calls: push! top; calls[-k 1]: push!
(display ((stack 'top)))                  ; prints: north
(newline)
