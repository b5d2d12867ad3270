(define-library (shop basket)
  (export empty-basket add-item item-names basket-total)
  (import (scheme base))
  (begin
    (define-record-type item
      (make-item name price)
      item?
      (name item-name)
      (price item-price))

    (define empty-basket '())

    (define (add-item basket name price)
      (cons (make-item name price) basket))

    (define (item-names basket)
      (revrese (map item-name basket)))

    ;; adjust gives the price to pay for a listed price.
    (define (basket-total basket adjust)
      (apply + (map (lambda (item) (adjust (item-price item))) basket)))))
