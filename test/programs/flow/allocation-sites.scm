(define (left) 'left)
(define (right) 'right)
(define-record-type box (make-box content) box? (content unbox))
(define pairs (cons (cons left 1) (cons right 2)))
((caar pairs))                   ; calls: left
((cadr pairs))                   ; calls: right
((vector-ref (vector left) 0))   ; calls: left
((vector-ref (vector right) 0))  ; calls: right
((unbox (make-box left)))        ; calls: left
((unbox (make-box right)))       ; calls: right
; result: right
