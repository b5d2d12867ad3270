;;; SRFI 14: sets of characters. primitives.ts says what a set's edges are.
(shelf srfi-14 (uses srfi))

(define-record-type <char-set> (%char-set edges) char-set? (edges %edges %set-edges!))

(define char-set:empty (%char-set ""))
(define char-set:full (%char-set "\x0;"))
(define char-set:ascii (%char-set "\x0;\x80;"))
(define char-set:iso-control (%char-set "\x0; \x7f;\xa0;"))
(define char-set:hex-digit (%char-set "0:AGag"))
(define char-set:lower-case (%char-set (%lower-case-edges)))
(define char-set:upper-case (%char-set (%upper-case-edges)))
(define char-set:title-case (%char-set (%title-case-edges)))
(define char-set:letter (%char-set (%letter-edges)))
(define char-set:digit (%char-set (%digit-edges)))
(define char-set:punctuation (%char-set (%punctuation-edges)))
(define char-set:symbol (%char-set (%symbol-edges)))
(define char-set:graphic (%char-set (%graphic-edges)))
(define char-set:whitespace (%char-set (%whitespace-edges)))
(define char-set:blank (%char-set (%blank-edges)))
(define char-set:letter+digit (%char-set (%either-set (%edges char-set:letter) (%edges char-set:digit))))
(define char-set:printing (%char-set (%either-set (%edges char-set:graphic) (%edges char-set:whitespace))))

;;; Making sets

(define (%list->edges chars) (%string->edges (list->string chars)))
(define (%extend base edges) (%char-set (%either-set (%edges base) edges)))

(define (char-set . chars) (%char-set (%list->edges chars)))
(define (char-set-copy set) (%char-set (%edges set)))
(define (list->char-set chars #:optional (base char-set:empty)) (%extend base (%list->edges chars)))
(define (string->char-set text #:optional (base char-set:empty)) (%extend base (%string->edges text)))

(define (ucs-range->char-set from to #:optional (strict? #f) (base char-set:empty))
  (%extend base (%range->edges from to)))

(define (char-set-filter keep? set #:optional (base char-set:empty))
  (list->char-set (filter keep? (char-set->list set)) base))

(define (char-set-unfold stop? item next seed #:optional (base char-set:empty))
  (list->char-set (unfold-right stop? item next seed) base))

(define (->char-set object)
  (cond ((char-set? object) object)
        ((string? object) (string->char-set object))
        ((char? object) (char-set object))
        (else (%wrong-type '->char-set "a character, a string or a set of characters" object))))

;;; Asking about them

(define (char-set-contains? set char) (%holds? (%edges set) char))
(define (char-set-size set) (%size (%edges set)))
(define (char-set->string set) (%members (%edges set)))
(define (char-set->list set) (string->list (char-set->string set)))
(define (char-set= . sets) (%chain? (lambda (a b) (string=? (%edges a) (%edges b))) sets))
(define (char-set<= . sets) (%chain? (lambda (a b) (string=? (%first-set-only (%edges a) (%edges b)) "")) sets))

(define (char-set-hash set #:optional (bound 0))
  (if (= bound 0) (%hash (%edges set)) (modulo (%hash (%edges set)) bound)))

;;; Walking them

(define (char-set-cursor set) (%cursor-from (%edges set) 0))
(define (char-set-cursor-next set cursor) (%cursor-from (%edges set) (+ cursor 1)))
(define (char-set-ref set cursor) (integer->char cursor))
(define (end-of-char-set? cursor) (< cursor 0))

(define (char-set-fold f initial set) (fold f initial (char-set->list set)))
(define (char-set-for-each f set) (for-each f (char-set->list set)))
(define (char-set-map f set) (list->char-set (map f (char-set->list set))))
(define (char-set-count counts? set) (count counts? (char-set->list set)))
(define (char-set-every holds? set) (every holds? (char-set->list set)))
(define (char-set-any holds? set) (any holds? (char-set->list set)))

;;; Their algebra

(define (%combine operation edges sets)
  (if (pair? sets) (%combine operation (operation edges (%edges (car sets))) (cdr sets)) (%char-set edges)))

(define (char-set-union . sets) (%combine %either-set "" sets))
(define (char-set-intersection . sets) (%combine %both-sets "\x0;" sets))
(define (char-set-xor . sets) (%combine %one-set-only "" sets))
(define (char-set-difference set . others) (%combine %first-set-only (%edges set) others))
(define (char-set-complement set) (%char-set (%first-set-only "\x0;" (%edges set))))
(define (char-set-adjoin set . chars) (list->char-set chars set))
(define (char-set-delete set . chars) (%char-set (%first-set-only (%edges set) (%list->edges chars))))

(define (char-set-diff+intersection set . others)
  (let ((union (%edges (%combine %either-set "" others))))
    (values (%char-set (%first-set-only (%edges set) union)) (%char-set (%both-sets (%edges set) union)))))

;;; The SRFI only allows these to change their argument, but Guile's do, and programs rely on it.

(define (%become! set other)
  (%set-edges! set (%edges other))
  set)

(define (list->char-set! chars base) (%become! base (list->char-set chars base)))
(define (string->char-set! text base) (%become! base (string->char-set text base)))
(define (ucs-range->char-set! from to strict? base) (%become! base (ucs-range->char-set from to strict? base)))
(define (char-set-filter! keep? set base) (%become! base (char-set-filter keep? set base)))
(define (char-set-unfold! stop? item next seed base) (%become! base (char-set-unfold stop? item next seed base)))
(define (char-set-union! set . others) (%become! set (%combine %either-set (%edges set) others)))
(define (char-set-intersection! set . others) (%become! set (%combine %both-sets (%edges set) others)))
(define (char-set-xor! set . others) (%become! set (%combine %one-set-only (%edges set) others)))
(define (char-set-difference! set . others) (%become! set (%combine %first-set-only (%edges set) others)))
(define (char-set-complement! set) (%become! set (char-set-complement set)))
(define (char-set-adjoin! set . chars) (%become! set (list->char-set chars set)))
(define (char-set-delete! set . chars) (%become! set (char-set-difference set (list->char-set chars))))

(define (char-set-diff+intersection! set other . more)
  (receive (difference intersection) (apply char-set-diff+intersection set other more)
    (values (%become! set difference) (%become! other intersection))))

(provides (srfi 14) ->char-set char-set char-set->list char-set->string char-set-adjoin char-set-adjoin! char-set-any
  char-set-complement char-set-complement! char-set-contains? char-set-copy char-set-count char-set-cursor
  char-set-cursor-next char-set-delete char-set-delete! char-set-diff+intersection char-set-diff+intersection!
  char-set-difference char-set-difference! char-set-every char-set-filter char-set-filter! char-set-fold
  char-set-for-each char-set-hash char-set-intersection char-set-intersection! char-set-map char-set-ref char-set-size
  char-set-unfold char-set-unfold! char-set-union char-set-union! char-set-xor char-set-xor! char-set:ascii
  char-set:blank char-set:digit char-set:empty char-set:full char-set:graphic char-set:hex-digit char-set:iso-control
  char-set:letter char-set:letter+digit char-set:lower-case char-set:printing char-set:punctuation char-set:symbol
  char-set:title-case char-set:upper-case char-set:whitespace char-set<= char-set= char-set? end-of-char-set?
  list->char-set list->char-set! string->char-set string->char-set! ucs-range->char-set ucs-range->char-set!)

(provides (scheme charset) ->char-set char-set char-set->list char-set->string char-set-adjoin char-set-adjoin!
  char-set-any char-set-complement char-set-complement! char-set-contains? char-set-copy char-set-count char-set-cursor
  char-set-cursor-next char-set-delete char-set-delete! char-set-diff+intersection char-set-diff+intersection!
  char-set-difference char-set-difference! char-set-every char-set-filter char-set-filter! char-set-fold
  char-set-for-each char-set-hash char-set-intersection char-set-intersection! char-set-map char-set-ref char-set-size
  char-set-unfold char-set-unfold! char-set-union char-set-union! char-set-xor char-set-xor! char-set:ascii
  char-set:blank char-set:digit char-set:empty char-set:full char-set:graphic char-set:hex-digit char-set:iso-control
  char-set:letter char-set:letter+digit char-set:lower-case char-set:printing char-set:punctuation char-set:symbol
  char-set:title-case char-set:upper-case char-set:whitespace char-set<= char-set= char-set? end-of-char-set?
  list->char-set list->char-set! string->char-set string->char-set! ucs-range->char-set ucs-range->char-set!)
