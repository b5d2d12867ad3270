(define later (delay 'north))
(* 2 (force later))  ; error: wrong-type
