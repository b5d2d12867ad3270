;;; SRFI 95's sorting, by an optional key, of lists, vectors and strings.
(shelf srfi-95)

(define %merge (%from common merge))
(define %sorted? (%from common sorted?))

(define (%by key before?) (if key (lambda (a b) (before? (key a) (key b))) before?))

(define (sorted? sequence before? #:optional (key #f))
  (%sorted? (if (string? sequence) (string->list sequence) sequence) (%by key before?)))

(define (merge a b before? #:optional (key #f)) (%merge a b (%by key before?)))
(define (merge! a b less? . key) (%reusing (a b) (apply merge a b less? key)))

(define (sort sequence before? #:optional (key #f))
  (if (string? sequence)
      (list->string (list-sort (%by key before?) (string->list sequence)))
      (%sort sequence (%by key before?))))

(define (sort! sequence before? #:optional (key #f))
  (if (string? sequence)
      (begin (string-copy! sequence 0 (sort sequence before? key)) sequence)
      (%sort! sequence (%by key before?))))

(provides (srfi 95) merge merge! sort sort! sorted?)
