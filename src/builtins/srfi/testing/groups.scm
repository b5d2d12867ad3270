;;; SRFI 64's groups of tests, and the specifiers that choose among tests.
(shelf srfi-64)

;;; Specifiers

(define (test-match-name name) (lambda (runner) (equal? name (test-runner-test-name runner))))

(define (test-match-nth n #:optional (count 1))
  (let ((calls 0))
    (lambda (runner)
      (set! calls (+ calls 1))
      (and (<= n calls) (< calls (+ n count))))))

(define (%specifier given)
  (cond ((procedure? given) given)
        ((exact-integer? given) (test-match-nth 1 given))
        ((string? given) (test-match-name given))
        (else (%wrong-type 'test-skip "a name, a count or a procedure" given))))

; Every specifier is asked, since it may count its calls.
(define (%any-matches? specifiers runner)
  (and (pair? specifiers)
       (let ((first ((car specifiers) runner)))
         (or (%any-matches? (cdr specifiers) runner) (and first #t)))))

(define (test-match-any . given)
  (let ((specifiers (map %specifier given)))
    (lambda (runner) (%any-matches? specifiers runner))))

(define (test-match-all . given)
  (let ((specifiers (map %specifier given)))
    (lambda (runner) (= (count (lambda (matches?) (matches? runner)) specifiers) (length specifiers)))))

(define (test-skip . given)
  (let ((runner (test-runner-get)))
    (%set-to-skip! runner (cons (%apply test-match-all given) (%to-skip runner)))))

(define (test-expect-fail . given)
  (let ((runner (test-runner-get)))
    (%set-to-fail! runner (cons (%apply test-match-all given) (%to-fail runner)))))

(define (%skipped? runner)
  (let* ((chosen (%to-run runner)) (left-out? (and chosen (not (%any-matches? chosen runner)))))
    (or (%any-matches? (%to-skip runner) runner) left-out?)))

(define (test-apply first . rest)
  (cond ((test-runner? first) (%with-runner first (lambda () (%apply %apply-chosen rest))))
        ((test-runner-current) (apply %apply-chosen first rest))
        (else (let ((runner (test-runner-create)))
                (%with-runner runner (lambda () (apply %apply-chosen first rest)))
                ((test-runner-on-final runner) runner)))))

; The thunk comes last, and an analysis must not take it for a specifier.
(define %apply-chosen
  (case-lambda
    ((thunk) (thunk))
    ((a thunk) (%with-chosen (list a) thunk))
    ((a b thunk) (%with-chosen (list a b) thunk))
    ((a b c thunk) (%with-chosen (list a b c) thunk))
    (all (%with-chosen (drop-right all 1) (last all)))))

(define (%with-chosen given thunk)
  (let* ((runner (test-runner-get)) (before (%to-run runner)) (chosen (map %specifier given)))
    (dynamic-wind (lambda () (%set-to-run! runner chosen)) thunk (lambda () (%set-to-run! runner before)))))

;;; Groups

; What test-end checks, and what it puts back.
(define-record-type <test-group>
  (%group name count total to-skip to-fail)
  %group?
  (name %group-name)
  (count %group-count)
  (total %group-total)
  (to-skip %group-to-skip)
  (to-fail %group-to-fail))

(define (%runner-for-group)
  (or (test-runner-current)
      (let ((runner (test-runner-create)))
        (%set-temporary! runner #t)
        (test-runner-current runner)
        runner)))

(define (test-begin name #:optional (count #f))
  (let* ((runner (%runner-for-group)) (group (%group name count (%total runner) (%to-skip runner) (%to-fail runner))))
    (%set-name! (%result-of runner) name)
    ((test-runner-on-group-begin runner) runner name count)
    (%set-groups! runner (cons group (%groups runner)))
    (test-runner-group-stack! runner (cons name (%group-names runner)))))

(define-syntax test-end
  (syntax-rules ()
    ((_) (test-end #f))
    ((_ name) (%end-group name (%source-file) (%source-line)))))

(define (%end-group name file line)
  (let* ((runner (test-runner-get)) (groups (%groups runner)) (names (%group-names runner)))
    (%describe! runner '%absent '%absent file line)
    (if (and (pair? groups) (pair? names))
        (let ((group (car groups)))
          (%check-group runner group name)
          ((test-runner-on-group-end runner) runner)
          (%set-to-skip! runner (%group-to-skip group))
          (%set-to-fail! runner (%group-to-fail group))
          (%set-groups! runner (cdr groups))
          (test-runner-group-stack! runner (cdr names))
          (when (null? (cdr groups))
            ((test-runner-on-final runner) runner)
            (when (%temporary? runner) (test-runner-current #f)))
          runner)
        (%refuse "test-end has no test-begin"))))

; As in Guile, each test of an inner group counts.
(define (%check-group runner group name)
  (let ((expected (%group-count group)) (count (- (%total runner) (%group-total group))))
    (when (and name (not (equal? name (%group-name group))))
      ((test-runner-on-bad-end-name runner) runner (%group-name group) name))
    (when (and expected (not (eqv? count expected)))
      ((test-runner-on-bad-count runner) runner count expected))))

(define-syntax test-group
  (syntax-rules ()
    ((_ name body ...) (%run-group name (%source-file) (%source-line) (lambda () body ... (void))))))

(define-syntax test-group-with-cleanup
  (syntax-rules ()
    ((_ name) (test-group name))
    ((_ name body ... cleanup)
     (test-group name (dynamic-wind void (lambda () body ... (void)) (lambda () cleanup))))))

(define (%run-group name file line thunk)
  (let ((runner (%runner-for-group)))
    (%describe! runner name '%absent file line)
    (unless (%skipped? runner)
      (dynamic-wind (lambda () (test-begin name)) thunk (lambda () (%end-group name file line))))))

(define (%describe! runner name form file line)
  (let ((result (%result-of runner)))
    (test-result-clear runner)
    (%set-name! result name)
    (%set-form! result form)
    (%set-file! result file)
    (%set-line! result line)))
