(define extra 'included)
