(define-library (shop basket)
  (export empty-basket add-item item-names basket-total)
  (import (scheme base) (shop prices))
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

    (define (basket-total basket)
      (show-price (apply + (map item-price basket))))))
