;;; SRFI 1's lists as sets. The comparison always gets its arguments in the order of the lists that they come from.

(define (%subset? same? a b)
  (every (lambda (item) (if (member item b same?) #t #f)) a))

(define (%flipped same?) (lambda (a b) (same? b a)))

(define (lset<= same? . sets)
  (%chain? (lambda (a b) (%subset? same? a b)) sets))

(define (lset= same? . sets)
  (%chain? (lambda (a b) (and (%subset? same? a b) (%subset? (%flipped same?) b a))) sets))

(define (%adjoin same? set items)
  (fold (lambda (item set) (if (member item set (%flipped same?)) set (cons item set))) set items))

(define (lset-adjoin same? set . items) (%adjoin same? set items))

(define (lset-union same? . sets)
  (reduce-left (lambda (a b) (if (null? a) b (%adjoin same? a b))) '() sets))

(define (%in-any? same? sets)
  (lambda (item) (any (lambda (set) (member item set same?)) sets)))

(define (lset-intersection same? set . others)
  (filter (lambda (item) (every (lambda (other) (member item other same?)) others)) set))

(define (lset-difference same? set . others)
  (filter-not (%in-any? same? others) set))

(define (lset-diff+intersection same? set . others)
  (receive (shared own) (partition (%in-any? same? others) set)
    (%two-values own shared)))

(define (lset-xor same? . sets)
  (reduce-left (lambda (a b) (append-reverse (lset-difference (%flipped same?) b a) (lset-difference same? a b)))
               '()
               sets))

(define (lset-union! same? . lists) (%reusing-each lists (apply lset-union same? lists)))
(define (lset-intersection! same? items . lists) (%reusing (items) (apply lset-intersection same? items lists)))
(define (lset-difference! same? items . lists) (%reusing (items) (apply lset-difference same? items lists)))
(define (lset-diff+intersection! same? items . lists)
  (%reusing (items) (apply lset-diff+intersection same? items lists)))
(define (lset-xor! same? . lists) (%reusing-each lists (apply lset-xor same? lists)))
