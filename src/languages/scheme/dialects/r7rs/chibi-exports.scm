;;; The two modules that Chibi has without a library file. Code in Chibi's own library imports them.
(shelf chibi)

(provides (chibi) (rename %chibi-call/cc %call/cc) (rename %chibi-complex? %complex?) (rename %chibi-dk %dk)
  (rename %chibi-import %import) (rename %chibi-load %load) (rename %chibi-make-point %make-point)
  (rename %chibi-meta-env %meta-env) (rename %chibi-number->string %number->string)
  (rename %chibi-point-depth %point-depth) (rename %chibi-point-in %point-in) (rename %chibi-point-out %point-out)
  (rename %chibi-point-parent %point-parent) (rename %chibi-values %values)
  (rename %chibi-with-exception-handler %with-exception-handler) (rename %chibi-write-string %write-string) *
  *features* *promise-tag* *shared-object-extension* *values-tag* + - ... / < <= = => > >= _ abs acos
  add-module-directory and angle any append append-helper append2 apply apply1 asin assoc assq assv atan atan1 begin
  bignum? binary-port? boolean? bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector? caar cadr
  call-with-current-continuation call-with-input-file call-with-input-string call-with-output-file
  call-with-output-string call-with-values car case cdar cddr cdr ceiling char->integer char-alphabetic? char-ci<=?
  char-ci<? char-ci=? char-ci>=? char-ci>? char-cmp char-cmp-ci char-downcase char-lower-case? char-numeric?
  char-ready? char-upcase char-upper-case? char-whitespace? char<=? char<? char=? char>=? char>? char? close-input-port
  close-output-port close-syntax closure? command-line compile complex-imag complex-real complex? cond cond-expand cons
  cons-source continuation->procedure cos current-environment current-error-port current-exception-handler
  current-input-port current-module-path current-output-port datum->syntax define define-auxiliary-syntax define-syntax
  delay delay-force denominator digit-char display do dynamic-wind else env-exports env-parent eof-object? eq? equal?
  equal?/bounded eqv? er-macro-transformer error eval even? every exact->inexact exact-complex? exact-integer?
  exact-sqrt exact? exception-irritants exception-kind exception-protect exception? exp expt fileno? find
  find-module-file find-tail fixnum? flonum? floor flush-output for-each force gcd gcd2 generate get-output-string
  identifier->symbol identifier=? identifier? if imag-part import inexact->exact inexact? input-port? integer->char
  integer? interaction-environment is-a? lambda lcm lcm2 length length* let let* let-optionals* let-syntax letrec
  letrec* letrec-syntax list list->string list->uvector list->vector list-copy list-ref list-tail list? ln load
  load-module-file log lookup-type magnitude make-bytevector make-constructor make-environment make-exception
  make-getter make-immutable! make-list make-polar make-rectangular make-renamer make-setter make-string
  make-syntactic-closure make-type-predicate make-uvector make-vector map max member memq memv min modulo negative?
  newline not null-environment null? number->string number? numerator odd? opcode? open-binary-input-file
  open-binary-output-file open-input-file open-input-file-descriptor open-input-string open-output-file
  open-output-file-descriptor open-output-string or output-port? pair-source pair-source-set! pair? peek-char
  port-fileno port-fold-case? port-open? port? positive? primitive-environment print-exception print-stack-trace
  procedure? promise promise-done? promise-update! promise-value promise? protect protect-aux quasiquote quote quotient
  raise raise-continuable ratio-denominator ratio-numerator ratio? rational? read read-char real-part real?
  register-optimization! register-simple-type remainder reverse reverse! root-point round rsc-macro-transformer
  sc-macro-transformer scheme-report-environment set! set-car! set-cdr! set-current-environment! set-port-fold-case!
  set-port-line! sin slot-ref slot-set! sqrt square-brackets-symbol stream-port? string string->list string->number
  string->symbol string-append string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-cmp string-cmp-ls
  string-concatenate string-copy string-cursor->index string-cursor-end string-cursor-next string-cursor-offset
  string-cursor-prev string-cursor-ref string-cursor-set! string-cursor-start string-cursor<=? string-cursor<?
  string-cursor=? string-cursor>=? string-cursor>? string-cursor? string-fill! string-index->cursor string-length
  string-ref string-set! string-size string<=? string<? string=? string>=? string>? string? strip-syntactic-closures
  subbytes substring substring-cursor symbol->identifier symbol->string symbol? syntactic-closure-rename
  syntactic-closure-set-rename! syntax-error syntax-quote syntax-rules syntax-rules-transformer tan textual-port?
  thread-parameters thread-parameters-set! travel-to-point! truncate type-slot-offset unquote unquote-splicing values
  vector vector->list vector-copy vector-fill! vector-length vector-ref vector-set! vector? warn-undefs
  with-exception-handler with-exception-protect with-input-from-file with-output-to-file write write-char yield! zero?)

(provides (meta) *modules* add-module! delete-module! environment eval-module find-module load-module
  load-module-definition make-module module-env module-env-set! module-exports module-meta-data module-meta-data-set!
  module-name->file module-name-prefix mutable-environment raw-script-file resolve-import resolve-module-imports
  symbol-append warn)
