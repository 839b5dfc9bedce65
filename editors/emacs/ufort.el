;;; ufort.el --- Start ufort-lsp for Fortran files, through Eglot  -*- lexical-binding: t -*-

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '((f90-mode fortran-mode) "ufort-lsp")))
(add-hook 'f90-mode-hook #'eglot-ensure)
(add-hook 'fortran-mode-hook #'eglot-ensure)
