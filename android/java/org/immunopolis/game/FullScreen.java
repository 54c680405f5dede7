package org.immunopolis.game;

import android.graphics.Insets;
import android.graphics.Rect;
import android.os.Build;
import android.view.DisplayCutout;
import android.view.View;
import android.view.Window;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.view.WindowManager.LayoutParams;

/** Drawing on the whole screen, and knowing what covers part of it. */
@SuppressWarnings("deprecation") // Each deprecated call is the only way on some API level.
final class FullScreen {
    private FullScreen() {}

    /** Hides the system bars until a swipe calls them, and extends the window round cutouts. */
    static void enter(Window window) {
        if (Build.VERSION.SDK_INT >= 28) {
            LayoutParams layout = window.getAttributes();
            layout.layoutInDisplayCutoutMode = Build.VERSION.SDK_INT >= 30
                    ? LayoutParams.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS
                    : LayoutParams.LAYOUT_IN_DISPLAY_CUTOUT_MODE_SHORT_EDGES;
            window.setAttributes(layout);
        }
        View decor = window.getDecorView();
        if (Build.VERSION.SDK_INT < 30) {
            decor.setSystemUiVisibility(View.SYSTEM_UI_FLAG_IMMERSIVE_STICKY
                    | View.SYSTEM_UI_FLAG_FULLSCREEN
                    | View.SYSTEM_UI_FLAG_HIDE_NAVIGATION
                    | View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN
                    | View.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION);
            return;
        }
        window.setDecorFitsSystemWindows(false);
        WindowInsetsController bars = window.getInsetsController();
        if (bars != null) {
            bars.setSystemBarsBehavior(WindowInsetsController.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE);
            bars.hide(WindowInsets.Type.systemBars());
        }
    }

    /** How many pixels cutouts and bars cover at each edge. Bars stay in a split screen. */
    static Rect covered(WindowInsets insets) {
        if (Build.VERSION.SDK_INT >= 30) {
            Insets both = insets.getInsets(
                    WindowInsets.Type.systemBars() | WindowInsets.Type.displayCutout());
            return new Rect(both.left, both.top, both.right, both.bottom);
        }
        Rect edges = new Rect(
                insets.getSystemWindowInsetLeft(), insets.getSystemWindowInsetTop(),
                insets.getSystemWindowInsetRight(), insets.getSystemWindowInsetBottom());
        DisplayCutout cutout = Build.VERSION.SDK_INT >= 28 ? insets.getDisplayCutout() : null;
        if (cutout != null) {
            edges.left = Math.max(edges.left, cutout.getSafeInsetLeft());
            edges.top = Math.max(edges.top, cutout.getSafeInsetTop());
            edges.right = Math.max(edges.right, cutout.getSafeInsetRight());
            edges.bottom = Math.max(edges.bottom, cutout.getSafeInsetBottom());
        }
        return edges;
    }
}
