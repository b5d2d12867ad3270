(module counter (next! (reset-counter! count))
  (define count 0)
  (define (next!) (set! count (add1 count)) count)
  (define-syntax reset-counter! (syntax-rules () ((_) (set! count 0)))))

(let ()
  (import counter)
  (next!)
  (printf "~a\n" (next!))
  (reset-counter!)
  (printf "~a\n" (next!)))

(let ()
  (import (prefix (only counter next!) c:))
  (printf "~a\n" (c:next!)))

(define hidden 'outer)
(module (reveal)
  (define hidden 'inner)
  (define (reveal) hidden))
(printf "~s ~s\n" hidden (reveal))

(meta define (twice n) (* 2 n))
(define-syntax doubled (lambda (form) (syntax-case form () ((_ n) (twice (datum n))))))
(printf "~a ~a\n" (doubled 21) (meta-cond ((= (twice 1) 3) 'odd) (else 'even)))

(define-syntax limit (make-compile-time-value 99))
(define unit)
(define metres 3)
(define-property metres unit "m")
(define-syntax describe
  (lambda (form)
    (lambda (look-up)
      (syntax-case form ()
        ((_ name) #`(list name #,(look-up #'name #'unit) #,(look-up #'limit)))))))
(printf "~s\n" (describe metres))

(define-syntax with-it
  (lambda (form)
    (syntax-case form ()
      ((keyword value body) (with-implicit (keyword it) #'(let ((it value)) body))))))
(alias when-it with-it)
(printf "~a\n" (when-it 4 (* it it)))
