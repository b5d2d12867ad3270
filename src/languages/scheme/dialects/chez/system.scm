;;; Chez Scheme's settings, clocks and view of the system.
(shelf chez)

; What a run gives, where an analysis must allow for any other machine or setting.
(define-syntax %here
  (syntax-rules ()
    ((_ value kind ...) (if (%either) (%declared 'setting 'kind ...) value))))

(define (machine-type) (%here 'ta6le symbol))
(define (scheme-version) (%here "Chez Scheme Version 9.5.8" string))
(define (scheme-version-number) (values (%here 9 integer) (%here 5 integer) (%here 8 integer)))
(define (threaded?) (not (%either)))
(define (petite?) (%either))
(define (interactive?) (%either))
(define (get-thread-id) (%here 0 integer))
(define (get-process-id) (%here 1 integer))
(define getenv get-environment-variable)

(define %command-line (%from common command-line))
(define command-line (make-parameter (%command-line)))
(define command-line-arguments (make-parameter (let ((all (%command-line))) (if (pair? all) (cdr all) '()))))
(define (abort #:optional ignored) (%exit 255))

; These hold what they are given, and change nothing else.
(define optimize-level (make-parameter (%here 0 integer)))
(define debug-level (make-parameter (%here 1 integer)))
(define random-seed (make-parameter (%here 1 integer)))
(define pretty-line-length (make-parameter (%here 75 integer)))
(define pretty-one-line-limit (make-parameter (%here 60 integer)))
(define print-level (make-parameter (%here #f integer)))
(define print-length (make-parameter (%here #f integer)))
(define print-graph (make-parameter (%either)))
(define print-gensym (make-parameter (not (%either))))
(define print-brackets (make-parameter (not (%either))))
(define print-record (make-parameter (not (%either))))
(define print-unicode (make-parameter (not (%either))))
(define print-vector-length (make-parameter (%either)))
(define case-sensitive (make-parameter (not (%either))))
(define generate-inspector-information (make-parameter (not (%either))))
(define debug-on-exception (make-parameter (%either)))
(define source-directories (make-parameter (%some-strings ".")))

(define library-directories
  (case-lambda
    (() (map (lambda (folder) (cons folder folder)) (%library-folders)))
    ((folders) (void))))

(define (%some-strings usual)
  (if (%either) (let more () (if (%either) (cons (%declared 'setting 'string) (more)) '())) (list usual)))

(define (collect #:optional from to limit) (void))

(define-record-type <time>
  (make-time type nanosecond second)
  time?
  (type time-type set-time-type!)
  (nanosecond time-nanosecond set-time-nanosecond!)
  (second time-second set-time-second!))

(define (%nanoseconds time) (+ (* (time-second time) 1000000000) (time-nanosecond time)))
(define (%time type count) (make-time type (floor-remainder count 1000000000) (floor-quotient count 1000000000)))
(define (current-time #:optional (type 'time-utc)) (%time type (* (current-milliseconds) 1000000)))
(define (copy-time time) (%time (time-type time) (%nanoseconds time)))
(define (time-difference a b) (%time 'time-duration (- (%nanoseconds a) (%nanoseconds b))))
(define (add-duration time duration) (%time (time-type time) (+ (%nanoseconds time) (%nanoseconds duration))))
(define (subtract-duration time duration) (%time (time-type time) (- (%nanoseconds time) (%nanoseconds duration))))
(define time-difference! time-difference)
(define add-duration! add-duration)
(define subtract-duration! subtract-duration)
(define (time=? a b) (= (%nanoseconds a) (%nanoseconds b)))
(define (time<? a b) (< (%nanoseconds a) (%nanoseconds b)))
(define (time>? a b) (> (%nanoseconds a) (%nanoseconds b)))
(define (time<=? a b) (<= (%nanoseconds a) (%nanoseconds b)))
(define (time>=? a b) (>= (%nanoseconds a) (%nanoseconds b)))

; A run has nothing to wait for.
(define (sleep duration) (time-type duration) (void))
