;;; SRFI 18's threads, which CHICKEN and Gambit programs use. They are only declared, so a thread's body is analysed as a
;;; procedure that unknown code may call at any time.
(shelf srfi-18)

(provides (srfi 18) abandoned-mutex-exception? condition-variable-broadcast! condition-variable-name
  condition-variable-signal! condition-variable-specific condition-variable-specific-set! condition-variable?
  current-exception-handler current-thread (rename %current-time current-time) join-timeout-exception?
  make-condition-variable make-mutex make-thread mutex-lock! mutex-name mutex-specific mutex-specific-set! mutex-state
  mutex-unlock! mutex? raise seconds->time terminated-thread-exception? thread-join! thread-name thread-sleep!
  thread-specific thread-specific-set! thread-start! thread-terminate! thread-yield! thread? time->seconds time?
  uncaught-exception-reason uncaught-exception? with-exception-handler
  ; CHICKEN's egg has these too.
  thread-quantum thread-quantum-set! thread-resume! thread-signal! thread-state thread-suspend! thread-wait-for-i/o!)

(define (%current-time) (%declared 'current-time 'unknown))
