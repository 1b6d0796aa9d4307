- id: corsynt
  name: Check French spelling and grammar
  description: Needs SWI-Prolog and the Dicollecte dictionary on the machine.
  entry: verify-corpus
  language: python
  files: '(?i)\.(txt|text|mdx?|markdown|mkd|qmd|rmd|tex|ltx|html?|xhtml|po|rst|adoc|asciidoc|org|ipynb|srt|vtt)$'
  require_serial: true
- id: corsynt-fix
  name: Correct French spelling and grammar
  description: Applies the confident corrections and reports the other faults.
  entry: verify-corpus --fix
  language: python
  files: '(?i)\.(txt|text|mdx?|markdown|mkd|qmd|rmd|tex|ltx|html?|xhtml|po|rst|adoc|asciidoc|org|ipynb|srt|vtt)$'
  require_serial: true
