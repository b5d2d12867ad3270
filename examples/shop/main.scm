(import (scheme base) (scheme write) (shop basket) (shop prices))

(define basket (add-item (add-item empty-basket "tea" 450) "milk" 120))

(display (show-price (basket-total basket with-discount)))
