;;; Keywords, as CHICKEN and Gambit have them: apart from symbols, and made from strings.
(shelf habits-keywords)

(define symbol? (%from guile symbol?))
(define keyword? (%from guile keyword?))
(define %keyword->symbol (%from guile keyword->symbol))
(define %symbol->keyword (%from guile symbol->keyword))
(define (keyword->string keyword) (symbol->string (%keyword->symbol keyword)))
(define (string->keyword name) (%symbol->keyword (string->symbol name)))
