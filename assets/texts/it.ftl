# The Italian of en.ftl.

## Everywhere

tagline = Difendi il corpo, una cellula alla volta
ok = OK
play = Gioca
continue = Continua
done = Fatto
share = Condividi
how-to-play = Come si gioca
decimal-mark = ,

## Settings

settings = Impostazioni
sound = Suoni
music = Musica
vibration = Vibrazione
reduced-motion = Meno animazioni
left-hand = Mano sinistra
slower-pace = Ritmo più lento
credits = Riconoscimenti
version = Versione { $n }
credits-text =
    Immunopolis è software libero con licenza MIT. Disegni e suoni sono stati creati per il gioco.

    Il carattere deriva da Inter, © The Inter Project Authors, con licenza SIL Open Font License 1.1.

    Dati sanitari: Banca Mondiale, OMS e Gapminder (CC BY 4.0). La mappa è fatta con Natural Earth e mostra i confini di fatto. I nomi dei paesi seguono Unicode CLDR.

    La scheda di ogni malattia indica la sua fonte. Il gioco non dà consigli medici.

    Realizzato con Rust, macroquad e quad-snd.

## The device and the save

told-copied = Copiato. Incollalo dove vuoi.
told-cannot-share = Qui la condivisione non ha funzionato.
told-cannot-paste = Non c’è testo da incollare, o incollare non è permesso.
told-no-file-picker = Trascina il file su questa finestra per aprirlo.
told-no-files-app = Questo telefono non ha un’app per scegliere i file.
told-no-sensor = Questo telefono non ha un sensore di movimento. Il resto viene registrato.
told-imported = { $n ->
    [one] Sono arrivati i progressi di { $names }.
   *[other] Sono arrivati i progressi di { $n } giocatori: { $names }.
}
play-as = Gioca come { $name }
not-now = Non ora
not-a-file-of-ours = Questo non è un livello, una città o un file di progressi.
not-a-file-for-players = Questo non è un file di progressi. Sull’altro telefono scegli Esporta i progressi, poi apri qui quel file.
not-a-file-for-puzzle-code = Questo non è il file di un livello.
not-a-file-for-workshop = Questo non è un file .plant o .building.
larger-than = supera i { $n } MB
progress-newer = Questi progressi vengono da una versione più recente. Aggiorna il gioco e importali di nuovo.
progress-crowded = Non è stato importato nulla: su questo telefono c’è posto solo per { $n } giocatori. Eliminane prima qualcuno.
progress-damaged =
    Questo file di progressi è danneggiato, quindi non è stato importato nulla. Esportalo di nuovo dall’altro telefono.

    { $cause }
pasted-nothing = Nel testo copiato non c’è né una sfida né un codice.
told-cannot-read =
    Impossibile aprire il file.

    { $cause }
told-cannot-store =
    Impossibile salvare i progressi. Libera un po’ di spazio: il gioco riproverà alla prossima mossa.

    { $cause }
save-recovered =
    Il salvataggio era danneggiato, quindi il gioco usa la copia di riserva. Quello danneggiato è conservato come { $file }.

    { $cause }
save-lost =
    Il salvataggio era danneggiato e non c’era una copia buona, quindi il gioco riparte da zero. Quello danneggiato è conservato come { $file }.

    { $cause }
save-newer = Il salvataggio viene da una versione più recente del gioco e non viene toccato. Puoi giocare, ma nulla viene salvato finché non aggiorni.
save-unreadable =
    Impossibile leggere il salvataggio. Puoi giocare, ma nulla viene salvato.

    { $cause }

## Puzzle menu

neuron-puzzle = Enigma dei neuroni
new-puzzle = Nuovo
continue-boards = { $n ->
    [one] Continua
   *[other] Continua ({ $n })
}
unfinished = Da finire
lit-of = { $lit } neuroni accesi su { $all }
discard-board = Eliminare questo schema?
discard-board-warning = Il percorso che hai tracciato andrà perso per sempre.
difficulty-n = Difficoltà { $n }
difficulty-detail = { $n ->
    [1] Impara un tipo di neurone alla volta
    [2] Di nuovo ogni tipo, su più caselle
    [3] Un po’ di riscaldamento
    [4] Qualche strada sbagliata
    [5] Molte strade, poche perfette
    [6] Conta le tue mosse
    [7] La strada ovvia è una trappola
    [8] Pensa prima a tutto il percorso
    [9] Per solutori esperti
   *[10] Diabolico
}
daily = Enigma del giorno
daily-solved = Risolto
streak = { $n ->
    [one] 1 giorno di fila
   *[other] { $n } giorni di fila
}
growing = I neuroni crescono…

## Puzzle codes

enter-code = Inserisci un codice
enter-code-detail = Gioca l’enigma di un amico
code-prompt = Scrivi o incolla il codice di un enigma.
code-valid = È un enigma. Quando vuoi si parte.
code-too-short = Il codice è troppo corto. Ne manca un pezzo.
code-typo = Un carattere è sbagliato, manca o è fuori posto.
code-newer = Per questo codice serve una versione più recente.
code-none = Non è il codice di un enigma.
shared-puzzle = Enigma condiviso
share-title = Codice dell’enigma
share-explained = Chi inserisce questo codice gioca proprio questo schema.
share-code = Invia il codice
share-message = Riesci ad accendere tutti i neuroni? Inserisci questo codice in Immunopolis: { $code }

## The board

start = VIA
end = FINE
moves = { $n ->
    [one] mossa
   *[other] mosse
}
lit = accesi
undo = Annulla
restart = Da capo
hint = Aiuto
tip-goal = Tocca o trascina per collegare i neuroni. Accendili tutti e arriva a FINE.
tip-restore = Di nuovo al via. Annulla ti ridà il percorso.
rule-start = Il percorso parte da qui. Tocca o trascina verso un vicino: su, giù, a sinistra o a destra.
rule-plain = Ogni collegamento costa una mossa. Sveglia tutti i neuroni per avere tre stelle.
rule-end = Arrivare a FINE chiude l’enigma: lascialo per ultimo.
rule-gain = Un più ti dà altre mosse.
rule-loss = Un meno ti toglie mosse.
rule-energy = Un neurone di energia si apre solo se hai tante mosse quante ne indica.
rule-arrow = Una freccia fa per te il prossimo collegamento, dove punta.
rule-star = Una stella aumenta il punteggio.
rule-heal = Un cerotto ripara tutti i collegamenti bloccati.
rule-blocked = Un collegamento bloccato non si attraversa finché non è riparato.
rule-undo = Per tornare indietro trascina al contrario o tocca un neurone acceso.
refused-energy = Qui { $needed ->
        [one] serve 1 mossa esatta
       *[other] servono { $needed } mosse esatte
    }, e tu ne hai { $moves }.
refused-unhealed = Il collegamento è bloccato finché non accendi un cerotto.
refused-blocked = Il collegamento è bloccato.
refused-empty = Lì non c’è un neurone.
refused-lit = Quel neurone è già acceso.
refused-far = Troppo lontano. Scegline uno accanto a quello cerchiato.
lost-moves = Mosse finite. Annulla e cerca un’altra strada.
lost-dead-end = Vicolo cieco. Annulla e cerca un’altra strada.
lost-arrow = La freccia è ferma. { $why }
hint-thinking = Ci penso…
hint-link = Collega il neurone nel cerchio d’oro.
hint-back-up = Torna indietro di { $n ->
        [one] 1 passo
       *[other] { $n } passi
    }, al cerchio d’oro. Toccalo per andarci.
hint-solved = Nessun percorso è migliore del tuo.
hint-no-solution = In questo schema nessun percorso arriva a FINE.
won = Segnale arrivato
won-perfect = Perfetto!
won-figures = { $lit } neuroni accesi su { $all } · { $score } punti
run-passed = Segnale arrivato: { $n } punti
run-short = { $n ->
    [3] Non basta: vanno accesi tutti. Torna indietro e trova gli altri.
   *[other] Pochi neuroni accesi. Torna indietro e cerca una strada più lunga.
}
next-puzzle = Prossimo enigma
try-again = Riprova
replay = Rigioca

## The world map

continent-oceania = Oceania
continent-europe = Europa
continent-north-america = Nord America
continent-south-america = Sud America
continent-asia = Asia
continent-africa = Africa
opens-after = Batti ancora { $n ->
        [one] 1 malattia
       *[other] { $n } malattie
    } in { $continent } per venire qui.
opens-later = Il viaggio arriva qui dopo la tappa in { $continent }.
board-of = Schema { $n } di { $all }
health = Salute
life-expectancy = Speranza di vita
    .figure = { $n }
    .about = Anni, alla nascita.
doctors = Medici ogni 1000 abitanti
    .figure = { $n }
    .about = Medici ogni 1000 abitanti.
spending = Spesa sanitaria pubblica
    .figure = { $n } $
    .about = Dollari USA a persona spesi in un anno dallo Stato per la salute.
continent-mean = { $what } La media è pesata sulla popolazione, con dati del { $years }.
health-credit = Dati: Banca Mondiale, OMS e Gapminder (CC BY 4.0)
missing = nessun dato

## A beaten disease

best-new = nuovo record!
best-ever = record
next-star-in-play = Prossima stella: { $n } punti, quiz escluso
next-star-run = Prossima stella: { $n } stelle in ogni schema
out-of-reach = Il tuo viaggio non è ancora arrivato in { $name }, quindi questa vittoria non resta sulla mappa.
    .short = { $name }: da sbloccare
news-opened = Nuova tappa: { $name }!
news-collected = In collezione: { $name }
card-what = Che cos’è
card-how = { $kind ->
    [infection] Come si trasmette
   *[other] Da dove viene
}
card-defence = { $kind ->
    [infection] Come si previene
   *[other] Che cosa aiuta
}
card-source = Fonte: { $source }. Non è un consiglio medico.
quiz = Quiz
quiz-offer = Quiz +25%
quiz-rule = Se è giusta, +25%. Se è sbagliata perdi punti, di più se hai fretta.
quiz-right = Giusto! +{ $n } punti
quiz-wrong = Non proprio. −{ $n } punti
quiz-message =
    { $question }
    Risposta: { $answer }
challenge = La sfida o il codice di un amico
challenge-detail = Copia il messaggio e tocca qui
challenge-message = Ho fatto { $score } punti in Immunopolis, livello { $name }. Battimi sulla stessa identica partita: { $word }

## Progress

collection = Collezione
achievements = Medaglie
scores = Punteggi
all-levels = Tutti i livelli
tier-basic = Base
tier-advanced = Avanzato
tier-expert = Esperto
achievement-collector = Caccia ai germi
    .goal = Batti { $n ->
            [one] una malattia
           *[other] { $n } malattie
        }
achievement-traveller = Giramondo
    .goal = Libera { $n ->
            [one] un continente
           *[other] { $n } continenti
        }
achievement-stars = Astro nascente
    .goal = Ottieni { $n } stelle sulla mappa
achievement-scholar = Sapientone
    .goal = Impara { $n } risposte del quiz
achievement-defender = Difensore
    .goal = Ferma { $n } intrusi
achievement-combo = A raffica
    .goal = Fai una combo da { $n }
achievement-flawless = Impenetrabile
    .goal = Vinci { $n } volte senza fughe
achievement-daily = Dose giornaliera
    .goal = { $n } enigmi del giorno di fila
players = Giocatori
player-n = Giocatore { $n }
new-player = Nuovo giocatore
your-name = Il tuo nome
delete-player = Eliminare { $name }?
delete-player-warning = { $n ->
    [0] Punteggi, collezione e medaglie andranno persi per sempre.
   *[other] Punteggi, collezione e medaglie andranno persi per sempre, come le sue partite registrate, se non le hai esportate.
}
standing-diseases = { $n ->
    [one] malattia
   *[other] malattie
}
standing-stars = { $n ->
    [one] stella
   *[other] stelle
}
standing-answers = { $n ->
    [one] risposta
   *[other] risposte
}
export-progress = Esporta i progressi
export-progress-detail = Tutti i giocatori in un file
import-progress = Importa i progressi
import-progress-detail = Si aggiungono a questi

## Playtest data

consent-title = Possiamo registrare come giochi?
consent-what = Tocchi e punteggi, modello e inclinazione del telefono, per progettisti e ricercatori.
consent-identifies = Il modo in cui tocchi e tieni il telefono può identificarti, come la calligrafia.
consent-where = Non registriamo nome né posizione. Resta qui finché qualcuno non lo esporta.
consent-choice = Smetti o cancella quando vuoi. Il gioco resta lo stesso.
consent-children = Se hai meno di 16 anni, chiedi prima a un genitore.
consent-yes = Sì, registra
consent-no = No, grazie
about-you = Su di te
about-you-detail = Nei dati: { $id }
questions-optional = Rispondi solo se vuoi.
question-age = Età
question-sex = Sesso
question-hours = Ore di gioco a settimana
question-hand = La mano con cui giochi
answer-under_13 = Meno di 13
answer-13_to_17 = 13–17
answer-18_to_29 = 18–29
answer-30_to_49 = 30–49
answer-50_to_64 = 50–64
answer-65_or_more = 65+
answer-female = Femmina
answer-male = Maschio
answer-other = Altro
answer-under_1 = 0
answer-1_to_3 = 1–3
answer-4_to_10 = 4–10
answer-over_10 = 11+
answer-left = Sinistra
answer-right = Destra
next-player = Il prossimo
played-before = Ho già giocato
no-room-for-guests = Questo telefono ha già avuto { $n } ospiti. In Dati di gioco esporta, poi elimina i dati di tutti.
recording-on = Registra
recording-off = Non registra
recording-trouble = Errore: non registra
data = Dati di gioco
data-detail = Consenso, esporta, elimina
data-stored = salvati sul dispositivo, su { $n }
data-stopped = Raggiunto il limite di { $n }. Esporta ed elimina per registrare ancora.
data-failed = L’ultima partita non è stata salvata. Libera spazio sul dispositivo: la prossima ci riprova. ({ $cause })
kilobytes = { $n } kB
megabytes = { $n } MB
record = Registra le partite
playtest-mode = Modalità playtest
playtest-mode-detail = Per un telefono condiviso. Un pulsante passa al giocatore successivo, e ognuno ha il proprio consenso, id, impostazioni e progressi.
export = Esporta
exporting = Preparo l’archivio…
cancel = Annulla
delete = Elimina
delete-what = Che cosa elimino?
delete-mine = I miei dati
    .detail = Solo { $name }
    .question = Eliminare i dati di gioco di { $name }?
    .warning = Le sue registrazioni, l’id e le risposte spariscono per sempre dal dispositivo, e la registrazione si ferma. Restano i punteggi e i dati degli altri. Gli archivi già esportati non cambiano.
delete-recordings = Tutte le registrazioni
    .detail = Restano id e risposte
    .question = Eliminare le registrazioni di tutti?
    .warning = Ciò che non è stato esportato va perso per sempre, per ogni giocatore del dispositivo. Id, risposte e punteggi restano, e la registrazione continua.
delete-everyone = I dati di tutti
    .detail = Registrazioni, id e risposte
    .question = { $n ->
            [0] Eliminare tutti i dati di gioco?
            [one] Eliminare tutti i dati di gioco?
           *[other] Eliminare i dati di gioco di tutti i { $n } giocatori?
        }
    .warning = Ogni registrazione non esportata va persa per sempre, con ogni id e risposta. A ognuno verrà chiesto di nuovo il consenso. { $guests ->
            [0] I punteggi restano.
            [one] Viene eliminato anche un ospite senza nome.
           *[other] Vengono eliminati anche i { $guests } ospiti senza nome.
        }
delete-for-good = Elimina per sempre
keep = Tieni
told-downloaded = Il file è tra i tuoi download.
told-exported =
    Il file è pronto:

    { $cause }
told-cannot-export =
    Impossibile creare il file. I tuoi dati sono ancora qui.

    { $cause }
told-cannot-record =
    Questa partita non viene registrata, perché il dispositivo non riesce a salvarla. Libera spazio: la prossima ci riprova. Ciò che è registrato è al sicuro.

    { $cause }
told-cannot-delete =
    Alcune registrazioni non sono state eliminate. In Dati di gioco prova a eliminarle tutte.

    { $cause }
told-logs-full = Lo spazio per i dati di gioco è pieno e la registrazione si è fermata. Esportali ed eliminali dalle Impostazioni per registrare ancora.
