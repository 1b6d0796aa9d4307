# Portuguese derivation: prefixes, a word of the lexicon or its stem, suffixes. affixes.txt lists
# the affixes and stems.txt the stems. This file is read together with morphology.vs, whose endings
# inflect a word that has taken a suffix. Hyphens follow the 1990 agreement.

# --- How a base begins, which decides the spelling of the prefix before it ---

rule on_a; rule on_e; rule on_i; rule on_o; rule on_u;
rule on_h; rule on_r; rule on_s; rule on_b; rule on_p; rule on_l; rule on_m_or_n; rule on_consonant;

group plain_base = on_b on_p on_l on_m_or_n on_consonant;
group vowel_base = on_a on_e on_i on_o on_u;
group any_base   = vowel_base plain_base on_h on_r on_s;

# --- Prefixes. Each saturates those that must stand outside it, and what it cannot make. ---

group not_from_verb = listed_noun listed_adjective mente ismo ista ense iano;

rule in  sat: in listed_verb listed_noun listed_action izar ção mento dor ismo ista;
rule re  sat: in re not_from_verb;
rule des sat: in re des;
rule co  sat: in co;
rule ends_in_a; rule ends_in_e; rule ends_in_i; rule ends_in_o; rule ends_in_r;
rule sub; rule ends_in_nasal; rule stressed;

group plain = plain_base des co;
group any_prefix = in re des co ends_in_a ends_in_e ends_in_i ends_in_o ends_in_r sub
                   ends_in_nasal stressed;

initial any_base any_prefix;

# After a vowel, r and s are doubled; a hyphen comes before h, and before the same vowel.
model a_solid  by ends_in_a val: plain on_e on_i on_o on_u in;
model a_hyphen by ends_in_a val: on_a on_h;
model a_r      by ends_in_a val: on_r re;
model a_s      by ends_in_a val: on_s;
model e_solid  by ends_in_e val: plain on_a on_i on_o on_u in;
model e_hyphen by ends_in_e val: on_e on_h;
model e_r      by ends_in_e val: on_r re;
model e_s      by ends_in_e val: on_s;
model i_solid  by ends_in_i val: plain on_a on_e on_o on_u;
model i_hyphen by ends_in_i val: on_i on_h in;
model i_r      by ends_in_i val: on_r re;
model i_s      by ends_in_i val: on_s;
model o_solid  by ends_in_o val: plain on_a on_e on_i on_u in;
model o_hyphen by ends_in_o val: on_o on_h;
model o_r      by ends_in_o val: on_r re;
model o_s      by ends_in_o val: on_s;

# These two take no hyphen, even before the same vowel: reeleger, coorganizar.
model re_solid by re val: plain vowel_base;
model re_r     by re val: on_r;
model re_s     by re val: on_s;
model co_solid by co val: plain vowel_base;
model co_r     by co val: on_r re;
model co_s     by co val: on_s;

model r_solid      by ends_in_r     val: plain vowel_base on_s in;
model r_hyphen     by ends_in_r     val: on_r on_h re;
model sub_solid    by sub           val: vowel_base on_p on_l on_m_or_n on_consonant on_s des;
model sub_hyphen   by sub           val: on_b on_r on_h re;
model nasal_solid  by ends_in_nasal val: on_l on_consonant on_r on_s;
model nasal_hyphen by ends_in_nasal val: vowel_base on_h on_m_or_n on_b on_p;
model stressed     by stressed      val: any_base any_prefix;

model des           by des val: plain_base vowel_base on_r on_s;
model in_plain      by in  val: vowel_base on_consonant on_s des;
model in_before_b_p by in  val: on_b on_p;
model in_before_r   by in  val: on_r re;
model in_bare       by in  val: on_l on_m_or_n;

# --- A word of the lexicon, whole. It keeps its own inflection. ---

rule listed_verb final;
rule listed_participle final;
rule listed_action final;       # a noun made from a verb: pagamento
rule listed_deverbal final;     # an adjective made from a verb: lavável
rule listed_adjective final;
rule listed_noun final;

model as_listed by listed_verb listed_participle listed_action listed_deverbal listed_adjective
                   listed_noun;

model whole_verb       by any_base val: listed_verb;
model whole_participle by any_base val: listed_participle;
model whole_action     by any_base val: listed_action;
model whole_deverbal   by any_base val: listed_deverbal;
model whole_adjective  by any_base val: listed_adjective;
model whole_noun       by any_base val: listed_noun;

# --- Stems, and the suffixes that each takes ---

model noun_stem      by any_base val: izar ismo ista;
model name_stem      by any_base val: izar ismo ista ense iano;
model adjective_stem by any_base val: izar ismo idade;
model adverb_stem    by any_base val: mente;
model verb_stem      by any_base val: ável ção mento dor;

# --- Suffixes ---

rule izar  [verb];
rule ável  [adj];
rule ção   [noun f] val: ão_ões;
rule mento [noun m] val: number_s;
rule dor;
rule idade [noun f] val: number_s;
rule mente final [adv];
rule ismo  [noun m] val: number_s;
rule ista           val: number_s;
rule ense           val: number_s;
rule iano  [adj]    val: o_or_a;

model izar by izar val: a_stressed a_unstressed subjunctive_e e_unstressed ável ção dor;
model ável              by ável val: l_is;
model ável_before_idade by ável val: idade;
model dor_noun          by dor  [noun m] val: number_es;
model dor_adjective     by dor  [adj m]  val: number_es;
model dora_noun         by dor  [noun f] val: number_s;
model dora_adjective    by dor  [adj f]  val: number_s;
model ista_noun         by ista [noun];
model ista_adjective    by ista [adj];
model ense_noun         by ense [noun];
model ense_adjective    by ense [adj];
model ção   by ção;
model mento by mento;
model idade by idade;
model mente by mente;
model ismo  by ismo;
model iano  by iano;
