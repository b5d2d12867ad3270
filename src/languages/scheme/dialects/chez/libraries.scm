;;; Chez Scheme's libraries. Their exports are in the table.
(shelf chez (uses r6rs r6rs-data))

(provides (chezscheme) (rename %define-r6rs-record define-record-type) (except break))
(provides (scheme) (rename %define-r6rs-record define-record-type) (except break))
