;;; The syntax of the teachpacks for pictures and games. None of it runs: the handlers are called by unknown code.
(shelf racket-worlds)

(provides (2htdp/image) (except square))
(provides (2htdp/universe))

(define-syntax-rule (bitmap path) (%declared 'bitmap 'unknown))
(define-syntax-rule (big-bang state (clause operand ...) ...) (%foreign 'big-bang state operand ... ...))
(define-syntax-rule (universe state (clause operand ...) ...) (%foreign 'universe state operand ... ...))
(define-syntax-rule (launch-many-worlds world ...) (%foreign 'launch-many-worlds (lambda () world) ...))
