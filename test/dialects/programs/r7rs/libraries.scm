(import (scheme base) (scheme write) (prefix (shapes stack) s:))

(define (show item) (write item) (newline))
(define pop! 'mine)
(define stack (s:make-stack))

(s:push! stack 1)
(show (s:with-pushed (stack 2) pop!))
(show (s:pop! stack))
(show (guard (failure ((error-object? failure) (error-object-irritants failure))) (s:pop! stack)))
