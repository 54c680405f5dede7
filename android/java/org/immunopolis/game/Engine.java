package org.immunopolis.game;

import android.view.Surface;
import quad_native.QuadNative;

/**
 * Runs the game while its activity is resumed and has a surface, and at no other time.
 *
 * <p>miniquad runs game code only while it has a surface, and spins if a frame is due without one.
 * So it hears of a surface only when the game is about to run, and of a surface's end only once
 * the game has had its last frame and is asleep.
 */
final class Engine {
    private final Accelerometer accelerometer;
    /** The view of the resumed activity, if one is resumed. */
    private GameView resumed;
    /** The view whose surface miniquad holds, if it holds one, and the size that it was told. */
    private GameView lent;
    private int lentWidth;
    private int lentHeight;
    private boolean hasStarted;
    private boolean isRunning;

    Engine(Accelerometer accelerometer) {
        this.accelerometer = accelerometer;
    }

    void resume(GameView view) {
        resumed = view;
        refresh(view);
    }

    void pause(GameView view) {
        if (resumed == view) {
            resumed = null;
            stop();
        }
    }

    /** The view has a new surface, size or safe area. */
    void refresh(GameView view) {
        Surface surface = view.surface();
        if (view != resumed || surface == null || view.surfaceWidth() * view.surfaceHeight() == 0) {
            return;
        }
        Native.display(view.describeDisplay());
        if (!hasStarted) {
            hasStarted = true;
            // Not the activity: miniquad would keep it for ever, and calls nothing on it here.
            QuadNative.activityOnCreate(this);
        }
        if (lent != view) {
            lent = view;
            lentWidth = 0;
            QuadNative.surfaceOnSurfaceCreated(surface);
        }
        if (lentWidth != view.surfaceWidth() || lentHeight != view.surfaceHeight()) {
            lentWidth = view.surfaceWidth();
            lentHeight = view.surfaceHeight();
            QuadNative.surfaceOnSurfaceChanged(surface, lentWidth, lentHeight);
        }
        if (!isRunning) {
            isRunning = true;
            accelerometer.setAllowed(true);
            Report.send("Resumed");
        }
    }

    /** The view's surface ends when this returns. */
    void takeBack(GameView view) {
        if (lent == view) {
            stop();
            lent = null;
            QuadNative.surfaceOnSurfaceDestroyed();
        }
    }

    private void stop() {
        if (isRunning) {
            isRunning = false;
            accelerometer.setAllowed(false);
            Report.send("Paused");
            Native.awaitSleep();
        }
    }
}
