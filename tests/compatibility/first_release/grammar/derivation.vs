# French derivation, after Clemenceau (1993): prefixes, a word of the lexicon or its stem, suffixes.
# affixes.txt lists the affixes and stems.txt the stems. This file is read together with
# morphology.vs, whose endings inflect a word that has taken a suffix.

# --- How a base begins, which decides the spelling of the prefix before it ---

rule on_vowel; rule on_i; rule on_u; rule on_diaeresis;
rule on_consonant; rule on_labial; rule on_l; rule on_r; rule on_s;

group plain_vowel    = on_vowel;
group i_or_u         = on_i on_u;
group vowel_base     = plain_vowel i_or_u;
group consonant_base = on_consonant on_labial on_l on_r on_s;
group any_base       = vowel_base consonant_base;

# --- Prefixes. Each operator saturates itself, those that must stand outside it, and the
# --- categories that it cannot make.

group not_from_verb = listed_noun listed_adjective listed_quality ment isme iste ique esque
                      ien ois ais;
group verb_forms    = listed_verb before_a_or_o before_mute_e present_ez present_è imperative_ez
                      imperfect_i subjunctive_i past_èrent infinitive_er infinitive_ir future_er;

rule in    sat: in verb_forms listed_noun listed_action ation age ement eur ateur isme iste;
rule co    sat: in co auto entre;
rule auto  sat: in co auto entre;
rule entre sat: in co auto entre not_from_verb;
rule re    sat: in re entre not_from_verb;
rule dé    sat: in co auto entre re dé not_from_verb;
rule sur   sat: in co auto entre re dé sur sous;
rule sous  sat: in co auto entre re dé sur sous;
rule vowel_prefix;
rule consonant_prefix;

group vowel     = vowel_base auto entre in vowel_prefix;
group consonant = consonant_base co re dé sur consonant_prefix;
group anything  = vowel consonant sous;

initial anything;

model re_before_consonant by re val: consonant;
model re_before_vowel     by re val: vowel;
model re_before_s         by re val: on_s;
model re_before_hyphened  by re val: sous;
model re_hyphen           by re val: anything;

model dé_before_consonant by dé val: consonant;
model dé_before_vowel     by dé val: vowel;
model dé_before_s         by dé val: on_s;
model dé_before_hyphened  by dé val: sous;

model co_solid         by co val: consonant plain_vowel on_diaeresis;
model co_before_i_or_u by co val: i_or_u sous;
model co_hyphen        by co val: consonant plain_vowel;

model auto_before_consonant by auto val: consonant;
model auto_before_vowel     by auto val: plain_vowel;
model auto_before_any_vowel by auto val: vowel sous;
model auto_hyphen           by auto val: consonant;

model entre_before_consonant by entre val: consonant;
model entre_before_vowel     by entre val: vowel;
model entre_hyphen           by entre val: consonant sous;

model sur  by sur  val: anything;
model sous by sous val: anything;

model in_plain           by in val: vowel on_consonant on_s co dé sur consonant_prefix;
model in_before_l_or_r   by in val: on_l on_r re;
model in_before_labial   by in val: on_labial;
model in_before_l        by in val: on_l;
model in_before_r        by in val: on_r re;
model in_before_hyphened by in val: sous;

model vowel_prefix     by vowel_prefix     val: anything;
model consonant_prefix by consonant_prefix val: anything;
model vowel_prefix_not_before_i_or_u     by vowel_prefix     val: consonant plain_vowel;
model consonant_prefix_not_before_i_or_u by consonant_prefix val: consonant plain_vowel;

# --- A word of the lexicon, whole. It keeps its own inflection, so chevals is never made. ---

rule listed_verb final;
rule listed_participle final;
rule listed_action final;       # a noun made from a verb: blanchiment
rule listed_deverbal final;     # an adjective made from a verb, or its noun: lavable, lavabilité
rule listed_quality final;      # a noun or an adverb made from an adjective
rule listed_adjective final;
rule listed_noun final;

model as_listed by listed_verb listed_participle listed_action listed_deverbal listed_quality
                   listed_adjective listed_noun;

model whole_verb       by any_base val: listed_verb;
model whole_participle by any_base val: listed_participle;
model whole_action     by any_base val: listed_action;
model whole_deverbal   by any_base val: listed_deverbal;
model whole_quality    by any_base val: listed_quality;
model whole_adjective  by any_base val: listed_adjective;
model whole_noun       by any_base val: listed_noun;

# --- Stems, and the suffixes that each takes ---

model noun_stem         by any_base val: iser ifier er isme iste ique esque;
model name_stem         by any_base val: iser isme iste esque ien ois ais;
model adjective_stem    by any_base val: iser ifier er ir ité isme;
model adverb_stem       by any_base val: ment;
model transitive_stem   by any_base val: able;
model verb_stem_for_a   by any_base val: ant age;
model verb_stem_for_e   by any_base val: ement eur;
model verb_stem_for_at  by any_base val: ation ateur;

# --- Suffixes ---

group conjugation = before_a_or_o before_mute_e before_e_or_i future_er;

rule iser  [verb transitive pronominal with_avoir];
rule ifier [verb transitive pronominal with_avoir];
rule er    [verb transitive with_avoir];
rule ir    [verb transitive with_avoir];
rule able  [adj];
rule ant   [adj]    val: masculine feminine_e;
rule ation [noun f] val: number_s;
rule age   [noun m] val: number_s;
rule ement [noun m] val: number_s;
rule eur            val: masculine_eur feminine_euse;
rule ateur          val: masculine_eur feminine_rice;
rule ité   [noun f] val: number_s;
rule ment  [adv]    val: either_number;
rule isme  [noun m] val: number_s;
rule iste           val: number_s;
rule ien            val: masculine feminine_ne;
rule ois            val: masculine_in_s feminine_e;
rule ais            val: masculine_in_s feminine_e;
rule ique  [adj]    val: number_s;
rule esque [adj]    val: number_s;

model iser               by iser  val: conjugation able ant ation eur ateur;
model ifier              by ifier val: conjugation able ant eur;
model ifier_before_ation by ifier val: ation ateur;
model er                 by er    val: infinitive_er participle_é able ation age;
model ir                 by ir    val: infinitive_ir;
model able               by able  val: number_s;
model able_before_ité    by able  val: ité;
model eur_noun           by eur   [noun];
model eur_adjective      by eur   [adj];
model ateur_noun         by ateur [noun];
model ateur_adjective    by ateur [adj];
model iste_noun          by iste  [noun];
model iste_adjective     by iste  [adj];
model ien   by ien [adj];
model ois   by ois [adj];
model ais   by ais [adj];
model ant   by ant;
model ation by ation;
model age   by age;
model ement by ement;
model ité   by ité;
model ment  by ment;
model isme  by isme;
model ique  by ique;
model esque by esque;
