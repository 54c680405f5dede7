package org.immunopolis.game;

import android.content.Context;
import android.graphics.Rect;
import android.os.Build;
import android.util.DisplayMetrics;
import android.view.MotionEvent;
import android.view.Surface;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import android.view.WindowInsets;
import java.util.Collections;

/** The surface that the game draws on, and the fingers on it. */
final class GameView extends SurfaceView implements SurfaceHolder.Callback {
    /** Places in {@code Phase::ALL}. */
    private static final int DOWN = 0, MOVE = 1, UP = 2, CANCEL = 3;
    private static final float MM_PER_INCH = 25.4f;

    private final Engine engine;
    private Surface surface;
    private int surfaceWidth;
    private int surfaceHeight;
    private Rect covered = new Rect();
    private boolean claimsEdges;

    GameView(Context context, Engine engine) {
        super(context);
        this.engine = engine;
        getHolder().addCallback(this);
    }

    /** Null unless there is one and its size is known. */
    Surface surface() {
        return surface;
    }

    int surfaceWidth() {
        return surfaceWidth;
    }

    int surfaceHeight() {
        return surfaceHeight;
    }

    @Override
    public void surfaceCreated(SurfaceHolder holder) {
        // surfaceChanged always follows, with the size.
    }

    @Override
    public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
        surface = holder.getSurface();
        surfaceWidth = width;
        surfaceHeight = height;
        claimEdges(claimsEdges);
        engine.refresh(this);
    }

    @Override
    public void surfaceDestroyed(SurfaceHolder holder) {
        engine.takeBack(this);
        surface = null;
    }

    @Override
    public WindowInsets onApplyWindowInsets(WindowInsets insets) {
        covered = FullScreen.covered(insets);
        engine.refresh(this);
        return insets;
    }

    /** While the game has the edges, a stroke that begins at one is not the Back gesture. */
    void claimEdges(boolean claims) {
        claimsEdges = claims;
        if (Build.VERSION.SDK_INT >= 29) {
            setSystemGestureExclusionRects(claims
                    ? Collections.singletonList(new Rect(0, 0, surfaceWidth, surfaceHeight))
                    : Collections.<Rect>emptyList());
        }
    }

    /** A {@code Display} of src/platform/mod.rs. */
    String describeDisplay() {
        float density = getResources().getDisplayMetrics().density;
        return Report.struct(
                "width", surfaceWidth / density,
                "height", surfaceHeight / density,
                "px_per_dp", density,
                "mm_per_dp", mmPerPixel() * density,
                "insets", Report.list(covered.left / density, covered.top / density,
                        covered.right / density, covered.bottom / density));
    }

    private float mmPerPixel() {
        DisplayMetrics metrics = getResources().getDisplayMetrics();
        // Some phones report a physical density that has nothing to do with their screen.
        float ratio = metrics.xdpi / metrics.densityDpi;
        return MM_PER_INCH / (ratio > 0.5f && ratio < 2f ? metrics.xdpi : metrics.densityDpi);
    }

    @Override
    public boolean onTouchEvent(MotionEvent event) {
        int now = event.getHistorySize();
        switch (event.getActionMasked()) {
            case MotionEvent.ACTION_DOWN:
            case MotionEvent.ACTION_POINTER_DOWN:
                report(event, event.getActionIndex(), now, DOWN);
                break;
            case MotionEvent.ACTION_MOVE:
                for (int sample = 0; sample <= now; sample++) {
                    reportAll(event, sample, MOVE);
                }
                break;
            case MotionEvent.ACTION_UP:
            case MotionEvent.ACTION_POINTER_UP:
                // From API 33 this is how a finger turns out to have been a palm.
                boolean wasPalm = Build.VERSION.SDK_INT >= 33
                        && (event.getFlags() & MotionEvent.FLAG_CANCELED) != 0;
                report(event, event.getActionIndex(), now, wasPalm ? CANCEL : UP);
                break;
            case MotionEvent.ACTION_CANCEL:
                reportAll(event, now, CANCEL);
                break;
            default:
                break;
        }
        return true;
    }

    private void reportAll(MotionEvent event, int sample, int phase) {
        for (int pointer = 0; pointer < event.getPointerCount(); pointer++) {
            report(event, pointer, sample, phase);
        }
    }

    /** Samples count through the event's history, and the one after the last is the present. */
    private void report(MotionEvent event, int pointer, int sample, int phase) {
        MotionEvent.PointerCoords at = new MotionEvent.PointerCoords();
        long timeMs;
        if (sample < event.getHistorySize()) {
            event.getHistoricalPointerCoords(pointer, sample, at);
            timeMs = event.getHistoricalEventTime(sample);
        } else {
            event.getPointerCoords(pointer, at);
            timeMs = event.getEventTime();
        }
        float density = getResources().getDisplayMetrics().density;
        Report.send("Touch", Report.list(
                timeMs, event.getPointerId(pointer), phase, at.x / density, at.y / density,
                at.pressure > 0 ? Float.valueOf(Math.min(at.pressure, 1f)) : null,
                at.touchMajor > 0 ? Float.valueOf(at.touchMajor * mmPerPixel()) : null));
    }
}
