(define-module (shop all))

(module-use! (module-public-interface (current-module)) (resolve-interface '(shop stock)))
