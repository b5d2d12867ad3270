;;; SRFIs for text, of which absint has only the names.
(shelf declared)

(define-opaque rx "absint does not expand rx")

(provides (srfi 115) char-set->sre regexp regexp->sre regexp-extract regexp-fold regexp-match->list regexp-match-count
  regexp-match-submatch regexp-match-submatch-end regexp-match-submatch-start regexp-match? regexp-matches
  regexp-matches? regexp-partition regexp-replace regexp-replace-all regexp-search regexp-split regexp? rx valid-sre?)

(provides (scheme regex) char-set->sre regexp regexp->sre regexp-extract regexp-fold regexp-match->list
  regexp-match-count regexp-match-submatch regexp-match-submatch-end regexp-match-submatch-start regexp-match?
  regexp-matches regexp-matches? regexp-partition regexp-replace regexp-replace-all regexp-search regexp-split regexp?
  rx valid-sre?)

(provides (srfi 135) list->text make-text reverse-list->text string->text subtext subtextual text text-length text-ref
  text-tabulate text-unfold text-unfold-right text? textual->list textual->string textual->text textual->utf16
  textual->utf16be textual->utf16le textual->utf8 textual->vector textual-any textual-append textual-ci<=? textual-ci<?
  textual-ci=? textual-ci>=? textual-ci>? textual-concatenate textual-concatenate-reverse textual-contains
  textual-contains-right textual-copy textual-count textual-downcase textual-drop textual-drop-right textual-every
  textual-filter textual-fold textual-fold-right textual-foldcase textual-for-each textual-for-each-index textual-index
  textual-index-right textual-join textual-length textual-map textual-map-index textual-null? textual-pad
  textual-pad-right textual-prefix-length textual-prefix? textual-ref textual-remove textual-replace textual-replicate
  textual-skip textual-skip-right textual-split textual-suffix-length textual-suffix? textual-take textual-take-right
  textual-titlecase textual-trim textual-trim-both textual-trim-right textual-upcase textual<=? textual<? textual=?
  textual>=? textual>? textual? utf16->text utf16be->text utf16le->text utf8->text vector->text)

(provides (scheme text) list->text make-text reverse-list->text string->text subtext subtextual text text-length
  text-ref text-tabulate text-unfold text-unfold-right text? textual->list textual->string textual->text textual->utf16
  textual->utf16be textual->utf16le textual->utf8 textual->vector textual-any textual-append textual-ci<=? textual-ci<?
  textual-ci=? textual-ci>=? textual-ci>? textual-concatenate textual-concatenate-reverse textual-contains
  textual-contains-right textual-copy textual-count textual-downcase textual-drop textual-drop-right textual-every
  textual-filter textual-fold textual-fold-right textual-foldcase textual-for-each textual-for-each-index textual-index
  textual-index-right textual-join textual-length textual-map textual-map-index textual-null? textual-pad
  textual-pad-right textual-prefix-length textual-prefix? textual-ref textual-remove textual-replace textual-replicate
  textual-skip textual-skip-right textual-split textual-suffix-length textual-suffix? textual-take textual-take-right
  textual-titlecase textual-trim textual-trim-both textual-trim-right textual-upcase textual<=? textual<? textual=?
  textual>=? textual>? textual? utf16->text utf16be->text utf16le->text utf8->text vector->text)

(provides (srfi 152) list->string make-string read-string reverse-list->string string string->list string->vector
  string-any string-append string-break string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-concatenate
  string-concatenate-reverse string-contains string-contains-right string-copy string-copy! string-count string-drop
  string-drop-right string-drop-while string-drop-while-right string-every string-fill! string-filter string-fold
  string-fold-right string-for-each string-index string-index-right string-join string-length string-map string-null?
  string-pad string-pad-right string-prefix-length string-prefix? string-ref string-remove string-replace
  string-replicate string-segment string-set! string-skip string-skip-right string-span string-split
  string-suffix-length string-suffix? string-tabulate string-take string-take-right string-take-while
  string-take-while-right string-trim string-trim-both string-trim-right string-unfold string-unfold-right string<=?
  string<? string=? string>=? string>? string? substring vector->string write-string (except string-concatenate
  string-contains string-count string-index string-join string-pad string-pad-right string-prefix? string-split
  string-suffix? string-trim-both string-trim-right))

(provides (srfi 175) ascii-alphabetic? ascii-alphanumeric? ascii-bytevector? ascii-char? ascii-ci<=? ascii-ci<?
  ascii-ci=? ascii-ci>=? ascii-ci>? ascii-codepoint? ascii-control->graphic ascii-control? ascii-digit-value
  ascii-downcase ascii-graphic->control ascii-lower-case-value ascii-lower-case? ascii-mirror-bracket ascii-non-control?
  ascii-nth-digit ascii-nth-lower-case ascii-nth-upper-case ascii-numeric? ascii-other-graphic? ascii-space-or-tab?
  ascii-string-ci<=? ascii-string-ci<? ascii-string-ci=? ascii-string-ci>=? ascii-string-ci>? ascii-string? ascii-upcase
  ascii-upper-case-value ascii-upper-case? ascii-whitespace?)
