(use-modules (srfi srfi-13) (srfi srfi-14))

(define (line . results) (write results) (newline))

(define-syntax show
  (syntax-rules ()
    ((_ expression ...) (begin (call-with-values (lambda () expression) line) ...))))

(define (changed change! text . range)
  (let ((copy (string-copy text)))
    (apply change! copy range)
    copy))

(show (string-null? "") (string-every char-alphabetic? "abc") (string-every #\a "") (string-any char->integer "ab" 1)
      (string-every char->integer "abc") (string-any char-set:digit "a1c" 2)
      (string-tabulate (lambda (index) (integer->char (+ index 97))) 4) (reverse-list->string '(#\a #\b))
      (string-join '("a" "b" "c")) (string-join '("a" "b") ":" 'prefix) (string-join '("a" "b") ":" 'suffix)
      (string-join '() ":" 'suffix) (string-join '("") ":" 'suffix))

(show (substring/shared "parable" 2) (string-take "parable" 3) (string-drop-right "parable" 4)
      (string-pad "42" 5) (string-pad "123456" 4) (string-pad-right "123456" 4) (string-pad "abc" 5 #\. 1)
      (string-trim "  a b  ") (string-trim-right "  a b  ") (string-trim-both "  a b  ") (string-trim-both "   ")
      (string-trim-both "xxaxx" #\x 1 4) (string-trim "123abc" char-set:digit))

(show (string< "apple" "apply") (string<= "xa" "ab" 1) (string<> "a" "a") (string-ci= "Straße" "STRAßE")
      (string> "abc" "ab") (string-ci< "a" "B") (string= "xab" "abx" 1 3 0 2)
      (string-compare "abcd" "abxd" list vector values) (string-compare-ci "abc" "ABC" list vector values)
      (string-prefix-length "carpet" "carton") (string-suffix-length-ci "walking" "SING")
      (string-prefix? "car" "carpet") (string-suffix? "pet" "carpet" 0 3 0 5) (string-prefix-ci? "CAR" "carpet")
      (= (string-hash-ci "abc" 100) (string-hash-ci "ABC" 100)) (< (string-hash "abc" 7) 7))

(show (string-index "banana" #\n) (string-index "banana" #\n 3) (string-index-right "banana" #\a 0 5)
      (string-skip "  x" #\space) (string-skip-right "x  " char-whitespace?) (string-index "abc" char-set:digit)
      (string-count "banana" #\a 2) (string-contains "banana" "nan") (string-contains "banana" "na" 3)
      (string-contains-ci "Banana" "NAN") (string-contains "abc" "" 3) (string-contains "abc" "abcd"))

(show (string-titlecase "one tWO-three") (string-reverse "stressed") (changed string-reverse! "abcde" 1 4)
      (changed string-upcase! "abcde" 1 3) (changed string-titlecase! "ab cd")
      (string-concatenate '("a" "bc")) (string-concatenate-reverse '("b" "a") "cd" 1)
      (string-map char-upcase "abc" 1) (string-fold cons '() "abc") (string-fold-right cons '() "abcd" 1 3)
      (string-unfold null? car cdr '(#\a #\b) "<" (lambda (seed) ">"))
      (string-unfold-right null? car cdr '(#\a #\b) "<" (lambda (seed) ">"))
      (xsubstring "abcdef" 2) (xsubstring "abc" -1 7) (string-replace "one two" "2" 4 7)
      (changed string-xcopy! "-------" 0 "ab" 0 5)
      (string-tokenize " to be,  or not ") (string-tokenize "a1b22" char-set:digit)
      (string-filter char-numeric? "a1b2") (string-delete #\a "banana" 2))

(string-for-each-index display "abc")
(string-for-each display "abcde" 1 3)
(newline)
