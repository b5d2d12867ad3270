;;; Source objects and annotations.
(shelf chez)

(define-record-type <source-file-descriptor>
  (source-file-descriptor path checksum)
  source-file-descriptor?
  (path source-file-descriptor-path)
  (checksum source-file-descriptor-checksum))

(define (make-source-file-descriptor path port #:optional reset?) (source-file-descriptor path (%hash path)))

(define (open-source-file descriptor)
  (let ((path (source-file-descriptor-path descriptor)))
    (and (file-exists? path) (open-input-file path))))

(define-record-type <source-object>
  (%source-object file start end line column)
  source-object?
  (file source-object-sfd)
  (start source-object-bfp)
  (end source-object-efp)
  (line source-object-line)
  (column source-object-column))

(define (make-source-object file start end #:optional line column) (%source-object file start end line column))

(define-record-type <annotation>
  (%annotation expression source stripped)
  annotation?
  (expression annotation-expression)
  (source annotation-source)
  (stripped annotation-stripped))

(define (make-annotation expression source stripped #:optional options) (%annotation expression source stripped))

(define (syntax->annotation form)
  (let ((place (%written-at form)))
    (and place
         (let ((file (source-file-descriptor (car place) 0)) (plain (syntax->datum form)))
           (%annotation plain (make-source-object file (cadr place) (cddr place)) plain)))))
