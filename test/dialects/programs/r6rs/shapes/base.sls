#!r6rs
(library (shapes base (1 0))
  (export shape shape-name)
  (import (rnrs (6)))
  (define-record-type shape
    (fields name)
    (protocol (lambda (new) (lambda (name) (new (string->symbol name)))))))
