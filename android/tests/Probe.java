package org.immunopolis.game;

/** The calls into src/platform/android/windowless.rs, which no real phone has. */
final class Probe {
    private Probe() {}

    /** A {@code Seen}: how many frames have run, and what the last one showed. */
    static native String seen();

    /** Ends the game with no warning, as Android ends a process. */
    static native void kill();
}
