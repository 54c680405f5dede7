## Modes

mode-swipe = Lancia
mode-tap = Tocca
mode-drag = Trascina
mode-puzzle = Enigma
free-play = Gioco libero
in-blood = nel sangue
in-lungs = nei polmoni
in-gut = nell’intestino
in-nerves = nei nervi
story-swipe = I germi sono entrati nel sangue. Manda i globuli bianchi.
story-tap = Ogni respiro porta dentro qualcosa. Libera gli alveoli.
story-drag = Un monocita inghiotte ciò che non dovrebbe esserci. Guidalo.
how-swipe = Scorri in su verso un germe per lanciare un globulo bianco. Nessuno deve passare la linea.
how-tap = Tocca tutto ciò che è imbronciato, finché scade il tempo.
how-drag = Trascina ovunque per guidare. Inghiotti tutto ciò che è imbronciato.
how-run = Collega i neuroni da VIA a FINE, in { $boards } schemi. { $stars ->
        [1] Accendine più che puoi.
        [2] Accendili quasi tutti.
       *[3] Accendili tutti.
    }
coach = Scorri in su verso il germe!
level-swipe-1 = Primo intervento
level-swipe-2 = Resistenza
level-swipe-3 = Tempesta nel sangue
level-tap-1 = Aria di primavera
level-tap-2 = Vento di traverso
level-tap-3 = Smog
level-drag-1 = Un pasto pesante
level-drag-2 = Ora di punta
level-drag-3 = Pungiglioni
not-won = Da vincere
best = Record { $n }
start-level = Inizia

## What to look out for

new = NUOVO
note-foes = Da fermare: { $names }.
note-aim = Trascina di lato per mirare lungo i puntini. I globuli rimbalzano sulle pareti.
note-reserve = La riserva di { $n } globuli si ricarica da sé. Lanciare quando è vuota costa { $points } punti.
note-swipe-oxygen = Colpisci l’ossigeno, poi tieni premuto per ingrandire il globulo o { $input ->
        [mouse] premi Spazio
       *[touch] allarga due dita
    } per dividerlo.
note-swipe-bacterium = I batteri resistenti cedono solo dopo che hai colpito l’antibiotico giusto.
note-swipe-virus = I virus resistenti cedono solo dopo che hai colpito l’antivirale.
note-tap-red_cell = Lascia stare i globuli rossi. Ognuno toccato costa una vita.
note-tap-oxygen = L’ossigeno ti dà una vita.
note-tap-clock = L’orologio ferma tutto per un momento.
note-drag-red_cell = Mai toccare un globulo rosso: il livello finisce.
note-drag-virus = I virus corazzati chiudono il livello, se non hai appena preso l’antivirale.
note-drag-clock_up = Questo orologio accelera tutto e raddoppia i punti.
note-drag-clock_down = Questo orologio rallenta tutto.
note-boss = Arriverà un boss. Servono molti colpi.
note-shedding = Arriverà un boss. Servono molti colpi, e libera piccoli germi.
note-tough = Per i grossi servono più colpi. I pallini dicono quanti.
note-bursting = I grossi scoppiano e ne liberano di piccoli.
note-sideways = Alcuni entrano dai lati.
note-upwards = Alcuni salgono dal basso.
note-smoke = Arriverà il fumo. I tocchi funzionano lo stesso.
kind-bacterium = batteri
kind-virus = virus
kind-parasite = parassiti
kind-spore = spore
kind-mite = acari
kind-pollen = polline
kind-dust = polvere
kind-cholesterol = colesterolo
kind-alcohol = alcol
kind-oxygen = Ossigeno
kind-antiviral = Antivirale
kind-antibiotic = Antibiotico
kind-clock = Tutti fermi!
kind-clock_up = Più veloce!
kind-clock_down = Più lento

## During a play

hold = Tieni premuto: gigante
pinch = { $input ->
        [mouse] Spazio: due globuli
       *[touch] Allarga le dita: due globuli
    }
reserve = Riserva
reserve-empty = Riserva vuota
overdrawn = Riserva vuota: −{ $n }
enlarged = Globulo gigante!
divided = Mitosi!
short-of-oxygen = Manca ossigeno
resistant = Resistente!
got-through = È passato!
ouch = Ahi!
infection = Infezione { $n }%
boss = BOSS
boss-warning = Qualcosa di grosso…
replay-caption = Replay
paused = In pausa
resume = Riprendi
quit = Esci

## After a play

level-won = Tutto pulito!
level-lost = Stavolta no
level-quit = La partita finisce qui
loss-overrun = Ne sono passati troppi. Ferma prima quelli col cerchio rosso.
loss-boss = Il boss ha passato la linea. Un globulo gigante lo colpisce tre volte più forte.
loss-red-cell = Era un globulo rosso. Chi sorride è dalla tua parte.
loss-infection = L’infezione è arrivata al 100%. Tutto ciò che sfugge la fa salire.
loss-virus = Quel virus era corazzato. Prendi prima l’antivirale.
score = punti
stopped = fermati
best-combo = combo
new-best = Nuovo record!
next-star = Prossima stella a { $n }
next = Avanti
levels = Livelli
