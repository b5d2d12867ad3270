;;; SRFIs for numbers, of which absint has the constants, what the common shelf has, and else only the names.
(shelf declared)

(define fl-e 2.718281828459045)
(define fl-1/e 0.36787944117144233)
(define fl-e-2 7.38905609893065)
(define fl-e-pi/4 2.1932800507380152)
(define fl-log2-e 1.4426950408889634)
(define fl-log10-e 0.4342944819032518)
(define fl-log-2 0.6931471805599453)
(define fl-1/log-2 1.4426950408889634)
(define fl-log-3 1.0986122886681098)
(define fl-log-pi 1.1447298858494002)
(define fl-log-10 2.302585092994046)
(define fl-1/log-10 0.4342944819032518)
(define fl-pi 3.141592653589793)
(define fl-1/pi 0.3183098861837907)
(define fl-2pi 6.283185307179586)
(define fl-2/pi 0.6366197723675814)
(define fl-pi/2 1.5707963267948966)
(define fl-pi/4 0.7853981633974483)
(define fl-pi-squared 9.869604401089358)
(define fl-degree 0.017453292519943295)
(define fl-sqrt-pi 1.7724538509055159)
(define fl-2/sqrt-pi 1.1283791670955126)
(define fl-sqrt-2 1.4142135623730951)
(define fl-sqrt-3 1.7320508075688772)
(define fl-sqrt-5 2.23606797749979)
(define fl-sqrt-10 3.1622776601683795)
(define fl-1/sqrt-2 0.7071067811865476)
(define fl-cbrt-2 1.2599210498948732)
(define fl-cbrt-3 1.4422495703074083)
(define fl-4thrt-2 1.189207115002721)
(define fl-phi 1.618033988749895)
(define fl-log-phi 0.48121182505960347)
(define fl-1/log-phi 2.0780869212350273)
(define fl-euler 0.5772156649015329)
(define fl-e-euler 1.781072417990198)
(define fl-sin-1 0.8414709848078965)
(define fl-cos-1 0.5403023058681398)
(define fl-gamma-1/2 1.7724538509055159)
(define fl-gamma-1/3 2.678938534707748)
(define fl-gamma-2/3 1.3541179394264005)
(define fl-greatest 1.7976931348623157e308)
(define fl-least 5e-324)
(define fl-epsilon 2.220446049250313e-16)
(define fl-integer-exponent-zero (- (expt 2 31)))
(define fl-integer-exponent-nan (- (expt 2 31) 1))
(define fl-fast-fl+* (%either))

(provides (srfi 4) f32vector f32vector->list f32vector-length f32vector-ref f32vector-set! f32vector? f64vector
  f64vector->list f64vector-length f64vector-ref f64vector-set! f64vector? list->f32vector list->f64vector
  list->s16vector list->s32vector list->s64vector list->s8vector list->u16vector list->u32vector list->u64vector
  list->u8vector make-f32vector make-f64vector make-s16vector make-s32vector make-s64vector make-s8vector make-u16vector
  make-u32vector make-u64vector make-u8vector s16vector s16vector->list s16vector-length s16vector-ref s16vector-set!
  s16vector? s32vector s32vector->list s32vector-length s32vector-ref s32vector-set! s32vector? s64vector
  s64vector->list s64vector-length s64vector-ref s64vector-set! s64vector? s8vector s8vector->list s8vector-length
  s8vector-ref s8vector-set! s8vector? u16vector u16vector->list u16vector-length u16vector-ref u16vector-set!
  u16vector? u32vector u32vector->list u32vector-length u32vector-ref u32vector-set! u32vector? u64vector
  u64vector->list u64vector-length u64vector-ref u64vector-set! u64vector? u8vector u8vector->list u8vector-length
  u8vector-ref u8vector-set! u8vector?)

(provides (srfi 144) fl* fl+ fl+* fl- fl-1/e fl-1/log-10 fl-1/log-2 fl-1/log-phi fl-1/pi fl-1/sqrt-2 fl-2/pi
  fl-2/sqrt-pi fl-2pi fl-4thrt-2 fl-cbrt-2 fl-cbrt-3 fl-cos-1 fl-degree fl-e fl-e-2 fl-e-euler fl-e-pi/4 fl-epsilon
  fl-euler fl-fast-fl+* fl-gamma-1/2 fl-gamma-1/3 fl-gamma-2/3 fl-greatest fl-integer-exponent-nan
  fl-integer-exponent-zero fl-least fl-log-10 fl-log-2 fl-log-3 fl-log-phi fl-log-pi fl-log10-e fl-log2-e fl-phi fl-pi
  fl-pi-squared fl-pi/2 fl-pi/4 fl-sin-1 fl-sqrt-10 fl-sqrt-2 fl-sqrt-3 fl-sqrt-5 fl-sqrt-pi fl/ fl<=? fl<? fl=? fl>=?
  fl>? flabs flabsdiff flacos flacosh fladjacent flasin flasinh flatan flatanh flcbrt flceiling flcopysign flcos flcosh
  fldenominator fldenormalized? flerf flerfc fleven? flexp flexp-1 flexp2 flexponent flexpt flfinite? flfirst-bessel
  flfloor flgamma flhypot flinfinite? flinteger-exponent flinteger-fraction flinteger? fllog fllog1+ fllog10 fllog2
  flloggamma flmax flmin flnan? flnegative? flnormalized-fraction-exponent flnormalized? flnumerator flodd? flonum
  flonum? flposdiff flpositive? flquotient flremainder flremquo flround flsecond-bessel flsgn flsign-bit flsin flsinh
  flsqrt flsquare fltan fltanh fltruncate flunordered? flzero? make-fllog-base make-flonum)

(provides (scheme flonum) fl* fl+ fl+* fl- fl-1/e fl-1/log-10 fl-1/log-2 fl-1/log-phi fl-1/pi fl-1/sqrt-2 fl-2/pi
  fl-2/sqrt-pi fl-2pi fl-4thrt-2 fl-cbrt-2 fl-cbrt-3 fl-cos-1 fl-degree fl-e fl-e-2 fl-e-euler fl-e-pi/4 fl-epsilon
  fl-euler fl-fast-fl+* fl-gamma-1/2 fl-gamma-1/3 fl-gamma-2/3 fl-greatest fl-integer-exponent-nan
  fl-integer-exponent-zero fl-least fl-log-10 fl-log-2 fl-log-3 fl-log-phi fl-log-pi fl-log10-e fl-log2-e fl-phi fl-pi
  fl-pi-squared fl-pi/2 fl-pi/4 fl-sin-1 fl-sqrt-10 fl-sqrt-2 fl-sqrt-3 fl-sqrt-5 fl-sqrt-pi fl/ fl<=? fl<? fl=? fl>=?
  fl>? flabs flabsdiff flacos flacosh fladjacent flasin flasinh flatan flatanh flcbrt flceiling flcopysign flcos flcosh
  fldenominator fldenormalized? flerf flerfc fleven? flexp flexp-1 flexp2 flexponent flexpt flfinite? flfirst-bessel
  flfloor flgamma flhypot flinfinite? flinteger-exponent flinteger-fraction flinteger? fllog fllog1+ fllog10 fllog2
  flloggamma flmax flmin flnan? flnegative? flnormalized-fraction-exponent flnormalized? flnumerator flodd? flonum
  flonum? flposdiff flpositive? flquotient flremainder flremquo flround flsecond-bessel flsgn flsign-bit flsin flsinh
  flsqrt flsquare fltan fltanh fltruncate flunordered? flzero? make-fllog-base make-flonum)
