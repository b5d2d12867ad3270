; A dead else that only gives a default is a note, if all the other clauses are live.
(define (price fruit)
  (case fruit
    ((apple) 1)
    ((pear) 2)
    (else 0)))                                          ; note: dead-branch
(define (name fruit)
  (cond ((eq? fruit 'apple) "apple")
        ((eq? fruit 'pear) "pear")
        (else (display "unknown: ") (write fruit) #f))) ; note: dead-branch
(define (tagged fruit)
  (cond ((symbol? fruit) fruit)
        (else `(unknown ,fruit))))                      ; note: dead-branch
(define (weight fruit)
  (case fruit
    ((apple pear) 1)
    (else (* 2 (price fruit)))))                        ; warning: dead-branch
(define (colour fruit)
  (case fruit
    ((plum) 'blue)                                      ; warning: dead-branch
    ((apple pear) 'green)
    (else #f)))                                         ; warning: dead-branch
(define (label fruit . options)
  (cond (options 'special)
        (else 'plain)))                                 ; warning: dead-branch
(for-each (lambda (fruit) (list (price fruit) (name fruit) (tagged fruit) (weight fruit) (colour fruit) (label fruit)))
          '(apple pear))
