;; Calls of closures: continuation-passing style, and Church numerals.
(define (paths across down return)
  (if (or (= across 0) (= down 0))
      (return 1)
      (paths (- across 1) down
             (lambda (left)
               (paths across (- down 1)
                      (lambda (right) (return (+ left right))))))))

(define (numeral n)
  (if (= n 0)
      (lambda (f) (lambda (x) x))
      (let ((less (numeral (- n 1))))
        (lambda (f) (lambda (x) (f ((less f) x)))))))

(define (value-of numeral) ((numeral (lambda (n) (+ n 1))) 0))

(write (list (paths 12 12 (lambda (count) count))
             (value-of ((numeral 13) (numeral 3)))))
(newline)
