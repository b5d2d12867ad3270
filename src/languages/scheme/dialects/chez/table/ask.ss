;;; Prints the names and arities of those of Chez Scheme's own libraries whose names start with one of the arguments.

; A mask has a bit for each number of arguments. It is negative if they go on without end.
(define (arity-ranges mask)
  (let scan ((count 0) (start #f))
    (let ((rest (ash mask (- count))))
      (cond ((= rest -1) (list (format "~a-" (or start count))))
            ((odd? rest) (scan (+ count 1) (or start count)))
            (start (cons (if (= start (- count 1)) (format "~a" start) (format "~a-~a" start (- count 1)))
                         (scan count #f)))
            ((= rest 0) '())
            (else (scan (+ count 1) #f))))))

(define (signature name exporter)
  (guard (failure (else "syntax"))
    (let ((value (eval name exporter)))
      (if (procedure? value) (format "~{~a~^,~}" (arity-ranges (procedure-arity-mask value))) "value"))))

(define (by-spelling items)
  (sort (lambda (a b) (string<? (format "~a" a) (format "~a" b))) items))

(define (print-library name)
  (printf "~a\n" name)
  (let ((exporter (environment name)))
    (for-each (lambda (export) (printf " ~a ~a\n" export (signature export exporter)))
              (by-spelling (library-exports name)))))

(define (print-family family)
  (let ((names (filter (lambda (name) (eq? (car name) family)) (library-list))))
    (for-each print-library (sort (lambda (a b) (< (length a) (length b))) (by-spelling names)))))

(for-each print-family (map string->symbol (command-line-arguments)))
