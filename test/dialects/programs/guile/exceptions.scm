;;; throw, catch and exceptions.
(use-modules (ice-9 exceptions) (srfi srfi-34) ((srfi srfi-35) #:hide (error? &error &message)))
(define (show . values) (for-each (lambda (value) (write value) (display " ")) values) (newline))
(define (key-of thunk) (catch #t thunk (lambda (key . arguments) key)))

(show (catch 'mine (lambda () (throw 'mine 1 2)) (lambda (key a b) (list key a b))))
(show (catch 'outer (lambda () (catch 'inner (lambda () (throw 'outer 5)) list)) (lambda (key n) (+ n 1))))
(show (key-of (lambda () (error "bad" 1)))
      (key-of (lambda () (car (string->list ""))))
      (key-of (lambda () (vector-ref (vector) 1)))
      (key-of (lambda () (/ 1 (string-length ""))))
      (key-of (lambda () (apply (lambda (a) a) (string->list ""))))
      (key-of (lambda () (open-input-file "no such file")))
      (key-of (lambda () (raise-exception 42))))
(show (catch 'misc-error
        (lambda () (error "bad thing:" 'a "b"))
        (lambda (key who template arguments data) (apply format #f template arguments))))
(show (catch 'out-of-range (lambda () (scm-error 'out-of-range "f" "~a!" '(1) '(1))) list))
(show (catch 'system-error
        (lambda () (open-input-file "no such file"))
        (lambda failure (system-error-errno failure))))
(show (false-if-exception (error "no")) (false-if-exception 3))

(catch 'k
  (lambda ()
    (dynamic-wind (lambda () (show 'in))
                  (lambda () (catch 'other (lambda () (throw 'k)) list))
                  (lambda () (show 'out))))
  (lambda (key) (show 'caught))
  (lambda (key) (show 'before)))

(define-exception-type &late &error make-late late? (minutes late-minutes))
(show (with-exception-handler
        (lambda (e) (list (late? e) (error? e) (late-minutes e) (exception-message e) (exception-kind e)))
        (lambda () (raise-exception (make-exception (make-late 5) (make-exception-with-message "train"))))
        #:unwind? #t
        #:unwind-for-type &late))
(show (with-exception-handler (lambda (e) (+ e 1)) (lambda () (* 2 (raise-exception 1 #:continuable? #t)))))
(show (with-exception-handler (lambda (e) (list (exception-kind e) (exception-args e)))
                              (lambda () (throw 'a 1))
                              #:unwind? #t
                              #:unwind-for-type 'a))
(show (guard (e ((error? e) (apply format #f (exception-message e) (exception-irritants e)))) (error "oh" 1)))

(define-condition-type &lost &external-error lost? (place lost-place))
(show (guard (e ((lost? e) (list (lost-place e) (condition-ref e 'place) (condition-message e) (external-error? e))))
        (raise (condition (&lost (place 'woods)) (&message (message "help"))))))
