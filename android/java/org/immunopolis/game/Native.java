package org.immunopolis.game;

/** The calls into src/platform/android/java.rs. Any thread may make them. */
final class Native {
    static {
        System.loadLibrary("immunopolis");
    }

    private Native() {}

    /** Hands over the object that Rust calls back, and a {@code Start}. */
    static native void start(Host host, String json);

    /** Sets the {@code Display}. */
    static native void display(String json);

    /** Queues a {@code Report}. Only an imported file has bytes. */
    static native void report(String json, byte[] file);

    /** Returns once the game has answered a pause: saved, flushed and fallen silent. */
    static native void awaitSleep();

    /** The size in bytes of the largest file that the game takes. */
    static native int importLimit();
}
