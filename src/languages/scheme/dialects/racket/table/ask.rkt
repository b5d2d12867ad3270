#lang racket/base
;;; Asks Racket what its standard modules export. They are listed here, so that add-on packages change nothing.
(require racket/list racket/string)

(define modules
  '(racket/base racket/list racket/string racket/function racket/math racket/match racket/set racket/vector
    racket/bool racket/format racket/port racket/file racket/stream racket/sequence racket/promise racket/pretty
    racket/local racket/contract racket/contract/base racket/class racket/unit racket/dict racket/path racket/system
    racket/cmdline racket/bytes racket/tcp racket/udp racket/shared racket/include racket/future racket/place
    racket/async-channel racket/control racket/date racket/engine racket/exn racket/fixnum racket/flonum
    racket/generator racket/generic racket/hash racket/keyword racket/lazy-require racket/logging racket/mpair
    racket/provide racket/provide-syntax racket/random racket/require racket/require-syntax racket/runtime-path
    racket/serialize racket/splicing racket/struct racket/struct-info racket/stxparam racket/symbol racket/syntax
    racket/trace racket/undefined racket/block racket/performance-hint racket/unsafe/ops racket
    rackunit rackunit/text-ui test-engine/racket-tests
    syntax/parse syntax/parse/define syntax/stx json xml xml/xexpr xml/path net/url net/base64 file/md5 file/sha1
    data/queue data/heap
    data/gvector compatibility/mlist compatibility/defmacro profile 2htdp/image lang/posn
    racket/contract/combinator racket/contract/parametric racket/contract/region racket/os racket/trait racket/fasl
    racket/prefab racket/sandbox racket/require-transform racket/provide-transform racket/syntax-srcloc
    syntax/readerr syntax/strip-context syntax/srcloc syntax/location syntax/id-table syntax/id-set syntax/transformer
    syntax/macro-testing syntax/for-body syntax/parse/lib/function-header data/bit-vector data/integer-set
    net/uri-codec net/http-client net/head file/glob file/gzip file/gunzip file/zip file/unzip file/convertible
    ffi/unsafe ffi/unsafe/define ffi/vector openssl/sha1 parser-tools/lex parser-tools/lex-sre parser-tools/yacc
    math/base math/number-theory pict racket/draw 2htdp/batch-io 2htdp/abstraction 2htdp/universe
    eopl r5rs lazy lazy/force mzscheme scheme/base scheme/list scheme/mpair scheme
    mzlib/pretty mzlib/trace mzlib/list mzlib/string mzlib/etc mzlib/defmacro
    lang/htdp-beginner lang/htdp-beginner-abbr lang/htdp-intermediate lang/htdp-intermediate-lambda
    lang/htdp-advanced))

(define (names-of module)
  (module-declared? module #t)
  (define-values (variables syntax) (module->exports module))
  (sort (for*/list ([phase (append variables syntax)] #:when (eqv? (car phase) 0) [export (cdr phase)]) (car export))
        symbol<?))

;; absint passes all the keyword arguments of a call as one more argument.
(define (mask-of procedure)
  (define-values (required accepted) (procedure-keywords procedure))
  (define positional (procedure-arity-mask procedure))
  (bitwise-ior (if (null? required) positional 0) (if (null? accepted) 0 (* 2 positional))))

(define (arities-of mask)
  (define (takes? count) (bitwise-bit-set? mask count))
  (define top (integer-length mask))
  (cond [(zero? mask) "procedure"]
        [else (string-join
               (for/list ([least (+ top 1)] #:when (and (takes? least) (or (zero? least) (not (takes? (- least 1))))))
                 (define past (for/first ([count (in-range least (+ top 1))] #:unless (takes? count)) count))
                 (cond [(not past) (format "~a-" least)]
                       [(= past (+ least 1)) (format "~a" least)]
                       [else (format "~a-~a" least (- past 1))]))
               ",")]))

;; Procedures with keywords or contracts are bound as syntax, so only evaluating a name tells what it is. It gives the
;; mask of a procedure's arities, or a word.
(define (meaning-of name namespace)
  (with-handlers ([exn:fail? (lambda (_) "syntax")])
    (define value (eval `(#%expression ,(string->symbol (format "the:~a" name))) namespace))
    (if (procedure? value) (mask-of value) "value")))

;; The lazy and the teaching languages wrap Racket's procedures in ones that take anything, and fail later. The lazy one
;; also lets `if` and its kin stand as values.
(define (signature-of module name namespace)
  (define own (meaning-of name namespace))
  (define wraps? (and (regexp-match? #rx"^lazy$|htdp-" (symbol->string module)) (memq name racket-names) (number? own)))
  (define plain (if wraps? (meaning-of name racket-namespace) -1))
  (cond [(string? own) own]
        [(and (equal? plain "syntax") (eq? module 'lazy)) plain]
        [(and (number? plain) (not (zero? (bitwise-and own plain)))) (arities-of (bitwise-and own plain))]
        [else (arities-of own)]))

;; The first teaching languages let a procedure's name stand only at the head of a call.
(define (stand-in module name)
  (and (memq module '(lang/htdp-beginner lang/htdp-beginner-abbr))
       (memq name intermediate-names)
       'lang/htdp-intermediate-lambda))

(define intermediate-names (names-of 'lang/htdp-intermediate-lambda))

(define shared (make-base-empty-namespace))

(define (namespace-of module)
  (parameterize ([current-namespace shared]) (dynamic-require module #f))
  (define namespace (make-base-empty-namespace))
  (namespace-attach-module shared module namespace)
  (parameterize ([current-namespace namespace])
    (namespace-require `(prefix the: ,module))
    (namespace-require '(only racket/base #%expression #%app #%datum #%top)))
  namespace)

(define racket-names (names-of 'racket))
(define racket-namespace (namespace-of 'racket))

;; For a module that cannot run without a display. It binds its procedures as syntax, so their names must tell.
(define (signature-unrun name)
  (define text (symbol->string name))
  (cond [(regexp-match? #px"^[A-Z]+$|^iworld\\d$" text) "value"]
        [(regexp-match? #px"(?<!record)\\?$|^(make|iworld|run)-|^stop-with$|^animate$|/proc$" text) "procedure"]
        [else "syntax"]))

(for ([module modules])
  (define own (and (not (eq? module '2htdp/universe)) (namespace-of module)))
  (define other (and (stand-in module 'car) (namespace-of (stand-in module 'car))))
  (printf "(~a)\n" module)
  (for ([name (names-of module)] #:unless (regexp-match? #px"^$|\\s" (symbol->string name)))
    (printf " ~a ~a\n" name
            (if own (signature-of module name (if (stand-in module name) other own)) (signature-unrun name)))))
