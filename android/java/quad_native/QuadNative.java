package quad_native;

import android.view.Surface;

/**
 * The exports of miniquad that the game uses. miniquad fixes the names of the package, the class
 * and the methods, and wants every call on the thread that made the first.
 */
public final class QuadNative {
    private QuadNative() {}

    /** Starts the game thread, which spins until it has a surface and that surface's size. */
    public static native void activityOnCreate(Object owner);

    public static native void surfaceOnSurfaceCreated(Surface surface);

    public static native void surfaceOnSurfaceChanged(Surface surface, int width, int height);

    public static native void surfaceOnSurfaceDestroyed();
}
