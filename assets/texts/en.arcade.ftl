## Modes

mode-swipe = Swipe
mode-tap = Tap
mode-drag = Drag
mode-puzzle = Puzzle
free-play = Free play
in-blood = in the blood
in-lungs = in the lungs
in-gut = in the gut
in-nerves = in the nerves
story-swipe = Germs have got into the bloodstream. Send in the white cells.
story-tap = Every breath brings something in. Clear the air sacs.
story-drag = A monocyte swallows whatever should not be here. Steer it.
how-swipe = Swipe up towards a germ to launch a white cell. Let none cross the line.
how-tap = Tap everything that frowns, until the time runs out.
how-drag = Drag anywhere to steer. Swallow everything that frowns.
how-run = Link the neurons from START to END, on { $boards } boards. { $stars ->
        [1] Light as many as you can.
        [2] Light most of them.
       *[3] Light every one.
    }
coach = Swipe up towards the germ!
level-swipe-1 = First response
level-swipe-2 = Resistance
level-swipe-3 = Bloodstream storm
level-tap-1 = Spring air
level-tap-2 = Crosswind
level-tap-3 = Smog
level-drag-1 = A heavy meal
level-drag-2 = Rush hour
level-drag-3 = Stingers
not-won = Not won yet
best = Best { $n }
start-level = Start

## What to look out for

new = NEW
note-foes = To be stopped: { $names }.
note-aim = Drag sideways to aim along the dots. Cells bounce off the walls.
note-reserve = Your reserve of { $n } cells refills by itself. Launching with none left costs { $points } points.
note-swipe-oxygen = Hit oxygen, then hold to grow the cell, or { $input ->
        [mouse] press Space
       *[touch] pinch out
    } to divide it.
note-swipe-bacterium = Resistant bacteria fall only after you hit the right antibiotic.
note-swipe-virus = Resistant viruses fall only after you hit the antiviral.
note-tap-red_cell = Leave the red cells. Each one tapped costs a life.
note-tap-oxygen = Oxygen gives you a life.
note-tap-clock = The clock freezes everything for a moment.
note-drag-red_cell = Never touch a red cell: it ends the level.
note-drag-virus = Armoured viruses end the level, unless you have just taken the antiviral.
note-drag-clock_up = This clock speeds everything up, for double points.
note-drag-clock_down = This clock slows everything down.
note-boss = A boss will come. It takes many hits.
note-shedding = A boss will come. It takes many hits, and lets out small germs.
note-tough = Big ones take several hits. Dots show how many.
note-bursting = Big ones burst into small ones.
note-sideways = Some come in from the sides.
note-upwards = Some rise from the bottom.
note-smoke = Smoke will roll in. Your taps still work through it.
kind-bacterium = bacteria
kind-virus = viruses
kind-parasite = parasites
kind-spore = spores
kind-mite = mites
kind-pollen = pollen
kind-dust = dust
kind-cholesterol = cholesterol
kind-alcohol = alcohol
kind-oxygen = Oxygen
kind-antiviral = Antiviral
kind-antibiotic = Antibiotic
kind-clock = Frozen!
kind-clock_up = Faster!
kind-clock_down = Slower

## During a play

hold = Hold for a big cell
pinch = { $input ->
        [mouse] Space for two cells
       *[touch] Pinch out for two cells
    }
reserve = Reserve
reserve-empty = Reserve empty
overdrawn = Reserve empty: −{ $n }
enlarged = Big cell!
divided = Mitosis!
short-of-oxygen = Not enough oxygen
resistant = Resistant!
got-through = It got through!
ouch = Ouch!
infection = Infection { $n }%
boss = BOSS
boss-warning = Something big…
replay-caption = Replay
paused = Paused
resume = Resume
quit = Quit

## After a play

level-won = All clear!
level-lost = Not this time
level-quit = The play stopped here
loss-overrun = Too many got through. Go first for the ones with a red ring.
loss-boss = The boss crossed the line. A big cell hits it three times as hard.
loss-red-cell = That was a red cell. The ones that smile are on your side.
loss-infection = The infection reached 100%. Everything that escapes adds to it.
loss-virus = That virus was armoured. Take the antiviral first.
score = score
stopped = stopped
best-combo = best combo
new-best = New best!
next-star = Next star at { $n }
next = Next
levels = Levels
