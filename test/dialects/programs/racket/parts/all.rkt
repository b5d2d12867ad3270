(module all mzscheme
  (require (only "shapes.rkt" double) (lib "list.rkt" "racket"))
  (provide (all-defined-except hidden) (all-from "shapes.rkt"))
  (define hidden 1)
  (define table (make-hash-table 'equal))
  (hash-table-put! table "k" (first (list hidden)))
  (define (shown) (hash-table-get table "k"))
  'not-printed)
