# French inflection. Endings and suffixes are listed in dictionaries/fr/endings.txt; bases come
# from Dicollecte, each tied to the models below that yield its forms.

feature category: noun propn adj verb adv adp det pron cconj sconj num intj sym punct x;
feature gender:   m f;
feature number:   sg pl;
feature person:   1 2 3;
feature tense:    present imperfect past future conditional subjunctive past_subjunctive
                  imperative infinitive present_participle participle;

initial base word;
rule base;
rule word final;

# A form that no model yields (suis, yeux, aujourd'hui) is listed whole.
model word by word;

# --- Number ---

series singular     [sg];
series plural_s     [pl];
series plural_x     [pl];
series either_number;
series al_aux;
group number_s = singular plural_s;
group plural   = plural_s plural_x;

model chat    by base val: number_s;
model bateau  by base val: singular plural_x;
model cheval  by base val: al_aux;

# --- Gender: a suffix between the base and the number ---

rule masculine      [m] val: number_s;
rule masculine_in_s [m] val: either_number;
rule masculine_eur  [m] val: number_s;
rule masculine_er   [m] val: number_s;
rule masculine_f    [m] val: number_s;
rule masculine_x    [m] val: either_number;
rule masculine_al   [m] val: al_aux;
rule feminine_e     [f] val: number_s;
rule feminine_ne    [f] val: number_s;
rule feminine_le    [f] val: number_s;
rule feminine_te    [f] val: number_s;
rule feminine_se    [f] val: number_s;
rule feminine_ve    [f] val: number_s;
rule feminine_ère   [f] val: number_s;
rule feminine_ale   [f] val: number_s;
rule feminine_euse  [f] val: number_s;
rule feminine_rice  [f] val: number_s;

model bare_masculine by masculine masculine_in_s masculine_al;
model suffix_eur  by masculine_eur;
model suffix_er   by masculine_er;
model suffix_f    by masculine_f;
model suffix_x    by masculine_x;
model suffix_e    by feminine_e;
model suffix_ne   by feminine_ne;
model suffix_le   by feminine_le;
model suffix_te   by feminine_te;
model suffix_se   by feminine_se;
model suffix_ve   by feminine_ve;
model suffix_ère  by feminine_ère;
model suffix_ale  by feminine_ale;
model suffix_euse by feminine_euse;
model suffix_rice by feminine_rice;

model petit    by base val: masculine feminine_e;
model gris     by base val: masculine_in_s feminine_e;
model ancien   by base val: masculine feminine_ne;
model cruel    by base val: masculine feminine_le;
model muet     by base val: masculine feminine_te;
model heureux  by base val: masculine_x feminine_se;
model actif    by base val: masculine_f feminine_ve;
model premier  by base val: masculine_er feminine_ère;
model national by base val: masculine_al feminine_ale;
model chanteur by base val: masculine_eur feminine_euse;
model acteur   by base val: masculine_eur feminine_rice;
model blanc    by base val: masculine;
model blanche  by base val: feminine_e;

# --- Verb endings ---

series present_e            [present];
series present_s            [present];
series present_d            [present];
series present_x            [present];
series present_ons          [present 1 pl];
series present_ez           [present 2 pl];
series present_ent          [present 3 pl];
series present_è            [present 1 sg inverted];
series imperative_e         [imperative 2 sg];
series imperative_s         [imperative 2 sg];
series imperative_ons       [imperative 1 pl];
series imperative_ez        [imperative 2 pl];
series imperfect_a          [imperfect];
series imperfect_i          [imperfect];
series subjunctive_e        [subjunctive];
series subjunctive_i        [subjunctive];
series past_a               [past];
series past_èrent           [past 3 pl];
series past_i               [past];
series past_u               [past];
series past_in              [past];
series past_subjunctive_a   [past_subjunctive];
series past_subjunctive_i   [past_subjunctive];
series past_subjunctive_u   [past_subjunctive];
series past_subjunctive_in  [past_subjunctive];
series future               [future];
series conditional          [conditional];
series infinitive_er        [infinitive];
series infinitive_ir        [infinitive];
series infinitive_re        [infinitive];
series infinitive_oir       [infinitive];
series participle_ant       [present_participle];

# --- Verb suffixes: aim·er·a, aim·é·e·s ---

rule future_er val: future conditional;
rule future_ir val: future conditional;
rule future_r  val: future conditional;
model future_in_er by future_er;
model future_in_ir by future_ir;
model future_in_r  by future_r;

rule participle_é [participle] val: masculine feminine_e;
rule participle_i [participle] val: masculine feminine_e;
rule participle_u [participle] val: masculine feminine_e;
model participle_in_é by participle_é;
model participle_in_i by participle_i;
model participle_in_u by participle_u;

# --- First group ---

group before_a_or_o = present_ons imperative_ons imperfect_a past_a past_subjunctive_a
                      participle_ant;
group before_mute_e = present_e present_ent imperative_e subjunctive_e;
group before_e_or_i = present_ez present_è imperative_ez imperfect_i subjunctive_i past_èrent
                      infinitive_er participle_é;

model aimer   by base val: before_a_or_o before_mute_e before_e_or_i future_er;
model placer  by base val: before_mute_e before_e_or_i future_er;
model plaçons by base val: before_a_or_o;
model lever   by base val: before_a_or_o before_e_or_i;
model dépecer by base val: before_e_or_i;
model lève    by base val: before_mute_e future_er;
model envoie  by base val: before_mute_e;
model céderai by base val: future_er;

# A verb that takes no object and no être has one participle: the base saturates the others.
model briller by base val: before_a_or_o before_mute_e before_e_or_i future_er
                      sat: feminine_e plural;
model nager   by base val: before_mute_e before_e_or_i future_er  sat: feminine_e plural;
model régner  by base val: before_a_or_o before_e_or_i            sat: feminine_e plural;

# --- Second and third groups: a model for each kind of stem ---

group weak = present_ons present_ez imperfect_a imperfect_i;
group weak_in_full = weak imperative_ons imperative_ez subjunctive_i participle_ant;

model finir     by base val: infinitive_ir future_ir past_i past_subjunctive_i participle_i;
model dormir    by base val: infinitive_ir future_ir past_i past_subjunctive_i participle_i
                        sat: feminine_e plural;
model rendre    by base val: infinitive_re future_r;
model courir    by base val: infinitive_ir;
model devoir    by base val: infinitive_oir;
model dors      by base val: present_s imperative_s;
model rends     by base val: present_d imperative_s;
model veux      by base val: present_x;
model couvre    by base val: present_e imperative_e;
model finissons by base val: weak_in_full present_ent subjunctive_e;
model buvons    by base val: weak_in_full;
model pouvons   by base val: weak;
model faisais   by base val: imperfect_a imperfect_i;
model boivent   by base val: present_ent subjunctive_e;
model fasse     by base val: subjunctive_e subjunctive_i;
model aille     by base val: subjunctive_e;
model rendis    by base val: past_i past_subjunctive_i;
model courus    by base val: past_u past_subjunctive_u;
model vins      by base val: past_in past_subjunctive_in;
model offrirai  by base val: future_ir;
model irai      by base val: future_r;
model rendu     by base val: participle_u;
model écrit     by base [participle] val: masculine feminine_e;
model mis       by base [participle] val: masculine_in_s feminine_e;
