;;; Prints Gambit's table. All is local, so that the script adds no names of its own.
;;;
;;; Gambit tells only how many parameters a procedure has. So the pure ones are called, on objects of a type that none
;;; of them accepts, to see which counts they refuse. The others' arities are not told.

(let ()
  (define (symbols)
    (let ((table (##symbol-table)))
      (let buckets ((index 1) (found '()))
        (if (= index (vector-length table))
            found
            (let chain ((symbol (vector-ref table index)) (found found))
              (if (symbol? symbol)
                  (chain (##vector-ref symbol 2) (cons (symbol->string symbol) found))
                  (buckets (+ index 1) found)))))))

  (define (sorted names)
    (if (null? names)
        '()
        (let split ((rest (cdr names)) (before '()) (after '()))
          (cond ((null? rest) (append (sorted before) (list (car names)) (sorted after)))
                ((string<? (car rest) (car names)) (split (cdr rest) (cons (car rest) before) after))
                (else (split (cdr rest) before (cons (car rest) after)))))))

  (define (starts? name start)
    (and (<= (string-length start) (string-length name)) (string=? start (substring name 0 (string-length start)))))

  ; With no argument, or with any at all, these might end the script, wait, print, or reach outside the process.
  (define (acts? name)
    (pair? (fold (lambda (start found) (if (starts? name start) (cons start found) found))
                 '()
                 '("##" "exit" "emergency" "abort" "repl-" "read" "peek" "write" "display" "print" "newline" "pp"
                   "pretty" "break" "unbreak" "step" "trace" "untrace" "main" "top" "open-" "create-" "shell" "help"
                   "tty" "address-info" "host-" "network-" "protocol-" "service-" "tcp-" "udp-" "make-tls" "transcript"
                   "gc-" "defer" "thread-receive" "thread-mailbox" "thread-yield" "current-" "console" "load"
                   "default-" "primordial" "char-ready" "u8-ready"))))

  (define (accepts? procedure count)
    (with-exception-catcher
      (lambda (failure)
        (not (and (wrong-number-of-arguments-exception? failure)
                  (eq? (wrong-number-of-arguments-exception-procedure failure) procedure))))
      (lambda () (apply procedure (make-list count (make-will 0 values))) #t)))

  (define (arity procedure)
    (let* ((parameters (##subprocedure-nb-parameters procedure))
           (least (let search ((count 0))
                    (if (or (>= count parameters) (accepts? procedure count)) count (search (+ count 1))))))
      (cond ((or (accepts? procedure (+ parameters 1)) (accepts? procedure (+ parameters 2))) (list least "-"))
            ((= least parameters) least)
            (else (list least "-" parameters)))))

  (define (signature name)
    (with-exception-catcher
      (lambda (failure) (and (expression-parsing-exception? failure) "syntax"))
      (lambda ()
        (let ((value (eval (string->symbol name))))
          (cond ((not (procedure? value)) "value")
                ((or (acts? name) (##closure? value)) "procedure")
                (else (arity value)))))))

  ; The names of other namespaces are the interpreter's own.
  (define (listed? name)
    (let ((letters (string->list name)))
      (and (pair? letters) (not (memv #\space letters)) (or (starts? name "##") (not (memv #\# letters))))))

  (display "(gambit)\n")
  (for-each (lambda (name)
              (let ((told (and (listed? name) (signature name))))
                (if told (println " " name " " told))))
            (sorted (symbols))))
