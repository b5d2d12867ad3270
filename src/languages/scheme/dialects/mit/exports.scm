;;; MIT Scheme's global environment.
(shelf mit (uses habits srfi-14 srfi-27 srfi-151 srfi-158))

; The table is of one release. The names listed here are those of others, which programs still use.
(provides (mit legacy runtime)
  (except circular-generator string-count string-search-backward syntax syntax-error unsyntax vector-binary-search)
  ascii->char bit-and bit-not bit-or bit-xor call-with-escape-continuation char->ascii constant-procedure current-time
  delete-matching-items error? error-irritants error-message error-message-string exact-ceiling exact-floor exact-round
  exact-truncate exists? for-all? identity-procedure keep-matching-items list* list-search-positive list-sort
  list-transform-negative list-transform-positive real-time stream-nil stream-reduce string-index string-reverse
  count-matching-items find-matching-item guarantee-char guarantee-exact-nonnegative-integer
  guarantee-exact-positive-integer guarantee-index-fixnum guarantee-list guarantee-list-of-type guarantee-pair
  guarantee-procedure guarantee-procedure-of-arity guarantee-string guarantee-symbol guarantee-vector
  set-record-type-unparser-method! simple-unparser-method standard-unparser-method vector-count)
