;;; Regular expressions, for strings. What is matched against bytes, paths or ports is only declared.
(shelf racket)

(define-record-type <regexp> (%regexp source perl?) regexp? (source %regexp-source) (perl? %regexp-perl?))

(define (regexp source [on-error #f]) (%regexp (string-copy source) #f))
(define (pregexp source [on-error #f]) (%regexp (string-copy source) #t))
(define (pregexp? value) (and (regexp? value) (%regexp-perl? value)))

(define (regexp-quote text [case-matters? #t])
  (%on-strings regexp-quote text text (%regexp-replace "[][\\.^$*+?(){}|]" #f text "\\\\&" #t)))

(define (regexp-replace-quote text)
  (%on-strings regexp-replace-quote text text (%regexp-replace "[&\\]" #f text "\\\\&" #t)))

; Calls a primitive with a pattern's source and notation.
(define-syntax-rule (%with-pattern primitive pattern argument ...)
  (if (regexp? pattern)
      (primitive (%regexp-source pattern) (%regexp-perl? pattern) argument ...)
      (primitive pattern #f argument ...)))

(define-syntax-rule (%on-strings who pattern text body)
  (if (and (string? text) (or (string? pattern) (regexp? pattern))) body (%declared 'who 'unknown)))

(define (%search pattern text start end all?)
  (%with-pattern %regexp-search pattern text start (or end (string-length text)) all?))

(define (%search-once pattern text start end)
  (let ((matches (%search pattern text start end #f))) (and (pair? matches) (car matches))))

(define (%matched text ranges)
  (cons (substring text (caar ranges) (cdar ranges))
        (map (lambda (range) (and range (substring text (car range) (cdr range)))) (cdr ranges))))

(define (regexp-match-positions pattern text [start 0] [end #f] [port #f] [prefix #f])
  (%on-strings regexp-match-positions pattern text (%search-once pattern text start end)))

(define (regexp-match pattern text [start 0] [end #f] [port #f] [prefix #f])
  (%on-strings regexp-match pattern text
    (let ((ranges (%search-once pattern text start end))) (and ranges (%matched text ranges)))))

(define (regexp-match? pattern text [start 0] [end #f] [port #f] [prefix #f])
  (if (regexp-match-positions pattern text start end) #t #f))

(define (regexp-match-exact? pattern text)
  (%on-strings regexp-match-exact? pattern text
    (let ((ranges (%search-once pattern text 0 #f)))
      (and ranges (= (caar ranges) 0) (= (cdar ranges) (string-length text))))))

(define (regexp-match* pattern text [start 0] [end #f] [prefix #f] #:match-select [select car] #:gap-select? [gaps? #f])
  (%on-strings regexp-match* pattern text
    (if gaps?
        (%foreign 'regexp-match* select)
        (map (lambda (ranges) (select (%matched text ranges))) (%search pattern text start end #t)))))

(define (regexp-split pattern text [start 0] [end #f] [prefix #f])
  (%on-strings regexp-split pattern text
    (let loop ((from start) (matches (%search pattern text start end #t)))
      (if (pair? matches)
          (cons (substring text from (caaar matches)) (loop (cdaar matches) (cdr matches)))
          (list (substring text from (or end (string-length text))))))))

(define (%replaced pattern text insert all?)
  (if (procedure? insert)
      (let loop ((from 0) (matches (%search pattern text 0 #f all?)))
        (if (pair? matches)
            (string-append (substring text from (caaar matches))
                           (apply insert (%matched text (car matches)))
                           (loop (cdaar matches) (cdr matches)))
            (substring text from)))
      (%with-pattern %regexp-replace pattern text insert all?)))

(define (regexp-replace pattern text insert [prefix #f])
  (%on-strings regexp-replace pattern text (%replaced pattern text insert #f)))

(define (regexp-replace* pattern text insert [start 0] [end #f] [prefix #f])
  (%on-strings regexp-replace* pattern text
    (let ((end (or end (string-length text))))
      (string-append (substring text 0 start)
                     (%replaced pattern (substring text start end) insert #t)
                     (substring text end)))))
