# How French is read aloud, for the phonetic corrector. The pieces are the graphemes listed in
# graphemes.txt. A rule says how a grapheme begins, and a model what may come after it. The
# grammar is generous on purpose: it gives every way in which a writer may have heard a word.

# --- Anywhere in a word ---

rule front final;           # e, i, y: they soften c and g
rule back final;            # a, o, u
rule consonant final;
rule m_or_n final;          # after a vowel these would belong to its nasal
rule h final;
rule inner_e;               # e read as é: never last
rule before_vowel;          # soft c, ge, gu: never last

# --- Not at the start ---

rule mute_e final;
rule after_vowel;           # s read as z
rule glide final;           # ill, il

# --- At the end ---

rule front_ending final val: plural_mark;   # -er, -ez, -ent
rule silent final val: plural_mark;
rule plural_mark final;

group fronts     = front inner_e mute_e front_ending;
group vowels     = fronts back;
group consonants = consonant m_or_n before_vowel;
group anything   = vowels consonants h silent glide;

initial front inner_e back consonants h;

model front_vowel by front  val: anything after_vowel;
model back_vowel  by back   val: anything after_vowel;
model inner_e     by inner_e val: anything after_vowel;
model mute_e      by mute_e val: consonants silent after_vowel;
model front_nasal by front  val: consonant before_vowel h silent;
model back_nasal  by back   val: consonant before_vowel h silent;
model front_glide by front  val: vowels;
model glide       by glide  val: vowels silent;

model consonant   by consonant    val: anything;
model m_or_n      by m_or_n       val: vowels m_or_n h silent;
model hard        by consonant    val: back consonants silent;
model soft        by before_vowel val: fronts;
model softened    by before_vowel val: back;
model hissing     by before_vowel val: front;
model voiced      by after_vowel  val: vowels h;
model h           by h            val: vowels consonants;

model front_ending by front_ending;
model silent       by silent;
model plural_mark  by plural_mark;
