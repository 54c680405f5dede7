# The diseases' cards and quizzes. assets/data/campaign.toml names the sources of each.
# A question is followed by its right answer and two wrong ones; the game shuffles them.

disease-staph = Ferita infetta
    .germ = Stafilococco
    .what = Gli stafilococchi sono batteri che possono infettare la pelle: si arrossa, si gonfia e fa male. A volte arrivano nel sangue.
    .how = Entrano da un taglio o da un graffio, per contatto con una persona o una superficie che li porta.
    .defence = Tenere pulite le mani e le ferite.
    .question-1 =
        Che tipo di germe è lo stafilococco?
        Un batterio
        Un virus
        Un verme
    .question-2 =
        Da dove entra di solito lo stafilococco?
        Da un taglio o un graffio
        Da una puntura di zanzara
        Dall’aria fredda e umida
    .question-3 =
        Che cosa previene meglio l’infezione?
        Mani e ferite pulite
        Sciarpa e guanti caldi
        Molto succo di frutta

disease-asthma = Asma
    .germ = Granello di polline
    .what = Una malattia cronica in cui le vie aeree si gonfiano e si restringono, così ai polmoni arriva meno aria. Un segno è il respiro che fischia.
    .how = Le vie aeree sensibili reagiscono per esempio a polline, muffa, fumo di sigaretta, aria fredda o a un raffreddore.
    .defence = Un tipo di farmaco ferma subito i sintomi. Un altro li previene.
    .question-1 =
        Che cosa fanno le vie aeree nell’asma?
        Si restringono
        Si allargano
        Si allungano
    .question-2 =
        Che cosa può scatenare l’asma?
        Il fumo di sigaretta
        Bere acqua
        Leggere con poca luce
    .question-3 =
        Qual è un segno dell’asma?
        Il respiro che fischia
        Gli occhi gialli
        Il mal di denti

disease-food-poisoning = Cibo contaminato
    .germ = Batterio da cucina
    .what = Un disturbo di stomaco con crampi, vomito o diarrea. Spesso la causa sono batteri, ma anche virus e parassiti.
    .how = I germi arrivano col cibo: carne cruda, verdura non lavata o un piatto rimasto fuori per più di due ore.
    .defence = Lavare mani e verdure e separare la carne cruda: i germi passano tra i cibi. Cuocere bene li uccide. Mettere subito in frigo.
    .question-1 =
        Che cosa uccide i germi nei cibi crudi?
        Cuocerli bene
        Tagliarli sottili
        Aggiungere pepe
    .question-2 =
        Fuori dal frigo il cibo è a rischio dopo…
        Due ore
        Due giorni
        Due settimane
    .question-3 =
        Perché separare carne cruda e insalata?
        I germi passano tra i cibi
        L’insalata appassirebbe
        La carne si seccherebbe

disease-migraine = Emicrania
    .germ = Temporale in testa
    .what = Attacchi di mal di testa pulsante, spesso da un lato, in cui luci e rumori danno molto fastidio. Alcuni vedono prima linee a zigzag.
    .how = È legata a geni che regolano alcune cellule del cervello. Lo stress, il digiuno o dormire poco possono scatenare un attacco.
    .defence = I farmaci possono prevenire o alleviare gli attacchi, e a molti giova ridurre lo stress.
    .question-1 =
        Che cosa può scatenare l’emicrania?
        Dormire poco
        Un morso di zecca
        L’acqua sporca
    .question-2 =
        Che cosa dà fastidio durante un attacco?
        Luci e rumori
        Buio e silenzio
        I cuscini morbidi
    .question-3 =
        Che cosa vedono alcuni prima di un attacco?
        Linee a zigzag
        Le proprie vene
        Più lontano del solito

disease-sepsis = Sepsi
    .germ = Superbatterio
    .what = La risposta del corpo a un’infezione va fuori controllo e danneggia i suoi stessi organi. Può essere mortale.
    .how = Nasce da un’altra infezione, presa nella vita di tutti i giorni o in ospedale. I germi resistenti agli antibiotici la aggravano.
    .defence = Prevenire le infezioni, e riconoscere e curare presto la sepsi.
    .question-1 =
        Che cosa danneggia gli organi nella sepsi?
        La risposta del corpo
        La mancanza di zucchero
        Il troppo ossigeno
    .question-2 =
        Da che cosa comincia la sepsi?
        Da un’infezione
        Da un brutto sogno
        Da una crescita rapida
    .question-3 =
        Che cosa rende più difficile curarla?
        I germi resistenti
        Scoprirla presto
        Lavarsi le mani

disease-flu = Influenza
    .germ = Virus influenzale
    .what = Un’infezione virale delle vie aeree. Febbre, dolori e tosse arrivano all’improvviso, più forti che nel raffreddore.
    .how = I virus viaggiano nell’aria ed entrano dal naso o dalla bocca.
    .defence = La difesa principale è il vaccino ogni anno. Aiuta anche lavarsi le mani.
    .question-1 =
        Che cosa causa l’influenza?
        Dei virus
        Dei batteri
        I capelli bagnati
    .question-2 =
        Ogni quanto si fa il vaccino antinfluenzale?
        Ogni anno
        Una volta nella vita
        Ogni settimana
    .question-3 =
        In che cosa differisce dal raffreddore?
        È improvvisa e più forte
        Non dà mai la febbre
        Non si può trasmettere

disease-alcohol = Danni da alcol
    .germ = Molecola di alcol
    .what = Bere molto può danneggiare il fegato, il cervello e altri organi, e aumenta il rischio di alcuni tumori.
    .how = Più alcol, più danni. Alcune persone ne diventano dipendenti e faticano a smettere.
    .defence = Bere meno, e per niente in gravidanza, quando può nuocere al bambino. Colloqui, gruppi di sostegno e farmaci aiutano a smettere.
    .question-1 =
        Quale organo danneggia il troppo alcol?
        Il fegato
        L’appendice
        Le tonsille
    .question-2 =
        Bere in gravidanza…
        Può nuocere al bambino
        Rende il bambino più forte
        Non tocca mai il bambino
    .question-3 =
        Bere molto aumenta il rischio di…
        Alcuni tumori
        Malaria
        Raffreddore da fieno

disease-sclerosis = Sclerosi multipla
    .germ = Nervo sfilacciato
    .what = La mielina, la guaina delle cellule nervose, si danneggia: i messaggi tra cervello e corpo rallentano o si bloccano.
    .how = Comincia spesso tra i 20 e i 40 anni. La causa non è nota: forse il sistema immunitario attacca per errore cellule sane.
    .defence = Non si guarisce, ma i farmaci possono rallentarla e la fisioterapia può aiutare.
    .question-1 =
        Che cosa danneggia la sclerosi multipla?
        La guaina dei nervi
        Lo smalto dei denti
        La parete dell’intestino
    .question-2 =
        Quando comincia spesso?
        Tra i 20 e i 40 anni
        Nel primo anno di vita
        Dopo gli 80 anni
    .question-3 =
        Che cosa forse provoca il danno?
        Il sistema immunitario
        Un verme intestinale
        Il troppo movimento

disease-spotted-fever = Febbre maculosa
    .germ = Rickettsia
    .what = La febbre maculosa delle Montagne Rocciose è batterica: dà febbre, mal di testa e spesso macchie. Se non curata può uccidere.
    .how = Con il morso di una zecca infetta. Le zecche aspettano tra erba alta, foglie e cespugli.
    .defence = Repellente, pantaloni infilati nei calzini e un controllo ogni giorno in cerca di zecche.
    .question-1 =
        Chi trasmette la febbre maculosa?
        Una zecca
        Un ragno
        Un serpente
    .question-2 =
        Dove aspettano le zecche?
        Nell’erba alta
        Nell’acqua del rubinetto
        Tra le dune asciutte
    .question-3 =
        Che germe causa la febbre maculosa?
        Un batterio
        Un fungo
        Un virus

disease-valley-fever = Febbre della valle
    .germ = Coccidioides
    .what = Un’infezione dei polmoni dovuta a un fungo dei terreni aridi. Spesso è lieve e può sembrare un’influenza.
    .how = Le spore si respirano con la polvere. Non passa da persona a persona.
    .defence = Meno polvere di terra si respira dove vive il fungo, più basso è il rischio.
    .question-1 =
        Che cosa causa la febbre della valle?
        Un fungo
        Un virus
        Un verme
    .question-2 =
        Come si prende?
        Respirando le spore
        Dalla tosse di un amico
        Nuotando nei laghi
    .question-3 =
        Dove vive il suo germe?
        Nel terreno arido
        Nell’acqua di mare
        Nel latte di mucca

disease-cholesterol = Colesterolo alto
    .germ = Grumo di colesterolo
    .what = Al corpo serve un po’ di questa sostanza cerosa. Se è troppa si attacca alle arterie e può restringerle o chiuderle.
    .how = Ricorre nelle famiglie e sale con l’età, il sovrappeso e molti cibi grassi. Di solito non dà segni, ma si scopre con un esame del sangue.
    .defence = Più movimento, più frutta e verdura. Ad alcuni servono anche farmaci.
    .question-1 =
        Come si scopre il colesterolo alto?
        Con un esame del sangue
        Con un termometro
        Da macchie sulle braccia
    .question-2 =
        Dove si attacca il colesterolo in eccesso?
        Nelle arterie
        Nei capelli
        Nelle vie aeree
    .question-3 =
        Che cosa aiuta ad abbassarlo?
        Movimento e verdura
        Fritti e burro
        Stare seduti più a lungo

disease-alzheimers = Alzheimer
    .germ = Groviglio
    .what = La forma di demenza più comune negli anziani. Colpisce presto la memoria recente, e lentamente anche pensiero e linguaggio.
    .how = Di solito comincia dopo i 60 anni. Il rischio cresce con l’età e se un parente l’ha avuto.
    .defence = Nessuna cura lo ferma, ma alcuni farmaci frenano i sintomi per un po’.
    .question-1 =
        Che cosa colpisce presto l’Alzheimer?
        La memoria recente
        Il senso del tatto
        La forza delle ossa
    .question-2 =
        Quando comincia di solito?
        Dopo i 60 anni
        Nell’adolescenza
        Poco dopo la nascita
    .question-3 =
        L’Alzheimer è una forma di…
        Demenza
        Influenza
        Allergia

disease-chagas = Malattia di Chagas
    .germ = Tripanosoma
    .what = Un parassita comune in America Latina. Se non curato resta nel corpo e può poi danneggiare cuore e intestino.
    .how = Soprattutto con le feci di cimici che succhiano il sangue. Anche col cibo, col sangue o in gravidanza.
    .defence = Evitare le punture delle cimici e tenere sicuro il cibo. I farmaci funzionano meglio all’inizio.
    .question-1 =
        Chi trasmette la malattia di Chagas?
        Alcune cimici
        Le api da miele
        I gatti di casa
    .question-2 =
        Quale organo può danneggiare dopo anni?
        Il cuore
        L’orecchio
        La pelle
    .question-3 =
        Che cosa la causa?
        Un parassita
        Un virus
        La carenza di ferro

disease-hantavirus = Hantavirus
    .germ = Hantavirus
    .what = Un’infezione rara ma mortale. Comincia con febbre e dolori muscolari, poi rende difficile respirare.
    .how = Topi e ratti lo eliminano con urina, feci e saliva, e le persone lo respirano.
    .defence = Tenere i roditori fuori e lontano da casa.
    .question-1 =
        Quali animali portano l’hantavirus?
        Topi e ratti
        Galline e anatre
        Rane e rospi
    .question-2 =
        Come entra di solito in una persona?
        Con il respiro
        Con una scottatura
        Con una zanzara
    .question-3 =
        Che cosa lo previene meglio?
        Tenere lontani i roditori
        Prendere antibiotici
        Bollire sempre il latte

disease-worms = Vermi intestinali
    .germ = Ascaride
    .what = Vermi parassiti che vivono nell’intestino e frenano nutrizione e crescita dei bambini. Li hanno circa 1,5 miliardi di persone.
    .how = Le uova escono con le feci e, dove mancano i servizi igienici, sporcano il suolo e poi cibo, acqua e mani.
    .defence = Buoni servizi igienici, educazione sanitaria e vermifughi periodici.
    .question-1 =
        Dove aspettano le uova dei vermi?
        Nel suolo
        Nelle nuvole
        Nell’acqua bollita
    .question-2 =
        Quante persone hanno questi vermi?
        1,5 miliardi
        1,5 milioni
        15 mila
    .question-3 =
        Che cosa tiene le uova fuori dal suolo?
        Buoni servizi igienici
        Le zanzariere
        La crema solare

disease-zika = Zika
    .germ = Virus Zika
    .what = La maggior parte delle persone sente poco o nulla. In gravidanza, però, il virus può danneggiare il cervello del bambino.
    .how = Soprattutto con le punture di zanzara. Anche per via sessuale e dalla madre al bambino.
    .defence = Repellente, vestiti che coprono braccia e gambe, e zanzariere a porte e finestre.
    .question-1 =
        Chi trasmette soprattutto lo Zika?
        Le zanzare
        Le pulci
        I piccioni
    .question-2 =
        Quando è più pericoloso lo Zika?
        In gravidanza
        In inverno
        Durante lo sport
    .question-3 =
        Come sta la maggior parte dei contagiati?
        Non si sente male
        Non si regge in piedi
        Ha sempre sete

disease-dengue = Dengue
    .germ = Virus della dengue
    .what = Un virus dei luoghi caldi e umidi, che dà febbre alta e dolori articolari. La forma grave provoca emorragie.
    .how = Con la puntura di una zanzara infetta, che punge di giorno. Le epidemie arrivano nella stagione delle piogge.
    .defence = Combattere le zanzare ed evitare le punture con repellente e vestiti coprenti.
    .question-1 =
        Quando punge la zanzara della dengue?
        Di giorno
        Solo a mezzanotte
        Solo col gelo
    .question-2 =
        Quando arrivano le epidemie di dengue?
        Con le piogge
        Dopo le nevicate
        A ogni luna piena
    .question-3 =
        Che cosa causa la dengue?
        Un virus
        Un batterio
        Un fungo

disease-tuberculosis = Tubercolosi
    .germ = Micobatterio
    .what = Una malattia batterica, di solito dei polmoni, con tosse che dura settimane, febbre e perdita di peso.
    .how = Per via aerea, quando chi ha la tubercolosi ai polmoni o alla gola tossisce, starnutisce o parla.
    .defence = I test la trovano in chi è stato esposto, e una lunga cura con più farmaci di solito la guarisce.
    .question-1 =
        Come si trasmette la tubercolosi?
        Per via aerea
        Con i morsi di zecca
        Con le maniglie
    .question-2 =
        Quale organo attacca di solito?
        I polmoni
        Lo stomaco
        Gli occhi
    .question-3 =
        Che cosa la guarisce di solito?
        Una lunga cura di farmaci
        Una sola compressa
        Una settimana a letto

disease-hepatitis-b = Epatite B
    .germ = Virus dell’epatite B
    .what = Un virus che infiamma il fegato. Se resta può portare a cirrosi, insufficienza del fegato o tumore.
    .how = Con il sangue e altri liquidi del corpo, e dalla madre al bambino alla nascita.
    .defence = Esiste un vaccino, pensato per tutti i neonati.
    .question-1 =
        Quale organo infiamma l’epatite?
        Il fegato
        Il cervello
        Il cuore
    .question-2 =
        Come si trasmette l’epatite B?
        Con sangue e liquidi
        Con polvere e terra secca
        Con tosse e starnuti
    .question-3 =
        Che cosa protegge dall’epatite B?
        Un vaccino
        Un antibiotico
        Una zanzariera

disease-polio = Poliomielite
    .germ = Poliovirus
    .what = Un virus che si moltiplica nell’intestino e può invadere i nervi, lasciando alcune persone paralizzate per sempre. Colpisce soprattutto i bambini sotto i 5 anni.
    .how = Soprattutto con tracce di feci, da persona a persona o nell’acqua e nel cibo.
    .defence = Il vaccino, che ha eliminato la polio dalla maggior parte dei paesi.
    .question-1 =
        Che cosa può fare la polio al corpo?
        Paralizzarlo
        Farlo ingiallire
        Farlo crescere in fretta
    .question-2 =
        Che cosa l’ha eliminata quasi ovunque?
        Un vaccino
        Gli antibiotici
        Le zanzariere
    .question-3 =
        Chi colpisce di più la polio?
        I bambini sotto i 5 anni
        Chi ha più di 80 anni
        I maratoneti

disease-malaria = Malaria
    .germ = Plasmodio
    .what = Un parassita che dà febbre e brividi e può uccidere. Pesa soprattutto sui bambini piccoli in Africa.
    .how = Con le zanzare Anopheles infette, che pungono soprattutto dal tramonto all’alba.
    .defence = Zanzariere trattate, insetticidi in casa e farmaci preventivi.
    .question-1 =
        Che cosa causa la malaria?
        Un parassita
        L’aria cattiva
        Un virus
    .question-2 =
        Quando pungono le zanzare della malaria?
        Dal tramonto all’alba
        Verso mezzogiorno
        Solo mentre piove
    .question-3 =
        Che cosa protegge chi dorme?
        Una zanzariera trattata
        Una finestra aperta
        Un cuscino alto

disease-pneumonia = Polmonite
    .germ = Pneumococco
    .what = Un’infezione di uno o di entrambi i polmoni. Rischiano di più neonati e anziani.
    .how = Batteri, virus o funghi arrivano nei polmoni. Può seguire un raffreddore o l’influenza.
    .defence = Vaccini, lavarsi spesso le mani e non fumare. Gli antibiotici servono se la causa è un batterio.
    .question-1 =
        Che cosa infetta la polmonite?
        I polmoni
        I reni
        Le articolazioni
    .question-2 =
        Gli antibiotici servono se la causa è…
        Un batterio
        Un virus
        Un fungo
    .question-3 =
        Chi rischia di più?
        Neonati e anziani
        Ragazzi e studenti
        Nuotatori e subacquei

disease-cholera = Colera
    .germ = Vibrione
    .what = Una diarrea batterica. Spesso è lieve, ma il corpo può perdere troppa acqua in poche ore.
    .how = Con acqua o cibo contaminati da feci, dove l’igiene è scarsa o dopo un disastro.
    .defence = Acqua trattata e buone fognature. Reintegrare liquidi e sali salva chi è malato.
    .question-1 =
        Che cosa porta di solito il colera?
        L’acqua sporca
        Le zanzare
        Il vento freddo
    .question-2 =
        Qual è il grande pericolo del colera?
        Perdere troppa acqua
        Perdere l’udito
        Rompersi spesso le ossa
    .question-3 =
        Di che cosa ha più bisogno il malato?
        Liquidi e sali
        Caffè forte
        Una dieta asciutta

disease-meningitis = Meningite
    .germ = Meningococco
    .what = Si infiamma la membrana che avvolge cervello e midollo. I segni: febbre improvvisa, forte mal di testa e collo rigido.
    .how = Virus o batteri entrano dal naso o dalla bocca e arrivano al cervello. La forma batterica può essere mortale.
    .defence = I vaccini prevengono alcune forme batteriche, e curarla presto salva la vita.
    .question-1 =
        La meningite infiamma ciò che avvolge…
        Il cervello
        Il cuore
        Il ginocchio
    .question-2 =
        Qual è un segno della meningite?
        Il collo rigido
        Il prurito ai piedi
        Le unghie fragili
    .question-3 =
        Che cosa ne previene alcune forme?
        I vaccini
        Gli occhiali da sole
        Le caramelle vitaminiche

disease-hiv = HIV
    .germ = HIV
    .what = Un virus che attacca i globuli bianchi e indebolisce il sistema immunitario. Se non curato può portare all’AIDS.
    .how = Con rapporti non protetti, sangue e aghi condivisi, o dalla madre al bambino. Mai con abbracci, baci o cibo condiviso.
    .defence = I farmaci antiretrovirali lo frenano e lo prevengono. Si scopre con un esame del sangue.
    .question-1 =
        Che cosa attacca l’HIV?
        I globuli bianchi
        Le ossa e i denti
        I capelli e le unghie
    .question-2 =
        Che cosa non può trasmettere l’HIV?
        Un abbraccio
        Un ago condiviso
        Il sangue infetto
    .question-3 =
        Che cosa fanno i farmaci contro l’HIV?
        Lo frenano e prevengono
        Lo eliminano in sette giorni
        Assolutamente nulla
