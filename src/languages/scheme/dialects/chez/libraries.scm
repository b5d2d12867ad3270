;;; Chez Scheme's libraries. Their exports are in the table.
(shelf chez (uses r6rs r6rs-data))

(provides (chezscheme) (rename %define-r6rs-record define-record-type)
  (rename %fendered-rules syntax-rules) (except break))
(provides (scheme) (rename %define-r6rs-record define-record-type)
  (rename %fendered-rules syntax-rules) (except break))
