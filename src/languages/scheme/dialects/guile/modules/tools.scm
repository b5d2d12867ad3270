;;; The syntax of Guile's tools.
(shelf guile-tools (uses guile))

(provides (ice-9 time))
(provides (system repl command))

; The REPL calls a command with the expressions, and then the data, that follow its name.
(define-syntax define-meta-command
  (syntax-rules ()
    ((_ ((name category) . formals) body ...) (define-meta-command (name . formals) body ...))
    ((_ (name repl (expression ...) . data) body ...) (define-meta-command (name repl expression ... . data) body ...))
    ((_ (name . formals) body ...)
     (begin (define (name . formals) body ...) (%called-later 'define-meta-command name)))))
