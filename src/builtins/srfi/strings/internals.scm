;;; What SRFI 13 offers to those who write string procedures: optional ranges, and Knuth-Morris-Pratt searching.
(shelf srfi-13)

(define (substring-spec-ok? text start end)
  (and (string? text) (exact-integer? start) (exact-integer? end) (<= 0 start end (string-length text))))

(define (check-substring-spec who text start end) (%check-range text start end))

(define (string-parse-start+end who text arguments)
  (let* ((start (if (pair? arguments) (car arguments) 0))
         (later (if (pair? arguments) (cdr arguments) '()))
         (end (if (pair? later) (car later) (string-length text))))
    (%check-range text start end)
    (values (if (pair? later) (cdr later) '()) start end)))

(define (string-parse-final-start+end who text arguments)
  (receive (rest start end) (string-parse-start+end who text arguments)
    (if (null? rest) (values start end) (%refuse "there are arguments after the range:" rest))))

(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) who text arguments body ...)
     (receive (start end) (string-parse-final-start+end who text arguments) body ...))
    ((_ (start end rest) who text arguments body ...)
     (receive (rest start end) (string-parse-start+end who text arguments) body ...))))

; Each item is the length of the longest proper border of the pattern before it, which is a search of the pattern in
; itself. It is -1 where there is nothing to fall back on.
(define-on-range (make-kmp-restart-vector pattern) ((same? char=?)) (pattern start end)
  (let ((restarts (make-vector (- end start) -1)))
    (%upwards (index 1 (- end start))
      (let ((border (vector-ref restarts (- index 1))) (char (string-ref pattern (+ start index -1))))
        (vector-set! restarts index (kmp-step pattern restarts char border same? start))))
    restarts))

(define (kmp-step pattern restarts char matched same? start)
  (if (or (< matched 0) (same? char (string-ref pattern (+ start matched))))
      (+ matched 1)
      (kmp-step pattern restarts char (vector-ref restarts matched) same? start)))

(define-on-range (string-kmp-partial-search pattern restarts text matched) ((same? char=?) (offset 0)) (text start end)
  (let loop ((index start) (matched matched))
    (cond ((= matched (vector-length restarts)) (- index))
          ((= index end) matched)
          (else (loop (+ index 1) (kmp-step pattern restarts (string-ref text index) matched same? offset))))))
