;;; Gambit's global environment.
(shelf gambit (uses habits habits-keywords))

; The table is of one release. The names listed here are the forms that it does not tell, and what later ones add.
(provides (gambit)
  ... => _ else unquote unquote-splicing any append-map append-reverse concatenate count cut cute define-syntax
  define-values delete delete-duplicates every filter filter-map find first fourth guard import include-ci last
  let*-values let-syntax let-values letrec-syntax list-index list-sort partition raise-continuable reduce remove second
  sort string-concatenate string-contains string-prefix? string-suffix? syntax syntax-case syntax->datum datum->syntax
  syntax-rules table-update! third with-syntax char-foldcase string-downcase string-upcase string-foldcase digit-value
  command-args command-name executable-path script-directory script-file create-temporary-directory
  delete-file-or-directory read-file-string read-file-string-list read-file-u8vector write-file-string
  write-file-string-list write-file-u8vector thread vector-concatenate u8vector-concatenate
  (rename begin ##begin) (rename declare ##declare) (rename define ##define) (rename if ##if)
  (rename define-macro ##define-macro) (rename define-syntax ##define-syntax) (rename import ##import)
  (rename include ##include) (rename lambda ##lambda) (rename let ##let) (rename let* ##let*)
  (rename letrec ##letrec) (rename quote ##quote) (rename set! ##set!) (rename cond ##cond)
  (rename and ##and) (rename or ##or) (rename case ##case) (rename when ##when) (rename unless ##unless)
  (rename quasiquote ##quasiquote) (rename cond-expand ##cond-expand) (rename define-type ##define-type)
  (rename define-structure ##define-structure) (rename namespace ##namespace) (rename declare ##meta-info)
  (rename declare ##supply-module) (rename declare ##demand-module)
  (rename car ##car) (rename cdr ##cdr) (rename caar ##caar) (rename cadr ##cadr) (rename cdar ##cdar)
  (rename cddr ##cddr) (rename caddr ##caddr) (rename cons ##cons) (rename set-car! ##set-car!)
  (rename set-cdr! ##set-cdr!) (rename pair? ##pair?) (rename null? ##null?) (rename list ##list)
  (rename length ##length) (rename append ##append) (rename reverse ##reverse) (rename map ##map)
  (rename for-each ##for-each) (rename apply ##apply) (rename memq ##memq) (rename assq ##assq) (rename assoc ##assoc)
  (rename member ##member) (rename not ##not) (rename eq? ##eq?) (rename eqv? ##eqv?) (rename equal? ##equal?)
  (rename symbol? ##symbol?) (rename string? ##string?) (rename char? ##char?) (rename vector? ##vector?)
  (rename procedure? ##procedure?) (rename number? ##number?) (rename fixnum? ##fixnum?) (rename flonum? ##flonum?)
  (rename + ##+) (rename - ##-) (rename * ##*) (rename / ##/) (rename = ##=) (rename < ##<) (rename quotient ##quotient)
  (rename remainder ##remainder) (rename modulo ##modulo) (rename fx+ ##fx+) (rename fx- ##fx-) (rename fx* ##fx*)
  (rename fx= ##fx=) (rename fx< ##fx<) (rename fx> ##fx>) (rename fx<= ##fx<=) (rename fx>= ##fx>=)
  (rename fxzero? ##fxzero?) (rename fxquotient ##fxquotient) (rename fxmodulo ##fxmodulo) (rename fxand ##fxand)
  (rename fxior ##fxior) (rename fxxor ##fxxor) (rename fxarithmetic-shift-left ##fxarithmetic-shift-left)
  (rename fxarithmetic-shift-right ##fxarithmetic-shift-right) (rename fl+ ##fl+) (rename fl- ##fl-) (rename fl* ##fl*)
  (rename fl/ ##fl/) (rename fl= ##fl=) (rename fl< ##fl<) (rename fl> ##fl>) (rename fl<= ##fl<=) (rename fl>= ##fl>=)
  (rename vector ##vector) (rename make-vector ##make-vector) (rename vector-length ##vector-length)
  (rename vector-set! ##vector-set!) (rename string-length ##string-length) (rename string-ref ##string-ref)
  (rename string-set! ##string-set!) (rename string-append ##string-append) (rename string=? ##string=?)
  (rename string->symbol ##string->symbol) (rename symbol->string ##symbol->string)
  (rename number->string ##number->string) (rename char=? ##char=?) (rename char->integer ##char->integer)
  (rename integer->char ##integer->char) (rename u8vector-ref ##u8vector-ref) (rename u8vector-set! ##u8vector-set!)
  (rename u8vector-length ##u8vector-length) (rename make-u8vector ##make-u8vector) (rename void ##void)
  (rename values ##values) (rename box ##box) (rename unbox ##unbox) (rename set-box! ##set-box!)
  (rename gensym ##gensym) (rename exit ##exit) (rename make-table ##make-table) (rename table-ref ##table-ref)
  (rename table-set! ##table-set!))
