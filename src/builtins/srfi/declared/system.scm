;;; SRFIs for threads, time, options and tests, of which absint has only the names.
(shelf declared)

(define-syntax define-opaque
  (syntax-rules ()
    ((_ name reason) (define-syntax name (syntax-rules () ((_ part (... ...)) (%opaque reason part (... ...))))))))

(define-opaque check "absint does not expand check")
(define-opaque check-ec "absint does not expand check-ec")

(define time-duration 'time-duration)
(define time-monotonic 'time-monotonic)
(define time-process 'time-process)
(define time-tai 'time-tai)
(define time-thread 'time-thread)
(define time-utc 'time-utc)

(define (date-year date) (%declared 'date-year 'integer))
(define (date-month date) (%declared 'date-month 'integer))
(define (date-day date) (%declared 'date-day 'integer))
(define (date-hour date) (%declared 'date-hour 'integer))
(define (date-minute date) (%declared 'date-minute 'integer))
(define (date-second date) (%declared 'date-second 'integer))
(define (date-nanosecond date) (%declared 'date-nanosecond 'integer))
(define (date-zone-offset date) (%declared 'date-zone-offset 'integer))
(define (date-year-day date) (%declared 'date-year-day 'integer))
(define (date-week-day date) (%declared 'date-week-day 'integer))
(define (time-second time) (%declared 'time-second 'integer))
(define (time-nanosecond time) (%declared 'time-nanosecond 'integer))
(define (date->string date . template) (%declared 'date->string 'string))

(provides (srfi 18) abandoned-mutex-exception? condition-variable-broadcast! condition-variable-name
  condition-variable-signal! condition-variable-specific condition-variable-specific-set! condition-variable?
  current-exception-handler current-thread current-time join-timeout-exception? make-condition-variable make-mutex
  make-thread mutex-lock! mutex-name mutex-specific mutex-specific-set! mutex-state mutex-unlock! mutex? raise
  seconds->time terminated-thread-exception? thread-join! thread-name thread-sleep! thread-specific thread-specific-set!
  thread-start! thread-terminate! thread-yield! thread? time->seconds time? uncaught-exception-reason
  uncaught-exception? with-exception-handler (except current-time))

(provides (srfi 19) add-duration add-duration! copy-time current-date current-julian-day current-modified-julian-day
  current-time date->julian-day date->modified-julian-day date->string date->time-monotonic date->time-tai
  date->time-utc date-day date-hour date-minute date-month date-nanosecond date-second date-week-day date-week-number
  date-year date-year-day date-zone-offset date? julian-day->date julian-day->time-monotonic julian-day->time-tai
  julian-day->time-utc make-date make-time modified-julian-day->date modified-julian-day->time-monotonic
  modified-julian-day->time-tai modified-julian-day->time-utc set-time-nanosecond! set-time-second! set-time-type!
  string->date subtract-duration subtract-duration! time-difference time-difference! time-duration time-monotonic
  time-monotonic->date time-monotonic->julian-day time-monotonic->modified-julian-day time-monotonic->time-tai
  time-monotonic->time-tai! time-monotonic->time-utc time-monotonic->time-utc! time-nanosecond time-process
  time-resolution time-second time-tai time-tai->date time-tai->julian-day time-tai->modified-julian-day
  time-tai->time-monotonic time-tai->time-monotonic! time-tai->time-utc time-tai->time-utc! time-thread time-type
  time-utc time-utc->date time-utc->julian-day time-utc->modified-julian-day time-utc->time-monotonic
  time-utc->time-monotonic! time-utc->time-tai time-utc->time-tai! time<=? time<? time=? time>=? time>? time?
  (except current-time))

(provides (srfi 37) args-fold option option-names option-optional-arg? option-processor option-required-arg? option?)

(provides (srfi 78) check check-ec check-passed? check-report check-reset! check-set-mode!)

(provides (srfi 124) ephemeron-broken? ephemeron-datum ephemeron-key ephemeron? make-ephemeron reference-barrier)

(provides (scheme ephemeron) ephemeron-broken? ephemeron-datum ephemeron-key ephemeron? make-ephemeron
  reference-barrier)
