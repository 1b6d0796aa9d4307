# How Brazilians read Portuguese aloud, for the phonetic corrector. The pieces are the graphemes
# listed in graphemes.txt. A rule says how a grapheme begins, and a model what may come after it.
# The grammar is generous on purpose: it gives every way in which a writer may have heard a word.

# --- Anywhere in a word ---

rule front final;           # e, i: they soften c and g
rule back final;            # a, o, u
rule consonant final;
rule before_vowel;          # soft c, gu, a sounded m or n: never last
rule before_consonant;      # a consonant with a vowel that is heard and not written: adivogado
rule h final;

# --- After a vowel ---

rule between_vowels;        # s read as z
rule closing final;         # l read as u, m and n as a nasal, z as s
rule ending final;          # -am

group vowels     = front back;
group consonants = consonant before_vowel before_consonant;
group anything   = vowels consonants h ending;

initial vowels consonants h;

model front_vowel by front val: anything between_vowels closing;
model back_vowel  by back  val: anything between_vowels closing;

model consonant by consonant        val: anything;
model hard      by consonant        val: back consonants ending;
model soft      by before_vowel     val: front;
model opening   by before_vowel     val: vowels ending h;
model propped   by before_consonant val: consonants;
model voiced    by between_vowels   val: vowels ending;
model h         by h                val: vowels;

model closing by closing val: consonants;
model nasal   by closing val: consonants closing;
model ending  by ending;
