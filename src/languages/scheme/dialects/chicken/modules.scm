;;; CHICKEN's modules, and the forms that import them.
(shelf chicken (uses habits habits-keywords))

(provides (scheme))
(provides (r5rs))
(provides (r4rs))
(provides (chicken base))
(provides (chicken syntax) (except syntax syntax-error expand) er-macro-transformer ir-macro-transformer)

; Every module has these. The names with ## are the commonest of the run-time system's, which need no import.
(provides (chicken module) (except current-module) use
  ##sys#block-ref ##sys#block-set! ##sys#byte ##sys#check-char ##sys#check-closure ##sys#check-exact ##sys#check-fixnum
  ##sys#check-input-port ##sys#check-integer ##sys#check-list ##sys#check-number ##sys#check-output-port
  ##sys#check-pair ##sys#check-port ##sys#check-range ##sys#check-string ##sys#check-structure ##sys#check-symbol
  ##sys#check-vector ##sys#error ##sys#fast-reverse ##sys#make-structure ##sys#print
  ##sys#setbyte ##sys#setislot ##sys#setslot ##sys#signal-hook ##sys#size ##sys#slot ##sys#standard-error
  ##sys#standard-input ##sys#standard-output ##sys#structure? ##sys#substring ##sys#write-char-0)

(define ##sys#standard-input (%current-input-port))
(define ##sys#standard-output (%current-output-port))
(define ##sys#standard-error (%current-error-port))

; The macros of other modules that csi has from the start.
(provides (chicken interpreter) : assume condition-case define-specialization define-type handle-exceptions the time)

(provides (chicken string))
(provides (chicken format))
(provides (chicken condition))
(provides (chicken sort))
(provides (chicken io))
(provides (chicken port))
(provides (chicken bitwise))
(provides (chicken continuation))
(provides (chicken file))
(provides (chicken fixnum))
(provides (chicken flonum))
(provides (chicken irregex))
(provides (chicken keyword))
(provides (chicken load))
(provides (chicken pathname))
(provides (chicken platform))
(provides (chicken plist))
(provides (chicken pretty-print))
(provides (chicken process))
(provides (chicken process-context))
(provides (chicken random))
(provides (chicken time))
(provides (chicken type))
(provides (srfi 12))
(provides (srfi 15))
(provides (srfi 17))
(provides (srfi 55))
(provides (srfi 88))
