;;; The Wright–Shinn pattern matcher. Its forms are native, in languages/scheme/expander/match.
(shelf match)

(provides (chibi match) match match-lambda match-lambda* match-let match-let* match-letrec)
(provides (matchable) match match-lambda match-lambda* match-let match-let* match-letrec)
