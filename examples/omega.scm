;; A run of this program never ends. Its analysis does, because there are only so many abstract states,
;; and it finds that the program has no result.

((lambda (x) (x x))   ; label: left; calls "(x x)": right
 (lambda (x) (x x)))  ; label: right; calls: right

; result: none
