(define vowels (string->list "aeiou"))
(define marks (string->list ".,;"))
(define marks (string->list "+-*")) ; warning: duplicate-definition
(write (list (memv #\a vowels) (memv #\, marks)))
