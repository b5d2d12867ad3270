;;; (chicken string) and (chicken format).
(shelf chicken)

(define (->string value) (call-with-output-string (lambda (port) (display value port))))
(define (conc . parts) (string-concatenate (map ->string parts)))

(define string-split
  (case-lambda
    ((text) (string-split text " \t\n" #f))
    ((text separators) (string-split text separators #f))
    ((text separators keep-empty?)
     (let loop ((start 0) (index 0))
       (define (ended rest) (if (or keep-empty? (< start index)) (cons (substring text start index) rest) rest))
       (cond ((>= index (string-length text)) (ended '()))
             ((string-index separators (string-ref text index)) (ended (loop (+ index 1) (+ index 1))))
             (else (loop start (+ index 1))))))))

(define (%characters given)
  (cond ((char? given) (list given))
        ((string? given) (string->list given))
        (else given)))

; With nothing to put in their place, the characters are removed.
(define (string-translate text from . to)
  (let ((from (%characters from)) (to (%first-or to #f)))
    (list->string (filter-map (lambda (char)
                                (let ((index (list-index (lambda (each) (char=? each char)) from)))
                                  (cond ((not index) char)
                                        ((or (not to) (char? to)) to)
                                        (else (list-ref (%characters to) index)))))
                              (string->list text)))))

(define (string-translate* text replacements)
  (call-with-output-string
    (lambda (port)
      (let loop ((index 0))
        (when (< index (string-length text))
          (let ((entry (find (lambda (entry) (%occurs-at? (car entry) text index)) replacements)))
            (display (if entry (cdr entry) (string-ref text index)) port)
            (loop (+ index (if entry (string-length (car entry)) 1)))))))))

(define (string-chop text size) (map list->string (chop (string->list text) size)))

(define (string-chomp text . suffix)
  (let ((suffix (%first-or suffix "\n")))
    (if (string-suffix? suffix text) (string-drop-right text (string-length suffix)) text)))

(define (string-compare3 a b) (cond ((string<? a b) -1) ((string=? a b) 0) (else 1)))
(define (string-compare3-ci a b) (string-compare3 (string-foldcase a) (string-foldcase b)))
(define (substring-index pattern text . start) (string-search-forward pattern text (%first-or start 0)))

(define (substring-index-ci pattern text . start)
  (string-search-forward (string-foldcase pattern) (string-foldcase text) (%first-or start 0)))

(define (substring=? a b #:optional (start-a 0) (start-b 0) (size #f))
  (let ((size (or size (min (- (string-length a) start-a) (- (string-length b) start-b)))))
    (string=? (substring a start-a (+ start-a size)) (substring b start-b (+ start-b size)))))

(define (substring-ci=? a b . range) (apply substring=? (string-foldcase a) (string-foldcase b) range))
(define (reverse-list->string chars) (list->string (reverse chars)))
(define (reverse-string-append texts) (string-concatenate (reverse texts)))

(define (sprintf template . arguments) (%format-enough template arguments))
