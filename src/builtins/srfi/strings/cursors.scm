;;; SRFI 130's string library, where it differs from SRFI 13's. A cursor is an index.
(shelf srfi-130 (uses srfi srfi-13))

(define %index (%from srfi-13 string-index))
(define %index-right (%from srfi-13 string-index-right))
(define %skip (%from srfi-13 string-skip))
(define %skip-right (%from srfi-13 string-skip-right))

(define (string-cursor? object) (and (exact-integer? object) (>= object 0)))
(define (string-cursor-start text) (string-cursor-forward text 0 0))
(define string-cursor-end string-length)

(define (string-cursor-forward text cursor count)
  (%check-range text (+ cursor count) (string-length text))
  (+ cursor count))

(define (string-cursor-back text cursor count) (string-cursor-forward text cursor (- count)))
(define (string-cursor-next text cursor) (string-cursor-forward text cursor 1))
(define (string-cursor-prev text cursor) (string-cursor-forward text cursor -1))
(define (string-cursor->index text cursor) cursor)
(define string-index->cursor string-cursor->index)
(define (string-cursor-diff text start end) (%check-range text start end) (- end start))
(define string-cursor=? =)
(define string-cursor<? <)
(define string-cursor>? >)
(define string-cursor<=? <=)
(define string-cursor>=? >=)

(define string->list/cursors string->list)
(define string->vector/cursors string->vector)
(define string-ref/cursor string-ref)
(define substring/cursors substring)
(define string-copy/cursors string-copy)
(define string-for-each-cursor string-for-each-index)
(define string-replicate xsubstring)
(define string-remove string-delete)

; A search from the right gives the cursor after the character. One that fails gives the far end of the range.
(define (%after-or index start) (if index (+ index 1) start))
(define-on-range (string-index text wanted) () (text start end) (or (%index text wanted start end) end))
(define-on-range (string-skip text unwanted) () (text start end) (or (%skip text unwanted start end) end))

(define-on-range (string-index-right text wanted) () (text start end)
  (%after-or (%index-right text wanted start end) start))

(define-on-range (string-skip-right text unwanted) () (text start end)
  (%after-or (%skip-right text unwanted start end) start))

(define (string-contains-right text pattern
                               #:optional (start 0) (end (string-length text)) (from 0) (to (string-length pattern)))
  (%last-index (index start (+ (- end (- to from)) 1)) (string-prefix? pattern text from to index end)))

(define-on-range (string-split text between) ((grammar 'infix) (limit #f)) (text start end)
  (define (parts start limit)
    (let ((found (and (not (eqv? limit 0))
                      (if (string-null? between)
                          (and (< (+ start 1) end) (+ start 1))
                          (string-contains text between start end)))))
      (if found
          (cons (substring text start found) (parts (+ found (string-length between)) (and limit (- limit 1))))
          (list (substring text start end)))))
  (define (without-empty-first items) (if (and (pair? items) (string-null? (car items))) (cdr items) items))
  (cond ((< start end)
         (case grammar
           ((prefix) (without-empty-first (parts start limit)))
           ((suffix) (reverse (without-empty-first (reverse (parts start limit)))))
           (else (parts start limit))))
        ((eq? grammar 'strict-infix) (%refuse "strict-infix needs a string that is not empty"))
        (else '())))

(provides (srfi 130) reverse-list->string string->list/cursors string->vector/cursors string-any string-concatenate
  string-concatenate-reverse string-contains string-contains-right string-copy/cursors string-count string-cursor->index
  string-cursor-back string-cursor-diff string-cursor-end string-cursor-forward string-cursor-next string-cursor-prev
  string-cursor-start string-cursor<=? string-cursor<? string-cursor=? string-cursor>=? string-cursor>? string-cursor?
  string-drop string-drop-right string-every string-filter string-fold string-fold-right string-for-each-cursor
  string-index string-index->cursor string-index-right string-join string-null? string-pad string-pad-right
  string-prefix-length string-prefix? string-ref/cursor string-remove string-replace string-replicate string-reverse
  string-skip string-skip-right string-split string-suffix-length string-suffix? string-tabulate string-take
  string-take-right string-trim string-trim-both string-trim-right string-unfold string-unfold-right substring/cursors)
