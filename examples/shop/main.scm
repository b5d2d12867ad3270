(import (scheme base) (scheme write) (shop basket))

(define postage 300)
(define basket (add-item (add-item empty-basket "tea" 450) "milk" 120))

(display (+ (basket-total basket) postage))
