(import (chicken string) (chicken format) (chicken io) (chicken port))

(define (show . items) (write items) (newline))

(show (string-split " a  b ") (string-split "a,b;;c" ",;") (string-split "a,,b" "," #t))
(show (string-intersperse '("a" "b")) (string-intersperse '("a" "b") "-") (conc 1 'a "b" #\c '(1 "d")) (->string 1.5))
(show (string-translate "banana" "an" "oz") (string-translate "banana" #\a) (string-translate* "a<b" '(("<" . "&lt;"))))
(show (string-chop "abcde" 2) (string-chomp "a\n") (string-chomp "a.scm" ".scm") (substring-index "n" "banana" 3))
(show (substring=? "hello" "yell" 1 1 3) (substring-index-ci "B" "ab") (reverse-list->string '(#\a #\b)))
(printf "~a and ~s: ~x ~b~~~%" "one" "two" 255 5)
(show (sprintf "~A~N" 'a) (format #f "~a" 1) (format "~s" "b"))

(define name "world")
(display #<#END
Hello, #{name}: #(+ 1 2) ## done
END
)
(newline)
(write #<<END
two "plain"
lines
END
)
(newline)

(with-input-from-string "one\ntwo\nthree four\nrest"
  (lambda ()
    (let* ((line (read-line)) (lines (read-lines (current-input-port) 1)) (token (read-token char-alphabetic?)))
      (show line lines token (read-string)))))
(show (call-with-input-string "1 (2) x" read-list))
(show (with-output-to-string (lambda () (write-line "a") (write-string "bcd" 2) (print* 1 2))))
(show (with-input-from-string "1 2" (lambda () (port-map add1 read))))
