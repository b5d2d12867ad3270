;; One global store holds all that a variable is ever given. With a store in each state,
;; the first call comes before the assignment, and does not see it.
; absint: default
; absint: --store per-state

(define (whisper) 'psst)
(define (shout) 'hey)

(define speak whisper)
(speak)  ; calls: whisper shout; calls[--store per-state]: whisper
(set! speak shout)
(speak)  ; calls: whisper shout
