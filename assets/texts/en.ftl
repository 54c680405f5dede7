# Every word that the player sees, in Fluent (projectfluent.org). To translate the game, copy this
# file, keep its keys and placeholders, and list the copy in src/texts.rs.

## Everywhere

tagline = Defend the body, one cell at a time
ok = OK
play = Play
continue = Continue
done = Done
share = Share
how-to-play = How to play

## Settings

settings = Settings
sound = Sound
music = Music
vibration = Vibration
reduced-motion = Reduced motion
credits = Credits
version = Version { $n }
credits-text =
    Immunopolis is free software under the MIT licence. Its art and sound were made for it.

    The typeface is drawn from Inter, © The Inter Project Authors, under the SIL Open Font License 1.1.

    Built with Rust, macroquad and quad-snd.

## The device and the save

told-copied = Copied. Paste it wherever you like.
told-cannot-share = Sharing did not work here.
told-cannot-paste = There is no text to paste, or pasting is not allowed.
told-no-file-picker = Drop the file on this window to open it.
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
moves = moves
lit = lit
undo = Undo
restart = Restart
hint = Hint
tip-goal = Tap or drag to link neurons. Light them all, and finish on END.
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
next-puzzle = Next puzzle
try-again = Try again
replay = Play again
