;;; Procedures that cannot run, by the kinds of their results. None calls, keeps or changes its arguments.
(shelf guile)

(define-syntax %declare
  (syntax-rules ()
    ((_ kinds (name . formals) ...) (begin (%declare-one kinds name formals) ...))))

(define-syntax %declare-one
  (syntax-rules ()
    ((_ (kind ...) name formals) (define (name . formals) (%declared 'name 'kind ...)))))

(defines (access? file-is-directory? isatty? file-port? thunk? parameter? procedure-with-setter? struct? module?
          macro? array? bitvector? provided? symbol-interned? weak-key-hash-table?)
  (%declare (true false) (access? a b) (file-is-directory? a) (isatty? a) (file-port? a) (thunk? a) (parameter? a)
    (procedure-with-setter? a) (struct? a) (module? a) (macro? a) (array? a) (bitvector? a) (provided? a)
    (symbol-interned? a) (weak-key-hash-table? a)))

(defines (getuid geteuid getgid getegid getppid fileno port-line port-column ftell seek umask sleep usleep system
          system* object-address stat:size stat:mtime stat:atime stat:ctime stat:mtimensec stat:mode stat:perms
          stat:uid stat:gid stat:ino stat:dev stat:nlink tm:sec tm:min tm:hour tm:mday tm:mon tm:year tm:wday tm:yday
          tm:isdst tm:gmtoff inet-pton sockaddr:port sockaddr:fam)
  (%declare (integer) (getuid) (geteuid) (getgid) (getegid) (getppid) (fileno a) (port-line a) (port-column a)
    (ftell a) (seek a b c) (umask #:optional a) (sleep a) (usleep a) (system #:optional a) (system* . more)
    (object-address a) (stat:size a) (stat:mtime a) (stat:atime a) (stat:ctime a) (stat:mtimensec a) (stat:mode a)
    (stat:perms a) (stat:uid a) (stat:gid a) (stat:ino a) (stat:dev a) (stat:nlink a) (tm:sec a) (tm:min a)
    (tm:hour a) (tm:mday a) (tm:mon a) (tm:year a) (tm:wday a) (tm:yday a) (tm:isdst a) (tm:gmtoff a) (inet-pton a b)
    (sockaddr:port a) (sockaddr:fam a)))

(defines (status:exit-val status:term-sig)
  (%declare (integer false) (status:exit-val a) (status:term-sig a)))

(defines (getcwd gethostname canonicalize-path readlink strerror strftime tmpnam inet-ntop passwd:name passwd:dir
          port-encoding textdomain bindtextdomain)
  (%declare (string) (getcwd) (gethostname) (canonicalize-path a) (readlink a) (strerror a) (strftime a b) (tmpnam)
    (inet-ntop a b) (passwd:name a) (passwd:dir a) (port-encoding a) (textdomain #:optional a)
    (bindtextdomain a #:optional b)))

(defines (search-path %search-load-path getlogin)
  (%declare (string false) (search-path a b . more) (%search-load-path a) (getlogin)))

(defines (readdir)
  (%declare (string eof) (readdir a)))

(defines (stat:type)
  (%declare (symbol) (stat:type a)))

(defines (mkdir rmdir chdir chmod chown rename-file copy-file symlink link setenv unsetenv putenv closedir kill listen
          shutdown setsockopt set-port-line! set-port-column! set-port-filename! backtrace)
  (%declare (void) (mkdir a #:optional b) (rmdir a) (chdir a) (chmod a b) (chown a b c) (rename-file a b)
    (copy-file a b) (symlink a b) (link a b) (setenv a b) (unsetenv a) (putenv a) (closedir a) (kill a b) (listen a b)
    (shutdown a b) (setsockopt a b c d) (set-port-line! a b) (set-port-column! a b) (set-port-filename! a b)
    (backtrace #:optional a)))

(defines (stat lstat opendir localtime gmtime mktime times uname getpwuid getpwnam socket accept fcntl pipe
          port-filename procedure-name procedure-minimum-arity procedure-documentation source-properties
          source-property)
  (%declare (unknown) (stat a #:optional b) (lstat a) (opendir a) (localtime a #:optional b) (gmtime a)
    (mktime a #:optional b) (times) (uname) (getpwuid a) (getpwnam a) (socket a b c) (accept a #:optional b)
    (fcntl a b #:optional c) (pipe) (port-filename a) (procedure-name a) (procedure-minimum-arity a)
    (procedure-documentation a) (source-properties a) (source-property a b)))
