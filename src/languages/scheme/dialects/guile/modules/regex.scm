;;; Regular expressions, of (guile) and (ice-9 regex).
(shelf guile)

(provides (ice-9 regex))

(define regexp/basic 0)
(define regexp/extended 1)
(define regexp/icase 2)
(define regexp/newline 4)
(define regexp/notbol 1)
(define regexp/noteol 2)

(define-record-type <regexp> (%regexp pattern flags) regexp? (pattern %regexp-pattern) (flags %regexp-flags))

(define (make-regexp pattern . flags)
  (let ((bits (fold logior (if (memv regexp/basic flags) 0 1) flags)))
    (%check-regexp pattern bits)
    (%regexp (string-copy pattern) bits)))

(define (regexp-exec regexp text #:optional (start 0) (flags 0))
  (%search (%regexp-pattern regexp) (%regexp-flags regexp) text start flags))

(define (string-match pattern text #:optional (start 0) . flags) (%search pattern 1 text start 0))

(define (regexp-match? object) (and (vector? object) (> (vector-length object) 1) (string? (vector-ref object 0))))
(define (match:count match) (- (vector-length match) 1))
(define (match:prefix match) (substring (match:string match) 0 (%match-start match 0)))
(define (match:suffix match) (substring (match:string match) (%match-end match 0)))

; The whole match is always there. A group may have matched nothing.
(define-syntax define-on-group
  (syntax-rules ()
    ((_ (name match group) result)
     (define (name match #:optional (group 0)) (and (or (eqv? group 0) (>= (%match-start match group) 0)) result)))))

(define-on-group (match:start match group) (%match-start match group))
(define-on-group (match:end match group) (%match-end match group))

(define-on-group (match:substring match group)
  (substring (match:string match) (%match-start match group) (%match-end match group)))

(define (regexp-quote text)
  (string-concatenate
    (map (lambda (char)
           (cond ((string-index "[*.\\^$" char) (string #\\ char))
                 ((string-index "()+?{}|" char) (string #\[ char #\]))
                 (else (string char))))
         (string->list text))))

(define (fold-matches pattern text initial f #:optional (flags 0))
  (let ((regexp (if (string? pattern) (make-regexp pattern) pattern)))
    (let loop ((start 0) (result initial) (last-end -1))
      (let ((match (and (<= start (string-length text))
                        (regexp-exec regexp text start (if (= start 0) flags (logior flags regexp/notbol))))))
        (cond ((not match) result)
              ((= (match:end match) last-end) (loop (+ start 1) result last-end))
              (else (loop (match:end match) (f match result) (match:end match))))))))

(define (list-matches pattern text #:optional (flags 0)) (reverse (fold-matches pattern text '() cons flags)))

(define-syntax %writing-to
  (syntax-rules ()
    ((_ (port destination) body ...)
     (let ((write-all (lambda (port) body ...)))
       (if destination (write-all destination) (call-with-output-string write-all))))))

(define-syntax %write-item
  (syntax-rules ()
    ((_ item match port before after)
     (cond ((string? item) (display item port))
           ((integer? item) (display (or (match:substring match item) "") port))
           ((procedure? item) (display (item match) port))
           ((eq? item 'pre) (display before port))
           ((eq? item 'post) after)
           (else (%wrong-type 'regexp-substitute "a string, an integer, a procedure, pre or post" item))))))

(define (regexp-substitute destination match . items)
  (%writing-to (port destination)
    (for-each (lambda (item) (%write-item item match port (match:prefix match) (display (match:suffix match) port)))
              items)))

(define (regexp-substitute/global destination pattern text . items)
  (%writing-to (port destination)
    (let next ((matches (list-matches pattern text)) (start 0))
      (if (pair? matches)
          (let ((match (car matches)))
            (for-each (lambda (item)
                        (%write-item item match port (substring text start (match:start match))
                                     (next (cdr matches) (match:end match))))
                      items))
          (display (substring text start) port)))))
