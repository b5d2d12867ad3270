;;; Custom ports. Output waits until the port is flushed, moved, read or closed.

(shelf r6rs-data (uses r6rs))

(define (%custom-port port textual? read! write! get-position set-position! close)
  (define (buffer) (if textual? (make-string 1024) (make-bytevector 1024)))

  (define (drain)
    (when write!
      (let* ((piece (if textual? (%written-text port) (%written-bytes port)))
             (end (if (string? piece) (string-length piece) (bytevector-length piece))))
        (let loop ((start 0))
          (when (< start end) (loop (+ start (write! piece start (- end start)))))))))

  ; The reader is this port, or one that transcodes it.
  (define (supply reader need)
    (drain)
    (%port-revive! reader)
    (let loop ()
      (when (and read! (%port-starved? reader need))
        (let* ((piece (buffer)) (count (read! piece 0 1024)))
          (%port-supply! port (if (string? piece) (substring piece 0 count) (bytevector-copy piece 0 count)))
          (loop)))))

  (define (position)
    (drain)
    (let ((ahead (and get-position (get-position))))
      (if (exact-integer? ahead) (- ahead (%port-unread port)) (or ahead 0))))

  (define (move to)
    (drain)
    (%port-forget! port)
    (when set-position! (set-position! to))
    (void))

  (let ((controls (%controls supply drain (and get-position position) (and set-position! move) close)))
    (set-cdr! %custom-ports (cons (cons (%channel port) controls) (cdr %custom-ports))))
  ; A real system also calls them from procedures that are primitives here, or only declared.
  (when (%analysing?)
    (supply port 1)
    (move (position))
    (when close (close)))
  port)

(define (make-custom-binary-input-port id read! get-position set-position! close)
  (%custom-port (%custom-input-port #f) #f read! #f get-position set-position! close))

(define (make-custom-textual-input-port id read! get-position set-position! close)
  (%custom-port (%custom-input-port #t) #t read! #f get-position set-position! close))

(define (make-custom-binary-output-port id write! get-position set-position! close)
  (%custom-port (%custom-output-port #f) #f #f write! get-position set-position! close))

(define (make-custom-textual-output-port id write! get-position set-position! close)
  (%custom-port (%custom-output-port #t) #t #f write! get-position set-position! close))

(define (make-custom-binary-input/output-port id read! write! get-position set-position! close)
  (%custom-port (%custom-input/output-port #f) #f read! write! get-position set-position! close))

(define (make-custom-textual-input/output-port id read! write! get-position set-position! close)
  (%custom-port (%custom-input/output-port #t) #t read! write! get-position set-position! close))
