;;; The operations on ports that may have to call a custom port's procedures.

(shelf r6rs-data (uses r6rs))

; The library's procedures for a custom port. Each but the first two is #f if the user's is.
(define-record-type <controls>
  (%controls supply drain position move close)
  %controls?
  (supply %supplier)
  (drain %drainer)
  (position %position-getter)
  (move %position-setter)
  (close %closer))

; Its cdr gives the controls of each open custom port, by its channel. If a program makes none, an analysis sees that.
(define %custom-ports (list 'channels))

(define-syntax %if-custom
  (syntax-rules ()
    ((_ (controls port) custom plain)
     (let* ((known (cdr %custom-ports)) (entry (and (pair? known) (assv (%channel port) known))))
       (if entry (let ((controls (cdr entry))) custom) plain)))))

; The need is a count, or line, datum or all.
(define-syntax %reading
  (syntax-rules ()
    ((_ need (operation port argument ...))
     (begin (%if-custom (controls port) ((%supplier controls) port need) #f)
            (operation port argument ...)))))

(define (port-eof? port) (%reading 1 (%port-eof? port)))
(define (get-u8 port) (%reading 1 (%get-u8 port)))
(define (lookahead-u8 port) (%reading 1 (%lookahead-u8 port)))
(define (get-bytevector-n port count) (%reading count (%get-bytevector-n port count)))
(define (get-bytevector-n! port bytes start count) (%reading count (%get-bytevector-n! port bytes start count)))
(define (get-bytevector-some port) (%reading 1 (%get-bytevector-some port)))
(define (get-bytevector-all port) (%reading 'all (%get-bytevector-all port)))
(define (get-char port) (%reading 1 (%get-char port)))
(define (lookahead-char port) (%reading 1 (%lookahead-char port)))
(define (get-string-n port count) (%reading count (%get-string-n port count)))
(define (get-string-n! port text start count) (%reading count (%get-string-n! port text start count)))
(define (get-string-all port) (%reading 'all (%get-string-all port)))
(define (get-line port) (%reading 'line (%get-line port)))
(define (get-datum port) (%reading 'datum (%get-datum port)))

(define read-char (case-lambda (() (read-char (%current-input-port))) ((port) (%reading 1 (%read-char port)))))
(define peek-char (case-lambda (() (peek-char (%current-input-port))) ((port) (%reading 1 (%peek-char port)))))
(define read (case-lambda (() (read (%current-input-port))) ((port) (%reading 'datum (%read port)))))

(define %flush (%from common flush-output-port))
(define %close (%from common close-port))
(define %close-input (%from common close-input-port))
(define %close-output (%from common close-output-port))

(define flush-output-port
  (case-lambda
    (() (flush-output-port (%current-output-port)))
    ((port)
     (%if-custom (controls port) ((%drainer controls)) #f)
     (%flush port))))

(define-syntax %closing
  (syntax-rules ()
    ((_ (operation port))
     (begin (operation port)
            (%if-custom (controls port)
              (let ((close (%closer controls)))
                (set-cdr! %custom-ports (alist-delete (%channel port) (cdr %custom-ports) eqv?))
                ((%drainer controls))
                (when close (close))
                (void))
              (void))))))

(define (close-port port) (%closing (%close port)))
(define (close-input-port port) (%closing (%close-input port)))
(define (close-output-port port) (%closing (%close-output port)))

; A custom port's positions count its own items, which tell nothing of the text that is decoded from them.
(define-syntax %position-control
  (syntax-rules ()
    ((_ select port) (%if-custom (controls port) (and (not (%port-transcoder port 0)) (select controls)) #f))))

(define (port-has-port-position? port)
  (if (%position-control %position-getter port) #t (%port-has-port-position? port)))

(define (port-has-set-port-position!? port)
  (if (%position-control %position-setter port) #t (%port-has-port-position? port)))

(define (port-position port)
  (let ((position (%position-control %position-getter port)))
    (if position (position) (%port-position port))))

(define (set-port-position! port position)
  (let ((move (%position-control %position-setter port)))
    (if move (move position) (%set-port-position! port position))))
