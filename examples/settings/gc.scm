;; Abstract garbage collection also counts. Where an address stands for just one variable,
;; an assignment replaces what it held, and does not add to it.
; absint: --store per-state
; absint: --gc

(define (whisper) 'psst)
(define (shout) 'hey)

(define speak whisper)
(speak)  ; calls: whisper
(set! speak shout)
(speak)  ; calls: whisper shout; calls[--gc]: shout
