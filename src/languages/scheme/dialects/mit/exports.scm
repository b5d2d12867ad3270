;;; MIT Scheme's global environment.
(shelf mit (uses habits srfi-14 srfi-27 srfi-151 srfi-158))

; The table is of one release. The names listed here are those of others, which programs still use.
(provides (mit legacy runtime)
  (except circular-generator string-count string-search-backward syntax syntax-error unsyntax vector-binary-search)
  ascii->char bit-and bit-not bit-or bit-xor call-with-escape-continuation char->ascii constant-procedure current-time
  delete-matching-items error? error-irritants error-message error-message-string exact-ceiling exact-floor exact-round
  exact-truncate exists? for-all? identity-procedure keep-matching-items list* list-search-positive list-sort
  list-transform-negative list-transform-positive real-time stream-nil stream-reduce string-index string-reverse)
