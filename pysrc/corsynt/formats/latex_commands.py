"""What LaTeX's commands and environments do to prose. Any other command is an opaque word."""

import re

from corsynt.formats.names import names_in


def _counts(*groups: tuple[int, str]) -> dict[str, int]:
    return {name: count for count, listed in groups for name in listed.split()}


SYMBOLS = {
    "og": "«\u00a0",
    "fg": "\u00a0»",
    "guillemetleft": "«",
    "guillemetright": "»",
    "euro": "€",
    ",": "\u202f",
    **{character: character for character in "%&$#_{}"},
}
LETTERS = names_in(
    "oe OE ae AE aa AA o O l L ss i j dots ldots textellipsis textquoteright textquoteleft"
    " guillemotleft guillemotright textendash textemdash textdegree texteuro"
)
"""Commands whose character pylatexenc knows."""

SPACES = names_in("\\ newline linebreak quad qquad hfill space enspace ; :") | {" ", "\n", "\t"}

# The number is that of the arguments to drop; what comes after them is read on.
TRANSPARENT = _counts(
    (0, "emph textbf textit textsl textsc textrm textsf textup textmd textnormal underline uline"),
    (0, "mbox fbox makebox text bsc up textsuperscript enquote MakeUppercase uppercase hl alert"),
    (0, "bf it em sl sc rm sf bfseries itshape slshape scshape rmfamily sffamily normalfont"),
    (0, "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont"),
    (0, "noindent indent centering raggedright raggedleft protect relax xspace footnotemark"),
    (0, "pause nolinebreak nopagebreak makeatletter makeatother lettrine - / @ !"),
    (1, "textcolor colorbox color href hyperlink hypertarget raisebox parbox scalebox"),
    (1, "label index vspace hspace nocite pagestyle thispagestyle phantom"),
    (1, "cline cmidrule usepackage documentclass bibliographystyle graphicspath hypersetup"),
    (2, "multicolumn multirow resizebox setlength addtolength setcounter addtocounter fontsize"),
    (3, "addcontentsline definecolor"),
    (0, "hyperref"),
)
BREAKS = _counts(
    (0, "par item newpage clearpage cleardoublepage pagebreak maketitle tableofcontents appendix"),
    (0, "smallskip medskip bigskip vfill hline toprule midrule bottomrule tabularnewline and"),
    (0, "frontmatter mainmatter backmatter listoffigures listoftables printbibliography"),
    (1, "input include includegraphics bibliography bibitem lstinputlisting"),
)
HEADINGS = names_in(
    "part chapter section subsection subsubsection paragraph subparagraph title subtitle"
    " frametitle framesubtitle caption"
)
ASIDES = names_in("footnote footnotetext marginpar thanks todo")
CODE = names_in("texttt url path code lstinline mintinline ensuremath")
DEFINITIONS = names_in(
    "def gdef edef newcommand renewcommand providecommand newenvironment renewenvironment"
    " DeclareMathOperator DeclareRobustCommand NewDocumentCommand newtheorem"
)

MATHS = names_in("equation align alignat gather multline flalign eqnarray displaymath math")
UNREAD = names_in(
    "verbatim Verbatim lstlisting minted alltt comment tikzpicture pspicture picture"
    " thebibliography filecontents algorithmic Highlighting"
)
CODE_ENVIRONMENT = re.compile(
    r"(?i).*(?:code|verbatim|listing|minted|console|terminal|tikz|forest|asy)(?:block|cd)?"
    r"|py(?:thon|block|sub|glist|lab\w+)?|sage(?:block|silent|example)|bash|shell|sql|gnuplot|axis"
    r"|algorithm2e|algo|Sinput|Soutput|Schunk|Shaded|CCSXML|lilypond|dot2tex|mermaid"
)
QUOTING = names_in("quote quotation verse displayquote displaycquote citation aquote epigraphs")
QUOTES = names_in("enquote blockquote textquote say epigraph")
ITALICS = names_in("emph textit textsl")
LANGUAGES = names_in(
    "french english american british german ngerman spanish italian portuguese dutch latin greek"
    " russian arabic hebrew polish catalan breton occitan basque brazil brazilian portuges"
)
"""Those that polyglossia gives an environment and a command of their own."""
TABLES = names_in("tabular tabularx tabulary longtable array tblr")
TITLED = names_in("frame block alertblock exampleblock")
