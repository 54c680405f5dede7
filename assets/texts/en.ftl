# Every word that the player sees, in Fluent (projectfluent.org). To translate the game, copy the
# en files, keep their keys and placeholders, and list the language in src/texts.rs.

## Everywhere

tagline = Defend the body, one cell at a time
ok = OK
play = Play
continue = Continue
done = Done
share = Share
how-to-play = How to play
decimal-mark = .

## Settings

settings = Settings
sound = Sound
music = Music
vibration = Vibration
reduced-motion = Reduced motion
left-hand = Left hand
slower-pace = Slower pace
credits = Credits
version = Version { $n }
credits-text =
    Immunopolis is free software under the MIT licence. Its art and sound were made for it.

    The typeface is drawn from Inter, © The Inter Project Authors, under the SIL Open Font License 1.1.

    Health figures: World Bank, WHO and Gapminder (CC BY 4.0). The map is made with Natural Earth, and shows borders as they stand in practice. Country names follow the Unicode CLDR.

    Each disease’s card names its source. The game gives no medical advice.

    Built with Rust, macroquad and quad-snd.

## The device and the save

told-copied = Copied. Paste it wherever you like.
told-cannot-share = Sharing did not work here.
told-cannot-paste = There is no text to paste, or pasting is not allowed.
told-no-file-picker = Drop the file on this window to open it.
told-no-files-app = This phone has no app for picking files.
told-no-sensor = This phone has no motion sensor. The rest is still recorded.
told-imported = { $n ->
    [one] The progress of { $names } has come in.
   *[other] The progress of { $n } players has come in: { $names }.
}
play-as = Play as { $name }
not-now = Not now
not-a-file-of-ours = This is not a level, a city or a progress file.
not-a-file-for-players = This is not a progress file. On the other phone, choose Export progress, and open that file here.
not-a-file-for-puzzle-code = This is not a level file.
not-a-file-for-workshop = This is not a .plant or .building file.
larger-than = it is larger than { $n } MB
progress-newer = This progress comes from a newer version of the game. Update the game, and import it again.
progress-crowded = Nothing was imported, because this phone has room for only { $n } players. Delete some first.
progress-damaged =
    This progress file is damaged, so nothing was imported. Export it again on the other phone.

    { $cause }
pasted-nothing = The copied text holds no challenge and no puzzle code.
told-cannot-read =
    That file cannot be opened.

    { $cause }
told-cannot-store =
    Your progress could not be saved. Free some space, and the game will try again with your next move.

    { $cause }
save-recovered =
    Your save was damaged, so the game is using its spare copy. The damaged one is kept as { $file }.

    { $cause }
save-lost =
    Your save was damaged and had no good spare copy, so the game is starting afresh. The damaged one is kept as { $file }.

    { $cause }
save-newer = Your save comes from a newer version of the game, and is left untouched. You can play, but nothing is saved until you update.
save-unreadable =
    Your save cannot be read. You can play, but nothing is saved.

    { $cause }

## Puzzle menu

neuron-puzzle = Neuron puzzle
new-puzzle = New puzzle
continue-boards = { $n ->
    [one] Continue
   *[other] Continue ({ $n })
}
unfinished = Unfinished
lit-of = { $lit } of { $all } neurons lit
discard-board = Delete this board?
discard-board-warning = The path that you have drawn on it is gone for good.
difficulty-n = Difficulty { $n }
difficulty-detail = { $n ->
    [1] Learn one kind of neuron at a time
    [2] Each kind again, on a larger board
    [3] A gentle warm-up
    [4] A few wrong turns
    [5] Many ways through, few of them perfect
    [6] Count your moves
    [7] The obvious way is a trap
    [8] Plan the whole path first
    [9] For seasoned solvers
   *[10] Fiendish
}
daily = Daily puzzle
daily-solved = Solved
streak = { $n ->
    [one] 1 day in a row
   *[other] { $n } days in a row
}
growing = Growing neurons…

## Puzzle codes

enter-code = Enter a code
enter-code-detail = Play a friend’s puzzle
code-prompt = Type or paste a puzzle code.
code-valid = That’s a puzzle. Ready when you are.
code-too-short = That code is too short. Some of it is missing.
code-typo = A character is wrong, missing or out of order.
code-newer = That code needs a newer version of the game.
code-none = That is not a puzzle code.
shared-puzzle = Shared puzzle
share-title = Puzzle code
share-explained = Anyone who enters this code gets this very board.
share-code = Share the code
share-message = Can you light every neuron? Enter this code in Immunopolis: { $code }

## The board

# These two are written on a neuron, so keep them short.
start = START
end = END
moves = { $n ->
    [one] move
   *[other] moves
}
lit = lit
undo = Undo
restart = Restart
hint = Hint
tip-goal = Tap or drag to link neurons. Light them all, and finish on END.
tip-restore = Back at START. Undo brings your path back.
rule-start = The path begins here. Tap or drag to a neighbour: up, down, left or right.
rule-plain = Each link costs one move. Wake every neuron for three stars.
rule-end = Reaching END finishes the puzzle, so leave it for last.
rule-gain = A plus gives you extra moves.
rule-loss = A minus takes moves away.
rule-energy = An energy neuron opens only when your moves match its number exactly.
rule-arrow = An arrow makes the next link for you, where it points.
rule-star = A star adds to your score.
rule-heal = A plaster heals every blocked link.
rule-blocked = A blocked link cannot be crossed until it is healed.
rule-undo = To go back, drag backwards, or tap a lit neuron.
refused-energy = That one needs exactly { $needed } { $needed ->
        [one] move
       *[other] moves
    }, and you have { $moves }.
refused-unhealed = That link is blocked until you light a plaster.
refused-blocked = That link is blocked.
refused-empty = There is no neuron there.
refused-lit = That neuron is lit already.
refused-far = Too far. Pick a neuron next to the ringed one.
lost-moves = Out of moves. Undo, and find another way.
lost-dead-end = Dead end. Undo, and find another way.
lost-arrow = The arrow is stuck. { $why }
hint-thinking = Thinking…
hint-link = Link the neuron in the gold ring.
hint-back-up = Back up { $n ->
        [one] 1 link
       *[other] { $n } links
    } to the gold ring. Tap it to go there.
hint-solved = No path does better than yours.
hint-no-solution = No path reaches END on this board.
won = Signal delivered
won-perfect = Perfect!
won-figures = { $lit } of { $all } neurons lit · { $score } points
run-passed = Signal delivered: { $n } points
run-short = { $n ->
    [3] Not enough: every neuron must be lit. Go back and find the rest.
   *[other] Not enough neurons are lit. Go back and find a longer way.
}
next-puzzle = Next puzzle
try-again = Try again
replay = Play again

## The world map

continent-oceania = Oceania
continent-europe = Europe
continent-north-america = North America
continent-south-america = South America
continent-asia = Asia
continent-africa = Africa
opens-after = Beat { $n ->
        [one] 1 more disease
       *[other] { $n } more diseases
    } in { $continent } to come here.
opens-later = The journey comes here after { $continent }.
board-of = On board { $n } of { $all }
health = Health
life-expectancy = Life expectancy
    .figure = { $n }
    .about = Years, at birth.
doctors = Doctors per 1,000 people
    .figure = { $n }
    .about = Medical doctors for each 1,000 people.
spending = Public health spending
    .figure = ${ $n }
    .about = US dollars a person, spent by the government on health in a year.
continent-mean = { $what } The mean is weighted by population, from figures of { $years }.
health-credit = Data: World Bank, WHO and Gapminder (CC BY 4.0)
missing = no data

## A beaten disease

best-new = new best!
best-ever = best
next-star-in-play = Next star: { $n } points, before the quiz
next-star-run = Next star: earn { $n } stars on every board
out-of-reach = You have not reached { $name } yet, so this win is not marked on your map.
    .short = { $name } is locked
news-opened = { $name } is open!
news-collected = Collected: { $name }
card-what = What it is
card-how = { $kind ->
    [infection] How it spreads
   *[other] Where it comes from
}
card-defence = { $kind ->
    [infection] How to prevent it
   *[other] What helps
}
card-source = Source: { $source }. This is not medical advice.
quiz = Quiz
quiz-offer = Quiz +25%
quiz-rule = Right adds 25%. Wrong costs points, and more if you rush.
quiz-right = Right! +{ $n } points
quiz-wrong = Not quite. −{ $n } points
quiz-message =
    { $question }
    Answer: { $answer }
challenge = A friend’s challenge or puzzle
challenge-detail = Copy their message, then tap here
challenge-message = I scored { $score } against { $name } in Immunopolis. Beat me on the very same play: { $word }

## Progress

collection = Collection
achievements = Medals
scores = Scores
all-levels = All levels
tier-basic = Basic
tier-advanced = Advanced
tier-expert = Expert
achievement-collector = Germ hunter
    .goal = Beat { $n ->
            [one] a disease
           *[other] { $n } diseases
        }
achievement-traveller = Globetrotter
    .goal = Clear { $n ->
            [one] a continent
           *[other] { $n } continents
        }
achievement-stars = Rising star
    .goal = Earn { $n } stars on the map
achievement-scholar = Scholar
    .goal = Know { $n } quiz answers
achievement-defender = Defender
    .goal = Stop { $n } intruders
achievement-combo = On a roll
    .goal = Make a combo of { $n }
achievement-flawless = Watertight
    .goal = Let none through in { $n } wins
achievement-daily = Daily dose
    .goal = Solve { $n } daily puzzles in a row
players = Players
player-n = Player { $n }
new-player = New player
your-name = Your name
delete-player = Delete { $name }?
delete-player-warning = { $n ->
    [0] Their scores, collection and medals are gone for good.
   *[other] Their scores, collection and medals are gone for good. So are their recorded plays, unless you have exported them.
}
standing-diseases = { $n ->
    [one] disease
   *[other] diseases
}
standing-stars = { $n ->
    [one] star
   *[other] stars
}
standing-answers = { $n ->
    [one] answer
   *[other] answers
}
export-progress = Export progress
export-progress-detail = Every player, in one file
import-progress = Import progress
import-progress-detail = Adds to what is here

## Playtest data

consent-title = May we record how you play?
consent-what = Your touches and scores, and the phone’s model and tilt, for designers and researchers.
consent-identifies = The way you touch and hold a phone can identify you, as handwriting can.
consent-where = No name or location is recorded. It stays here until someone exports it.
consent-choice = Stop, or delete it, at any time. The game is the same either way.
consent-children = If you are under 16, ask a parent first.
consent-yes = Yes, record
consent-no = No, thanks
about-you = About you
about-you-detail = In the logs: { $id }
questions-optional = Answer any, or none.
question-age = Age
question-sex = Sex
question-hours = Hours of games a week
question-hand = The hand that you play with
answer-under_13 = Under 13
answer-13_to_17 = 13–17
answer-18_to_29 = 18–29
answer-30_to_49 = 30–49
answer-50_to_64 = 50–64
answer-65_or_more = 65+
answer-female = Female
answer-male = Male
answer-other = Other
answer-under_1 = 0
answer-1_to_3 = 1–3
answer-4_to_10 = 4–10
answer-over_10 = 11+
answer-left = Left
answer-right = Right
next-player = Next player
played-before = I have played before
no-room-for-guests = This phone has had its { $n } guests. In Play data, export, and then delete everyone’s data.
recording-on = Recording
recording-off = Not recording
recording-trouble = Recording failed
data = Play data
data-detail = Consent, export and delete
data-stored = stored on this device, of { $n }
data-stopped = The limit of { $n } is reached. Export and delete to record more.
data-failed = The last play could not be stored. Free some space on the device; the next play tries again. ({ $cause })
kilobytes = { $n } kB
megabytes = { $n } MB
record = Record my play
playtest-mode = Playtest mode
playtest-mode-detail = For a shared phone. The title gets a Next player button, and each person gets their own consent, id, settings and progress.
export = Export
exporting = Packing the archive…
cancel = Cancel
delete = Delete
delete-what = Delete what?
delete-mine = My data
    .detail = { $name } alone
    .question = Delete the play data of { $name }?
    .warning = Their recordings, id and answers leave this device for good, and recording stops. Their scores stay, and so does everyone else’s data. Archives that were exported are not changed.
delete-recordings = All recordings
    .detail = Keeps ids and answers
    .question = Delete everyone’s recordings?
    .warning = Whatever has not been exported is gone for good, for every player on this device. Their ids, answers and scores stay, and recording goes on.
delete-everyone = Everyone’s data
    .detail = Recordings, ids and answers
    .question = { $n ->
            [0] Delete all play data?
            [one] Delete all play data?
           *[other] Delete the play data of all { $n } players?
        }
    .warning = Every recording that has not been exported is gone for good, with every id and answer. Each player will be asked again. { $guests ->
            [0] Scores stay.
            [one] One guest with no name is deleted too.
           *[other] The { $guests } guests with no name are deleted too.
        }
delete-for-good = Delete for good
keep = Keep it
told-downloaded = The file is in your downloads.
told-exported =
    The file is ready:

    { $cause }
told-cannot-export =
    The file could not be made. Your data is still here.

    { $cause }
told-cannot-record =
    This play is not being recorded, because the device would not store it. Free some space, and the next play tries again. What was recorded is safe.

    { $cause }
told-cannot-delete =
    Some recordings could not be deleted. In Play data, try deleting all recordings.

    { $cause }
told-logs-full = The space for play data is full, so recording has stopped. Export it and delete it in Settings to record more.
