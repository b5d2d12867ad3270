;;; The operating system and Guile's own workings.
(shelf guile)

(define %exit-with (%from common exit))
(define (exit . status) (%exit-with (if (pair? status) (car status) 0)))
(define quit exit)
(define primitive-exit emergency-exit)
(define primitive-_exit emergency-exit)
(define getenv get-environment-variable)

; There is always the program's name.
(define %command-line (%from common command-line))
(define (command-line) (let ((words (%command-line))) (if (pair? words) words (list "guile"))))
(define program-arguments command-line)

(define %load-path (string-split (%text ".") #\:))
(define (version) (%text "3.0.8"))
(define (effective-version) (%text "3.0"))
(define (major-version) (%text "3"))
(define (minor-version) (%text "0"))
(define (micro-version) (%text "8"))

; A string whose contents an analysis does not know, so that it follows the code for other versions too.
(define %text string-copy)

(define (gettimeofday)
  (let ((micros (exact (floor (* (current-second) 1000000)))))
    (cons (quotient micros 1000000) (remainder micros 1000000))))

(define (gettext message #:optional domain category) (%text message))
(define (ngettext one many count #:optional domain category) (%text (if (= count 1) one many)))
(define (setlocale category #:optional locale) (%unmodelled-effect) (%text "C"))
(define (gc) (void))
(define (cond-expand-provide module features) (void))
(define (provide feature) (void))
(define (issue-deprecation-warning . messages) (void))
(define (set-exception-printer! key printer) (%called-later 'set-exception-printer! printer))
(define (read-enable . options) '())
(define read-disable read-enable)
(define print-enable read-enable)
(define print-disable read-enable)
(define debug-enable read-enable)
(define debug-disable read-enable)

; Guile keeps the procedure for occasions that a run does not have.
(define-syntax %called-later
  (syntax-rules ()
    ((_ name procedure) (when (%analysing?) (%foreign name procedure) (void)))))
