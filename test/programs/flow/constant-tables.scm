; notes: none
(define settings
  '((width . 80) (title . "notes") (wrap . #t) (tabs . 8) (font . mono) (margin . 2) (ruler . #f) (width . wide)))
(define width (cdr (assq 'width settings)))   ; values: width = 80
(define title (cdr (assoc 'title settings)))  ; values: title = "notes"
(define colour (assq 'colour settings))       ; values: colour = #f
(define after (cadr (memv 2 '(1 2 3))))       ; values: after = 3
(write (list (+ width 1) (string-length title) colour after))
; prints: (81 5 #f 3)
