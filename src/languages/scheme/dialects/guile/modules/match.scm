;;; (ice-9 match).
(shelf match)

(provides (ice-9 match))
