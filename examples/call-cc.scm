;; A continuation is a value like any other. The analysis follows it into for-each's callback,
;; and follows what is thrown to it back out to the variable.

(define (find-first wanted? items)
  (call/cc
   (lambda (return)
     (for-each (lambda (item)
                 (if (wanted? item)
                     (return item)))  ; calls: continuation
               items)
     #f)))

(define (southern? place) (eq? place 'south))
(define found (find-first southern? (list 'south 'north)))

(display found)                       ; prints: south
(newline)
