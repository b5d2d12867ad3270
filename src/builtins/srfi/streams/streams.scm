;;; SRFI 41's streams, and the forms that make them and take them apart.
(shelf srfi-41 (uses srfi))

; A stream is empty, a pair, or postponed. The state of a postponed stream is a thunk, and then the stream that stands
; for it. Pairs may share a head, whose state is a thunk until it is known.
(define-record-type <stream> (%empty) %empty?)
(define-record-type <stream> (%pair head rest) %pair? (head %head) (rest %rest))
(define-record-type <stream> (%postponed state) %postponed? (state %state %set-state!))
(define-record-type <head> (%make-head state) %head? (state %head-state %set-head-state!))
(define-record-type <known> (%known value) %known? (value %known-value))

(define stream-null (%empty))
(define (stream? object) (or (%postponed? object) (%pair? object) (%empty? object)))

(define-syntax %lazily
  (syntax-rules ()
    ((_ body ...) (%postponed (lambda () body ...)))))

(define-syntax stream-cons
  (syntax-rules ()
    ((_ head rest) (%pair (%make-head (lambda () head)) (%lazily rest)))))

; As stream-cons, of an item that is at hand, and of the first item of a pair.
(define-syntax %cons-item
  (syntax-rules ()
    ((_ item rest) (%pair (%make-head (%known item)) (%lazily rest)))))

(define-syntax %cons-first
  (syntax-rules ()
    ((_ pair rest) (%pair (%head pair) (%lazily rest)))))

(define-syntax stream-lambda
  (syntax-rules ()
    ((_ formals body ...) (lambda formals (%lazily body ...)))))

; Gives a pair or the empty stream. The stream keeps up with the search, so that a long one holds on to nothing.
; This and %first are macros since one call of the user's forces many streams, which an analysis should keep apart.
(define-syntax %settle
  (syntax-rules ()
    ((_ expression)
     (let ((stream expression))
       (if (%postponed? stream)
           (let loop ((current stream))
             (if (%postponed? current)
                 (let ((state (%state current)))
                   (if (procedure? state)
                       (let ((next (%checked (state))))
                         (when (eq? state (%state current)) (%set-state! current next))
                         (loop current))
                       (begin (%set-state! stream state) (loop state))))
                 current))
           (%checked stream))))))

(define-syntax %checked
  (syntax-rules ()
    ((_ expression)
     (let ((object expression))
       (cond ((%postponed? object) object)
             ((%pair? object) object)
             ((%empty? object) object)
             (else (%wrong-type 'stream-cons "a stream" object)))))))

(define-syntax %first
  (syntax-rules ()
    ((_ pair)
     (let loop ((head (%head pair)))
       (let ((state (%head-state head)))
         (if (procedure? state)
             (let ((value (state)))
               (when (eq? state (%head-state head)) (%set-head-state! head (%known value)))
               (loop head))
             (%known-value state)))))))

; Takes the first branch if all the variables hold streams with items. There they stand for the streams' first pairs.
(define-syntax %if-items
  (syntax-rules ()
    ((_ () more done) more)
    ((_ (stream others ...) more done)
     (let ((stream (%settle stream)))
       (if (%pair? stream) (%if-items (others ...) more done) done)))))

(define (stream-null? object) (and (stream? object) (%empty? (%settle object))))
(define (stream-pair? object) (and (stream? object) (%pair? (%settle object))))
(define (stream-car stream) (%if-items (stream) (%first stream) (%refuse "the stream is empty")))
(define (stream-cdr stream) (%if-items (stream) (%rest stream) (%refuse "the stream is empty")))

; For the expansions of stream-match and stream-of, where each use is a call of its own.
(define (%settled-stream stream) (%settle stream))

(define-syntax define-stream
  (syntax-rules ()
    ((_ (name . formals) body ...) (define (name . formals) (%lazily body ...)))))

(define-syntax stream
  (syntax-rules ()
    ((_) stream-null)
    ((_ item more ...) (stream-cons item (stream more ...)))))

(define-syntax stream-let
  (syntax-rules ()
    ((_ name bindings body ...) (let name bindings (%lazily body ...)))))

(define-syntax stream-match
  (syntax-rules ()
    ((_ expression clause ...) (let ((subject (%checked expression))) (%match-clauses subject clause ...)))))

(define-syntax %match-clauses
  (syntax-rules ()
    ((_ subject) (%refuse "no pattern matches the stream"))
    ((_ subject (pattern result) clause ...) (%match-clauses subject (pattern #t result) clause ...))
    ((_ subject (pattern fender result) clause ...)
     (let ((next (lambda () (%match-clauses subject clause ...))))
       (%match-pattern subject pattern (if fender result (next)) (next))))))

(define-syntax %match-pattern
  (syntax-rules (_)
    ((match subject () yes no) (if (stream-null? subject) yes no))
    ((match subject (_ . rest) yes no)
     (let ((pair (%settled-stream subject))) (if (%pair? pair) (%match-pattern (%rest pair) rest yes no) no)))
    ((match subject (name . rest) yes no)
     (let ((pair (%settled-stream subject)))
       (if (%pair? pair) (%match-pattern (%rest pair) rest (let ((name (stream-car pair))) yes) no) no)))
    ((match subject _ yes no) yes)
    ((match subject name yes no) (let ((name subject)) yes))))

(define-syntax stream-of
  (syntax-rules ()
    ((_ expression clause ...) (%lazily (%stream-of expression stream-null clause ...)))))

; `rest` is the stream that follows the items of these clauses.
(define-syntax %stream-of
  (syntax-rules (in is)
    ((_ expression rest) (stream-cons expression rest))
    ((_ expression rest (name in source) clause ...)
     (stream-let loop ((items source))
       (let ((pair (%settled-stream items)))
         (if (%pair? pair)
             (let ((name (stream-car pair))) (%stream-of expression (loop (%rest pair)) clause ...))
             rest))))
    ((_ expression rest (name is value) clause ...) (let ((name value)) (%stream-of expression rest clause ...)))
    ((_ expression rest test clause ...) (if test (%stream-of expression rest clause ...) rest))))

(provides (srfi 41) define-stream list->stream port->stream stream stream->list stream-append stream-car stream-cdr
  stream-concat stream-cons stream-constant stream-drop stream-drop-while stream-filter stream-fold stream-for-each
  stream-from stream-iterate stream-lambda stream-length stream-let stream-map stream-match stream-null stream-null?
  stream-of stream-pair? stream-range stream-ref stream-reverse stream-scan stream-take stream-take-while stream-unfold
  stream-unfolds stream-zip stream?)

(provides (scheme stream) define-stream list->stream port->stream stream stream->list stream-append stream-car
  stream-cdr stream-concat stream-cons stream-constant stream-drop stream-drop-while stream-filter stream-fold
  stream-for-each stream-from stream-iterate stream-lambda stream-length stream-let stream-map stream-match stream-null
  stream-null? stream-of stream-pair? stream-range stream-ref stream-reverse stream-scan stream-take stream-take-while
  stream-unfold stream-unfolds stream-zip stream?)

(provides (srfi 41 primitive) stream-car stream-cdr stream-cons stream-lambda stream-null stream-null? stream-pair?
  stream?)

(provides (srfi 41 derived) define-stream list->stream port->stream stream stream->list stream-append stream-car
  stream-cdr stream-concat stream-cons stream-constant stream-drop stream-drop-while stream-filter stream-fold
  stream-for-each stream-from stream-iterate stream-lambda stream-length stream-let stream-map stream-match stream-null
  stream-null? stream-of stream-pair? stream-range stream-ref stream-reverse stream-scan stream-take stream-take-while
  stream-unfold stream-unfolds stream-zip stream?)
