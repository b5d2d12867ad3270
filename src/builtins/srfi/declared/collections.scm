;;; SRFIs for collections, of which absint has only the names.
(shelf declared)

(define-opaque iq "absint does not expand iq")
(define set-comparator (%declared 'set-comparator 'unknown))
(define bag-comparator (%declared 'bag-comparator 'unknown))
(define ipair-comparator (%declared 'ipair-comparator 'unknown))
(define ilist-comparator (%declared 'ilist-comparator 'unknown))

(provides (srfi 25) array array-end array-rank array-ref array-set! array-start array? make-array shape share-array)

(provides (srfi 113) alist->bag bag bag->alist bag->list bag->set bag-adjoin bag-adjoin! bag-any? bag-comparator
  bag-contains? bag-copy bag-count bag-decrement! bag-delete bag-delete! bag-delete-all bag-delete-all! bag-difference
  bag-difference! bag-disjoint? bag-element-comparator bag-element-count bag-empty? bag-every? bag-filter bag-filter!
  bag-find bag-fold bag-fold-unique bag-for-each bag-for-each-unique bag-increment! bag-intersection bag-intersection!
  bag-map bag-member bag-partition bag-partition! bag-product bag-product! bag-remove bag-remove! bag-replace
  bag-replace! bag-search! bag-size bag-sum bag-sum! bag-unfold bag-union bag-union! bag-unique-size bag-xor bag-xor!
  bag<=? bag<? bag=? bag>=? bag>? bag? list->bag list->bag! list->set list->set! set set->bag set->bag! set->list
  set-adjoin set-adjoin! set-any? set-comparator set-contains? set-copy set-count set-delete set-delete! set-delete-all
  set-delete-all! set-difference set-difference! set-disjoint? set-element-comparator set-empty? set-every? set-filter
  set-filter! set-find set-fold set-for-each set-intersection set-intersection! set-map set-member set-partition
  set-partition! set-remove set-remove! set-replace set-replace! set-search! set-size set-unfold set-union set-union!
  set-xor set-xor! set<=? set<? set=? set>=? set>? set?)

(provides (scheme set) alist->bag bag bag->alist bag->list bag->set bag-adjoin bag-adjoin! bag-any? bag-comparator
  bag-contains? bag-copy bag-count bag-decrement! bag-delete bag-delete! bag-delete-all bag-delete-all! bag-difference
  bag-difference! bag-disjoint? bag-element-comparator bag-element-count bag-empty? bag-every? bag-filter bag-filter!
  bag-find bag-fold bag-fold-unique bag-for-each bag-for-each-unique bag-increment! bag-intersection bag-intersection!
  bag-map bag-member bag-partition bag-partition! bag-product bag-product! bag-remove bag-remove! bag-replace
  bag-replace! bag-search! bag-size bag-sum bag-sum! bag-unfold bag-union bag-union! bag-unique-size bag-xor bag-xor!
  bag<=? bag<? bag=? bag>=? bag>? bag? list->bag list->bag! list->set list->set! set set->bag set->bag! set->list
  set-adjoin set-adjoin! set-any? set-comparator set-contains? set-copy set-count set-delete set-delete! set-delete-all
  set-delete-all! set-difference set-difference! set-disjoint? set-element-comparator set-empty? set-every? set-filter
  set-filter! set-find set-fold set-for-each set-intersection set-intersection! set-map set-member set-partition
  set-partition! set-remove set-remove! set-replace set-replace! set-search! set-size set-unfold set-union set-union!
  set-xor set-xor! set<=? set<? set=? set>=? set>? set?)

(provides (srfi 116) dotted-ilist? gtree->itree gtree->tree ialist-cons ialist-delete iany iappend iappend-map
  iappend-reverse iapply iassoc iassq iassv ibreak icaaaar icaaadr icaaar icaadar icaaddr icaadr icaar icadaar icadadr
  icadar icaddar icadddr icaddr icadr icar icar+icdr icdaaar icdaadr icdaar icdadar icdaddr icdadr icdar icddaar icddadr
  icddar icdddar icddddr icdddr icddr icdr iconcatenate icount idelete idelete-duplicates idrop idrop-right idrop-while
  ieighth ievery ififth ifilter ifilter-map ifind ifind-tail ifirst ifold ifold-right ifor-each ifourth iiota ilast
  ilength ilist ilist->list ilist-comparator ilist-copy ilist-index ilist-ref ilist-tabulate ilist-tail ilist= ilist?
  imap imap-in-order imember imemq imemv ininth ipair ipair* ipair->pair ipair-comparator ipair-fold ipair-fold-right
  ipair-for-each ipair? ipartition iq ireduce ireduce-right iremove ireverse isecond iseventh isixth ispan isplit-at
  itake itake-right itake-while itenth ithird itree->tree iunfold iunfold-right iunzip1 iunzip2 iunzip3 iunzip4 iunzip5
  izip last-ipair list->ilist make-icar-comparator make-icdr-comparator make-ilist make-ilist-comparator
  make-improper-ilist-comparator not-ipair? null-ilist? pair->ipair proper-ilist? replace-icar replace-icdr tree->itree
  xipair)

(provides (scheme ilist) dotted-ilist? gtree->itree gtree->tree ialist-cons ialist-delete iany iappend iappend-map
  iappend-reverse iapply iassoc iassq iassv ibreak icaaaar icaaadr icaaar icaadar icaaddr icaadr icaar icadaar icadadr
  icadar icaddar icadddr icaddr icadr icar icar+icdr icdaaar icdaadr icdaar icdadar icdaddr icdadr icdar icddaar icddadr
  icddar icdddar icddddr icdddr icddr icdr iconcatenate icount idelete idelete-duplicates idrop idrop-right idrop-while
  ieighth ievery ififth ifilter ifilter-map ifind ifind-tail ifirst ifold ifold-right ifor-each ifourth iiota ilast
  ilength ilist ilist->list ilist-comparator ilist-copy ilist-index ilist-ref ilist-tabulate ilist-tail ilist= ilist?
  imap imap-in-order imember imemq imemv ininth ipair ipair* ipair->pair ipair-comparator ipair-fold ipair-fold-right
  ipair-for-each ipair? ipartition iq ireduce ireduce-right iremove ireverse isecond iseventh isixth ispan isplit-at
  itake itake-right itake-while itenth ithird itree->tree iunfold iunfold-right iunzip1 iunzip2 iunzip3 iunzip4 iunzip5
  izip last-ipair list->ilist make-icar-comparator make-icdr-comparator make-ilist make-ilist-comparator
  make-improper-ilist-comparator not-ipair? null-ilist? pair->ipair proper-ilist? replace-icar replace-icdr tree->itree
  xipair)

(provides (srfi 117) list-queue list-queue-add-back! list-queue-add-front! list-queue-append list-queue-append!
  list-queue-back list-queue-concatenate list-queue-copy list-queue-empty? list-queue-first-last list-queue-for-each
  list-queue-front list-queue-list list-queue-map list-queue-map! list-queue-remove-all! list-queue-remove-back!
  list-queue-remove-front! list-queue-set-list! list-queue-unfold list-queue-unfold-right list-queue? make-list-queue)

(provides (scheme list-queue) list-queue list-queue-add-back! list-queue-add-front! list-queue-append list-queue-append!
  list-queue-back list-queue-concatenate list-queue-copy list-queue-empty? list-queue-first-last list-queue-for-each
  list-queue-front list-queue-list list-queue-map list-queue-map! list-queue-remove-all! list-queue-remove-back!
  list-queue-remove-front! list-queue-set-list! list-queue-unfold list-queue-unfold-right list-queue? make-list-queue)

(provides (srfi 127) generator->lseq lseq->generator lseq-any lseq-append lseq-car lseq-cdr lseq-drop lseq-drop-while
  lseq-every lseq-filter lseq-find lseq-find-tail lseq-first lseq-for-each lseq-index lseq-length lseq-map lseq-member
  lseq-memq lseq-memv lseq-realize lseq-ref lseq-remove lseq-rest lseq-take lseq-take-while lseq-zip lseq=? lseq?)

(provides (scheme lseq) generator->lseq lseq->generator lseq-any lseq-append lseq-car lseq-cdr lseq-drop lseq-drop-while
  lseq-every lseq-filter lseq-find lseq-find-tail lseq-first lseq-for-each lseq-index lseq-length lseq-map lseq-member
  lseq-memq lseq-memv lseq-realize lseq-ref lseq-remove lseq-rest lseq-take lseq-take-while lseq-zip lseq=? lseq?)

(provides (srfi 134) generator->ideque ideque ideque->generator ideque->list ideque-add-back ideque-add-front ideque-any
  ideque-append ideque-append-map ideque-back ideque-break ideque-count ideque-drop ideque-drop-right ideque-drop-while
  ideque-drop-while-right ideque-empty? ideque-every ideque-filter ideque-filter-map ideque-find ideque-find-right
  ideque-fold ideque-fold-right ideque-for-each ideque-for-each-right ideque-front ideque-length ideque-map
  ideque-partition ideque-ref ideque-remove ideque-remove-back ideque-remove-front ideque-reverse ideque-span
  ideque-split-at ideque-tabulate ideque-take ideque-take-right ideque-take-while ideque-take-while-right ideque-unfold
  ideque-unfold-right ideque-zip ideque= ideque? list->ideque)

(provides (scheme ideque) generator->ideque ideque ideque->generator ideque->list ideque-add-back ideque-add-front
  ideque-any ideque-append ideque-append-map ideque-back ideque-break ideque-count ideque-drop ideque-drop-right
  ideque-drop-while ideque-drop-while-right ideque-empty? ideque-every ideque-filter ideque-filter-map ideque-find
  ideque-find-right ideque-fold ideque-fold-right ideque-for-each ideque-for-each-right ideque-front ideque-length
  ideque-map ideque-partition ideque-ref ideque-remove ideque-remove-back ideque-remove-front ideque-reverse ideque-span
  ideque-split-at ideque-tabulate ideque-take ideque-take-right ideque-take-while ideque-take-while-right ideque-unfold
  ideque-unfold-right ideque-zip ideque= ideque? list->ideque)
