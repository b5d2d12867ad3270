;;; Chez Scheme's older ways to define records, and its extensions to R6RS's.
(shelf chez)

(define (%joined-name context . parts)
  (let ((spell (lambda (part) (->string (syntax->datum part)))))
    (datum->syntax context (string->symbol (string-concatenate (map spell parts))))))

(define-syntax define-record
  (lambda (use)
    (define (field-name spec) (syntax-case spec () ((kind ... name) #'name) (name #'name)))
    (define (immutable? spec) (syntax-case spec () ((kind . rest) (eq? (datum kind) 'immutable)) (_ #f)))
    (define (expand name parents given computed options)
      (define (option wanted default)
        (let ((found (assq wanted (map (lambda (each) (cons (car (syntax->datum each)) each)) options))))
          (if found (syntax-case (cdr found) () ((_ value) #'value)) default)))
      (define (field spec)
        (let* ((field (field-name spec))
               (accessor (%joined-name name (option 'prefix (%joined-name name name "-")) field)))
          (if (immutable? spec)
              #`(immutable #,field #,accessor)
              #`(mutable #,field #,accessor #,(%joined-name name "set-" accessor "!")))))
      (with-syntax (((own ...) (map field-name given))
                    (((spec initial) ...) computed))
        (with-syntax (((later ...) (map field-name #'(spec ...))))
          #`(%define-r6rs-record (#,name #,(option 'constructor (%joined-name name "make-" name))
                                         #,(option 'predicate (%joined-name name name "?")))
              (fields #,@(map field (append given #'(spec ...))))
              #,@(map (lambda (type) #`(parent #,type)) parents)
              #,@(cond ((and (null? computed) (null? parents)) '())
                       ((null? parents)
                        #'((protocol
                             (lambda (new) (lambda (own ...) (let* ((later initial) ...) (new own ... later ...)))))))
                       (else
                        #`((protocol
                             (lambda (inherit)
                               (lambda all
                                 (receive (inherited rest) (split-at all (- (length all) #,(length given)))
                                   (apply (lambda (own ...)
                                            (let* ((later initial) ...) ((apply inherit inherited) own ... later ...)))
                                          rest))))))))))))
    (define (sections name parents rest)
      (syntax-case rest ()
        (((given ...)) (expand name parents #'(given ...) '() '()))
        (((given ...) (computed ...)) (expand name parents #'(given ...) #'(computed ...) '()))
        (((given ...) (computed ...) (option ...))
         (expand name parents #'(given ...) #'(computed ...) #'(option ...)))))
    (syntax-case use ()
      ((_ name type . rest) (identifier? #'type) (sections #'name (list #'type) #'rest))
      ((_ name . rest) (sections #'name '() #'rest)))))

(define-syntax type-descriptor (syntax-rules () ((_ name) (record-type-descriptor name))))
(define record-constructor-descriptor? %constructor-descriptor?)
(define %r6rs-record? (%from r6rs record?))
(define (record? object #:optional type) (if type ((record-predicate type) object) (%r6rs-record? object)))

(define (record-constructor descriptor)
  (if (record-type-descriptor? descriptor) (%descriptor-constructor descriptor) (%r6rs-constructor descriptor)))

(define %r6rs-constructor (%from r6rs record-constructor))

; A structure is a vector that starts with its name.
(define-syntax define-structure
  (lambda (use)
    (syntax-case use ()
      ((keyword (name given ...)) #'(keyword (name given ...) ()))
      ((_ (name given ...) ((computed initial) ...))
       (let ((all #'(given ... computed ...)))
         (with-syntax ((make (%joined-name #'name "make-" #'name))
                       (is? (%joined-name #'name #'name "?"))
                       (size (+ (length all) 1))
                       ((index ...) (cdr (iota (+ (length all) 1))))
                       ((get ...) (map (lambda (field) (%joined-name #'name #'name "-" field)) all))
                       ((set ...) (map (lambda (field) (%joined-name #'name "set-" #'name "-" field "!")) all)))
           #'(begin
               (define (make given ...) (let* ((computed initial) ...) (vector 'name given ... computed ...)))
               (define (is? object)
                 (and (vector? object) (= (vector-length object) size) (eq? (vector-ref object 0) 'name)))
               (define (get structure) (vector-ref structure index))
               ...
               (define (set structure value) (vector-set! structure index value))
               ...)))))))
