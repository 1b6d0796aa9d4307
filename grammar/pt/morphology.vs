# Portuguese inflection, as Brazil spells it. Endings and suffixes are listed in
# dictionaries/pt/endings.txt; ties.txt ties each entry's bases to the models below, and
# function-words.txt and bases.txt add their own. Editing a model or an ending changes every word
# that is tied to it.

feature category: noun propn adj verb adv adp det pron cconj sconj num intj sym punct x;
feature gender:   m f;
feature number:   sg pl;
feature person:   1 2 3;
feature degree:   diminutive augmentative superlative;
# The gerund is `present_participle`.
feature tense:    present imperfect past pluperfect future conditional
                  subjunctive past_subjunctive future_subjunctive imperative
                  infinitive personal_infinitive present_participle participle;

initial base word;
rule base;
rule word final;

# A word that never varies, or a form that no model yields, is listed whole.
model word by word;

# --- Number ---

series singular  [sg];
series plural_s  [pl];
series plural_es [pl];
series m_ns;
series l_is;
series el_éis;
series ol_óis;
series il_is;
series il_eis;
series ão_ões;
series ão_ães;
series ão_ãos;
series ês_eses;
series ás_ases;
series és_eses;
series ós_oses;
series iz_ízes;
group number_s  = singular plural_s;
group number_es = singular plural_es;

model casa   by base val: number_s;
model flor   by base val: number_es;
model homem  by base val: m_ns;
model animal by base val: l_is;
model papel  by base val: el_éis;
model lençol by base val: ol_óis;
model funil  by base val: il_is;
model fácil  by base val: il_eis;
model nação  by base val: ão_ões;
model pão    by base val: ão_ães;
model mão    by base val: ão_ãos;
model mês    by base val: ês_eses;
model gás    by base val: ás_ases;
model revés  by base val: és_eses;
model retrós by base val: ós_oses;
model raiz   by base val: iz_ízes;

# --- Gender: a suffix between the base and the number ---

rule masculine_o    [m] val: number_s;
rule masculine_e    [m] val: number_s;
rule masculine_m    [m] val: m_ns;
rule masculine_bare [m] val: number_s;
rule feminine_a     [f] val: number_s;
rule feminine_ã     [f] val: number_s;
rule feminine_ma    [f] val: number_s;
rule feminine_oa    [f] val: number_s;
rule feminine_ona   [f] val: number_s;
rule feminine_esa   [f] val: number_s;
rule feminine_eia   [f] val: number_s;
rule feminine_riz   [f] val: number_es;
group o_or_a = masculine_o feminine_a;

model suffix_o   by masculine_o;
model suffix_e   by masculine_e;
model no_suffix  by masculine_m masculine_bare;
model suffix_a   by feminine_a;
model suffix_ã   by feminine_ã;
model suffix_ma  by feminine_ma;
model suffix_oa  by feminine_oa;
model suffix_ona by feminine_ona;
model suffix_esa by feminine_esa;
model suffix_eia by feminine_eia;
model suffix_riz by feminine_riz;

model bonito by base val: o_or_a;
model este   by base val: masculine_e feminine_a;
model algum  by base val: masculine_m feminine_ma;

# These give the feminine alone; the masculine follows a model of number.
model autora     by base val: feminine_a;
model irmã       by base val: feminine_ã;
model leoa       by base val: feminine_oa;
model chorona    by base val: feminine_ona;
model portuguesa by base val: feminine_esa;
model europeia   by base val: feminine_eia;
model atriz      by base val: feminine_riz;
model meu        by base val: masculine_bare;

# --- Degree: a suffix before the gender. cas·inh·a·s, pãe·zinh·o·s, fort·íssim·o ---

rule diminutive_inh   [diminutive]   val: o_or_a;
rule diminutive_zinh  [diminutive]   val: o_or_a;
rule superlative      [superlative]  val: o_or_a;
rule augmentative     [augmentative] val: big_masculine feminine_ona;
rule augmentative_z   [augmentative] val: big_masculine feminine_ona;
rule big_masculine    [m] val: ão_ões;
# A noun in -a keeps its vowel whatever its gender: o probleminha.
rule same_gender_a val: number_s;
rule diminutive_inha  [diminutive]   val: same_gender_a;

model suffix_inh   by diminutive_inh diminutive_inha;
model suffix_zinh  by diminutive_zinh;
model suffix_íssim by superlative;
model suffix_z     by augmentative_z;
model before_ão    by augmentative big_masculine;
model vowel_a      by same_gender_a;

model bonitinho  by base val: diminutive_inh;
model livrinho   by base val: diminutive_inh  sat: feminine_a;
model fotinha    by base val: diminutive_inh  sat: masculine_o;
model casinha    by base val: diminutive_inha;
model pobrezinho by base val: diminutive_zinh;
model cafezinho  by base val: diminutive_zinh sat: feminine_a;
model mãezinha   by base val: diminutive_zinh sat: masculine_o;
model fortíssimo by base val: superlative;
model grandão    by base val: augmentative;
model carrão     by base val: augmentative    sat: feminine_ona;
model casona     by base val: augmentative    sat: big_masculine;
model pezão      by base val: augmentative_z  sat: feminine_ona;

# Before -zinho a base may show the number too: pão·zinho, pãe·zinhos.
model pãozinho    by base val: diminutive_zinh sat: feminine_a plural_s;
model pãezinhos   by base val: diminutive_zinh sat: feminine_a singular;
model florzinha   by base val: diminutive_zinh sat: masculine_o plural_s;
model florezinhas by base val: diminutive_zinh sat: masculine_o singular;

# --- Verb endings that follow the stem. Each present has its imperative with it. ---

series present_o    [present 1 sg];
series present_a    [present];
series present_amos [present];
series present_e    [present];
series present_emos [present];
series present_imos [present];
series present_ímos [present];
series present_i    [present];
series present_ói   [present];
series present_z    [present];
series present_ê    [present];
series subjunctive_e    [subjunctive];
series subjunctive_emos [subjunctive];
series subjunctive_a    [subjunctive];
series subjunctive_amos [subjunctive];
series imperfect_ava  [imperfect];
series imperfect_ia   [imperfect];
series imperfect_ía   [imperfect];
series imperfect_a    [imperfect];
series imperfect_amos [imperfect];
series past_ei [past 1 sg];
series past_i  [past 1 sg];
series past_í  [past 1 sg];
series past_ou [past 3 sg];
series past_eu [past 3 sg];
series past_iu [past 3 sg];

# --- Verb endings that follow the theme vowel: cant·a·sse, cant·á·ssemos ---

series infinitive             [infinitive];
series personal_mos           [personal_infinitive];
series personal_es            [personal_infinitive];
series gerund                 [present_participle];
series future                 [future];
series conditional            [conditional];
series past_ste               [past];
series pluperfect             [pluperfect];
series pluperfect_mos         [pluperfect];
series past_subjunctive       [past_subjunctive];
series past_subjunctive_mos   [past_subjunctive];
series future_subjunctive     [future_subjunctive];
series future_subjunctive_es  [future_subjunctive];

group infinitives  = infinitive personal_mos personal_es gerund;
group futures      = future conditional;
group from_past    = past_ste pluperfect past_subjunctive future_subjunctive future_subjunctive_es;
group after_accent = pluperfect_mos past_subjunctive_mos;

rule theme_a val: infinitives futures from_past;
rule theme_e val: infinitives futures from_past;
rule theme_i val: infinitives futures from_past;
rule theme_á val: after_accent;
rule theme_ê val: after_accent;
rule theme_é val: after_accent;
rule theme_í val: after_accent;
# After another vowel, i takes an accent unless a consonant closes its syllable: sair, saíres.
rule closed_i val: infinitive personal_mos gerund futures future_subjunctive;
rule open_í   val: personal_es past_ste pluperfect past_subjunctive future_subjunctive_es
                   after_accent;
model theme_in_a by theme_a;
model theme_in_e by theme_e;
model theme_in_i by theme_i closed_i;
model theme_in_á by theme_á;
model theme_in_ê by theme_ê;
model theme_in_é by theme_é;
model theme_in_í by theme_í open_í;

rule participle_ad [participle] val: o_or_a;
rule participle_id [participle] val: o_or_a;
rule participle_íd [participle] val: o_or_a;
model participle_in_ad by participle_ad;
model participle_in_id by participle_id;
model participle_in_íd by participle_íd;

# --- First conjugation ---

group a_stressed   = present_o present_a;
group a_unstressed = present_amos imperfect_ava past_ou theme_a theme_á participle_ad;
group e_unstressed = subjunctive_emos past_ei;

model cantar  by base val: a_stressed a_unstressed subjunctive_e e_unstressed;
model ficar   by base val: a_stressed a_unstressed;
model fique   by base val: subjunctive_e e_unstressed;
model passear by base val: a_unstressed e_unstressed;
model passeio by base val: a_stressed subjunctive_e;
model faiscar by base val: a_unstressed;
model faisquei by base val: e_unstressed;
model faísco  by base val: a_stressed;
model faísque by base val: subjunctive_e;

# --- Second and third conjugations ---

group before_o_or_a = present_o subjunctive_a subjunctive_amos;
group second = present_emos imperfect_ia past_i past_eu theme_e theme_ê participle_id;
group third  = present_imos imperfect_ia past_i past_iu theme_i theme_í participle_id;
group hiatus = present_ímos imperfect_ía past_í past_iu closed_i open_í participle_íd;

model comer    by base val: before_o_or_a present_e second;
model escrever by base val: before_o_or_a present_e second  sat: participle_id;
model conhecer by base val: present_e second;
model requerer by base val: present_z second;
model ler      by base val: present_ê imperfect_ia past_i past_eu theme_e theme_ê participle_id;
model moer     by base val: present_emos imperfect_ía past_í past_eu theme_e theme_ê participle_íd;
model partir   by base val: before_o_or_a present_e third;
model abrir    by base val: before_o_or_a present_e third   sat: participle_id;
model sentir   by base val: present_e third;
model cobrir   by base val: present_e third                 sat: participle_id;
model subir    by base val: third;
model reunir   by base val: subjunctive_amos third;
model conduzir by base val: before_o_or_a present_z third;
model sair     by base val: present_i hiatus;
model construir by base val: hiatus;

# Stems that serve in a few persons only.
model conheço by base val: before_o_or_a;
model reúno   by base val: present_o subjunctive_a present_e;
model sobe    by base val: present_e;
model mói     by base val: present_ói;
model argui   by base val: present_i;
model seja    by base val: subjunctive_a subjunctive_amos;

# --- Irregular verbs: a model for each kind of stem ---

model saber  by base val: present_e present_emos imperfect_ia theme_e participle_id  sat: from_past;
model haver  by base val: present_emos imperfect_ia theme_e participle_id            sat: from_past;
model fazer  by base val: present_z present_emos imperfect_ia theme_e        sat: from_past futures;
model ver    by base val: present_ê imperfect_ia theme_e                             sat: from_past;
model estar  by base val: present_amos imperfect_ava theme_a participle_ad           sat: from_past;
model ter    by base val: infinitives futures;
model pondo  by base val: personal_mos personal_es gerund futures;
model farei  by base val: futures;
model ia     by base val: imperfect_ia;
model tinha  by base val: imperfect_a;
model tínhamos by base val: imperfect_amos;
model tive   by base val: theme_e theme_é                          sat: infinitives futures;
model vi     by base val: past_i past_iu theme_i theme_í           sat: infinitives futures;
model foste  by base val: from_past;
model fôssemos by base val: after_accent;
model dito     by base [participle] val: o_or_a;
model entregue by base [participle] val: number_s;

# Single forms, listed whole.
model eu   by word [present 1 sg];
model tu   by word [present 2 sg];
model ele  by word [present 3 sg];
model nós  by word [present 1 pl];
model vós  by word [present 2 pl];
model eles by word [present 3 pl];
model fui  by word [past 1 sg];
model foi  by word [past 3 sg];
model sê   by word [imperative 2 sg];
model sede by word [imperative 2 pl];
