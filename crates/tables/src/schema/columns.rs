//! Every table and column, in the order in which they are written. A new column goes last.
//!
//! A column is `name: type, presence`, then its unit if it has one, and after `=` the values that it
//! can hold if its unit does not settle them. Its comment is its description in the docs.

super::declare::tables! {
    /// One row for each player at one sitting
    Sessions in sessions {
        /// The session
        session_id: Text, Always;
        /// A random id for the player
        player_id: Text, Always;
        /// When the session began, in UTC
        started_at: DateTime, Sometimes;
        /// The format of these tables
        format: Integer, Sometimes = Within(0.0, 255.0);
        /// The version of the game
        app_version: Text, Sometimes;
        /// The system that the game ran on
        platform: Text, Sometimes;
        /// The model of the device
        device: Text, Sometimes;
        /// The size of a field unit on the screen
        mm_per_unit: Decimal(4), Sometimes, "mm" = Within(0.0, 10.0);
        /// The player's answer
        age_band: Text, Sometimes, "years";
        /// The player's answer
        sex: Text, Sometimes;
        /// The player's answer about time spent on games
        hours_per_week: Text, Sometimes, "h";
        /// `left` or `right`
        hand: Text, Sometimes;
        /// `human` or `bot`
        source: Text, Sometimes;
        /// The skill of a bot
        skill: Text, Extra;
    }

    /// One row for each play, written when it ends
    Plays in plays {
        /// The session
        session_id: Text, Always;
        /// The play within the session, from 1
        play_id: Integer, Always = Label;
        /// The level's id, or the name of its file
        level: Text, Always;
        /// `swipe`, `tap`, `drag`, `puzzle` or `city`
        mode: Text, Always;
        /// The seed of the play
        seed: Integer, Sometimes = Label;
        /// Session time at the start
        start_ms: Decimal(1), Always, "ms";
        /// Session time at the end
        end_ms: Decimal(1), Sometimes, "ms";
        /// `won`, `lost` or `quit`
        outcome: Text, Always;
        /// The final score
        score: Integer, Sometimes, "points";
        /// Play time, which leaves out pauses
        played_ms: Decimal(1), Extra, "ms";
        /// Arcade: the size of a field unit in this play
        play_mm_per_unit: Decimal(4), Extra, "mm" = Within(0.0, 10.0);
        /// Arcade: the hand setting in this play
        play_hand: Text, Extra;
        /// Arcade and city: the pace setting; 1 is the usual
        pace: Decimal(4), Extra = Within(0.0, 10.0);
        /// Arcade: a mark that changes when the level or the rules do. City: the mark of its layout
        fingerprint: Text, Extra;
        /// Arcade: why it was lost: `overrun`, `boss`, `red_cell`, `infection` or `virus`. City: `time` or `astray`. Puzzle: `stars`, if too few for its run
        cause: Text, Extra;
        /// Puzzle: the board's code
        code: Text, Extra;
        /// Puzzle: the grade. City: the step of training. Both from 1 to 10
        difficulty: Integer, Extra = Within(0.0, 10.0);
        /// Puzzle: the class of the solution reached, from 1 to 10
        class: Integer, Extra = Within(0.0, 10.0);
        /// Arcade and city: stars earned, from 0 to 3
        stars: Integer, Extra = Within(0.0, 3.0);
        /// City: `explore`, `house-calls`, `fetch` or `point-home`
        task: Text, Extra;
        /// City: how many patients, objects or pointings
        targets: Integer, Extra = Within(0.0, 100.0);
        /// City: the usual street distance between targets
        leg_m: Integer, Extra, "m" = Within(0.0, 1e5);
        /// City: the time allowed, as a multiple of an easy drive
        patience: Integer, Extra = Within(0.0, 100.0);
        /// City: `yes` if a map shows while exploring, or `no`
        map: Text, Extra = YesOrNo;
        /// Puzzle: its place in a run, from 1
        board: Integer, Extra = Within(0.0, 255.0);
        /// The version of the game's rules; empty means 1
        rules: Integer, Extra;
        /// If the play was taken up after the game was killed: its play time then. Its rows until then repeat those of a play that is not listed
        resumed_ms: Decimal(1), Extra, "ms";
    }

    /// Every report of every finger
    Touches in touches {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// Tells apart fingers that are down together
        finger: Integer, Always = Label;
        /// `down`, `move`, `up` or `cancel`
        phase: Text, Always;
        /// The finger, from the left
        x: Decimal(1), Always, "units";
        /// The finger, from the top
        y: Decimal(1), Always, "units";
        /// From 0 to 1
        pressure: Decimal(4), Extra = Within(0.0, 10.0);
        /// The contact's longer axis
        size: Decimal(1), Extra, "mm" = Within(0.0, 1e5);
        /// Arcade and city: the rules saw the touch at play time `t_ms - start_ms - clock_lag_ms`; empty for 0
        clock_lag_ms: Decimal(1), Extra, "ms";
    }

    /// The gestures that the recogniser found
    Gestures in gestures {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time at its start
        t_ms: Decimal(1), Always, "ms";
        /// `tap`, `double_tap`, `hold`, `swipe`, `drag` or `pinch`
        kind: Text, Always;
        /// How long it lasted
        duration_ms: Decimal(1), Always, "ms";
        /// Its start, from the left
        x0: Decimal(1), Always, "units";
        /// Its start, from the top
        y0: Decimal(1), Always, "units";
        /// Its end, from the left
        x1: Decimal(1), Always, "units";
        /// Its end, from the top
        y1: Decimal(1), Always, "units";
    }

    /// About 50 samples a second, on Android's axes
    Accelerometer in accelerometer {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// Towards the screen's right edge, gravity included
        x: Decimal(4), Always, "m/s²";
        /// Towards the screen's top edge, gravity included
        y: Decimal(4), Always, "m/s²";
        /// Out of the screen, gravity included: about +9.81 flat on a table
        z: Decimal(4), Always, "m/s²";
    }

    /// What happened in the plays
    Events in events {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// What happened
        kind: Text, Always;
        /// The thing that it happened to, unique within the play
        entity_id: Integer, Sometimes = Label;
        /// The kind of that thing
        entity_kind: Text, Sometimes;
        /// The contact, from the left
        x: Decimal(1), Sometimes, "units";
        /// The contact, from the top
        y: Decimal(1), Sometimes, "units";
        /// The thing's centre, from the left
        target_x: Decimal(1), Sometimes, "units";
        /// The thing's centre, from the top
        target_y: Decimal(1), Sometimes, "units";
        /// A number whose meaning depends on `kind`
        value: Decimal(1), Sometimes = Label;
        /// The thing's radius
        radius: Decimal(1), Extra, "units" = Within(0.0, 1e3);
        /// A word whose meaning depends on `kind`
        detail: Text, Extra;
        /// What it won or cost
        points: Integer, Extra, "points";
    }

    /// The player's standing, every 200 ms of play
    States in states {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// Lives left
        lives: Integer, Sometimes = Within(0.0, 999.0);
        /// The score so far
        score: Integer, Sometimes, "points";
        /// Swipe: oxygen, 0 to 100. Tap: seconds left. Drag: infection, 0 to 100. Puzzle: moves left
        resource: Decimal(1), Sometimes = Within(-1e4, 1e4);
        /// Harmful things killed so far
        killed: Integer, Sometimes = Within(0.0, 1e6);
        /// Harmful things that got through so far
        missed: Integer, Sometimes = Within(0.0, 1e6);
    }

    /// Each thing on the field, every 200 ms of play
    Entities in entities {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// The thing, unique within the play
        entity_id: Integer, Always = Label;
        /// Its kind, as in level files, or `white_cell`, `monocyte` or `boss`
        entity_kind: Text, Always;
        /// Its centre, from the left
        x: Decimal(1), Always, "units";
        /// Its centre, from the top
        y: Decimal(1), Always, "units";
        /// Its radius
        radius: Decimal(1), Sometimes, "units" = Within(0.0, 1e3);
    }

    /// The text of each arcade level that was played from a file, so that its plays replay
    Levels in levels {
        /// The session
        session_id: Text, Always;
        /// The fingerprint in `plays.csv`
        fingerprint: Text, Always;
        /// The line of the level file, from 1
        line: Integer, Always = Within(0.0, 1e6);
        /// The text of that line
        text: Text, Sometimes;
    }

    /// The van, every 200 ms of a city play
    Routes in routes {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// The van, to the east
        x_m: Decimal(1), Always, "m";
        /// The van, to the north
        y_m: Decimal(1), Always, "m";
        /// The way that it faces, clockwise from north
        heading_deg: Decimal(1), Always, "°";
        /// Its speed
        speed_m_s: Decimal(1), Extra, "m/s";
        /// `study`, `explore`, `follow` (being led), `recall`, `visit` or `point`
        activity: Text, Extra;
        /// The trial that this is part of, if any
        trial: Integer, Extra = Within(0.0, 999.0);
    }

    /// One row for each measured part of a city play
    Trials in trials {
        /// The session
        session_id: Text, Always;
        /// The play within the session; empty between plays
        play_id: Integer, Sometimes = Label;
        /// The trial within the play, from 1
        trial: Integer, Always = Within(0.0, 999.0);
        /// `explore`, `house-calls`, `fetch` or `point-home`
        task: Text, Always;
        /// The mark of the city's layout
        fingerprint: Text, Always;
        /// Session time at the start
        start_ms: Decimal(1), Always, "ms";
        /// How long it took, without pauses
        duration_ms: Decimal(1), Always, "ms";
        /// `yes`, or `no` if the time ran out or the player left
        complete: Text, Always = YesOrNo;
        /// The distance driven, along the roads' centre lines
        route_m: Decimal(1), Always, "m" = Within(0.0, 1e7);
        /// House calls and Fetch: the shortest street route
        shortest_m: Decimal(1), Sometimes, "m" = Within(0.0, 1e7);
        /// `route_m` ÷ `shortest_m` of a complete trial; 1 is perfect
        route_ratio: Decimal(4), Sometimes = Within(0.0, 500.0);
        /// House calls and Fetch: turnings that added 20 m or more
        wrong_turns: Integer, Sometimes = Within(0.0, 1e6);
        /// Halts of a second or more, once under way
        stops: Integer, Sometimes = Within(0.0, 1e6);
        /// Explore: the share of the roads' length that was entered
        coverage: Decimal(4), Sometimes = Within(0.0, 1.0);
        /// Point home: the bearing of the start
        true_deg: Decimal(1), Sometimes, "°";
        /// Point home: the bearing that was pointed
        pointed_deg: Decimal(1), Sometimes, "°";
        /// Point home: from −180 to 180; positive is too far to the right
        error_deg: Decimal(1), Sometimes, "°";
        /// Point home: the error without its sign
        abs_error_deg: Decimal(1), Sometimes, "°";
        /// The patient, object or place, from 1
        target: Integer, Extra = Within(0.0, 100.0);
        /// That target, to the east
        target_x_m: Decimal(1), Extra, "m";
        /// That target, to the north
        target_y_m: Decimal(1), Extra, "m";
    }

    /// The roads of each city that was driven, for maps and replays
    Streets in streets {
        /// The session
        session_id: Text, Always;
        /// The mark of the city's layout
        fingerprint: Text, Always;
        /// The road's index in the city's file
        road: Integer, Always = Within(0.0, 1e7);
        /// The index of the node at one end
        from: Integer, Always = Within(0.0, 1e7);
        /// The index of the node at the other
        to: Integer, Always = Within(0.0, 1e7);
        /// The first, to the east
        from_x_m: Decimal(4), Always, "m";
        /// The first, to the north
        from_y_m: Decimal(4), Always, "m";
        /// The second, to the east
        to_x_m: Decimal(4), Always, "m";
        /// The second, to the north
        to_y_m: Decimal(4), Always, "m";
        /// From kerb to kerb
        width_m: Decimal(4), Always, "m" = Within(0.0, 500.0);
    }

    /// Each action in the city panel
    Panel in panel {
        /// The session
        session_id: Text, Always;
        /// Session time
        t_ms: Decimal(1), Always, "ms";
        /// `open`, `set`, `draw`, `erase`, `undo`, `shuffle`, `save`, `load`, `import`, `share`, `delete` or `drive`
        action: Text, Always;
        /// What was set, the city's name, or the task
        detail: Text, Sometimes;
        /// The seed in force afterwards
        seed: Integer, Sometimes = Label;
        /// The parameters in force afterwards, as JSON that `city generate --params` reads
        params: Text, Sometimes;
    }
}
