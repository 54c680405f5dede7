package org.immunopolis.game;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Application;
import android.graphics.PointF;
import android.graphics.SurfaceTexture;
import android.os.Looper;
import android.os.SystemClock;
import android.view.MotionEvent;
import android.view.Surface;
import android.view.SurfaceHolder;
import android.view.ViewGroup;
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.After;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/**
 * A player with a simulated phone. The game runs on its own thread, as on a real one, by the
 * simulated clock: instrumenting Host is what gives it that clock.
 */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = {24, 36}, qualifiers = "w400dp-h800dp-xhdpi",
        instrumentedPackages = "org.immunopolis.game.Host")
public abstract class OnAPhone {
    static final float DENSITY = 2;
    private static final long PATIENCE_MS = 20_000;

    final Application app = RuntimeEnvironment.getApplication();
    ActivityController<GameActivity> activity;
    private final SurfaceTexture texture = new SurfaceTexture(0);
    private final Surface surface = new Surface(texture);

    @After
    public void leaveAndKill() throws Exception {
        try {
            assertEquals("frames asked for with no surface", 0, seen().getInt("spins"));
        } finally {
            kill();
            surface.release();
            texture.release();
        }
    }

    void kill() {
        Probe.kill();
        Host.instance = null;
    }

    void launch() throws Exception {
        activity = Robolectric.buildActivity(GameActivity.class).setup();
        createSurface(view());
        settle();
    }

    void launchWithConsent() throws Exception {
        launch();
        tap("agree", "done");
    }

    void startAPlay() throws Exception {
        tap("tap", "level-1", "start");
        pass(4000);
    }

    GameView view() {
        ViewGroup content = activity.get().findViewById(android.R.id.content);
        return (GameView) content.getChildAt(0);
    }

    /** Robolectric makes no surfaces, so the tests play the window manager's part. */
    void createSurface(GameView view) {
        sizeSurface(view, 800, 1600);
    }

    void sizeSurface(GameView view, int width, int height) {
        SurfaceHolder holder = (SurfaceHolder) Proxy.newProxyInstance(getClass().getClassLoader(),
                new Class<?>[] {SurfaceHolder.class}, (self, method, arguments) -> surface);
        for (SurfaceHolder.Callback callback : shadowOf(view).getFakeSurfaceHolder().getCallbacks()) {
            callback.surfaceChanged(holder, 0, width, height);
        }
    }

    void goHome() {
        activity.pause().stop();
        view().surfaceDestroyed(null);
    }

    void comeBack() throws Exception {
        activity.restart().resume();
        createSurface(view());
        settle();
    }

    static JSONObject seen() throws Exception {
        return new JSONObject(Probe.seen());
    }

    static JSONObject scene() throws Exception {
        return seen().getJSONObject("scene");
    }

    static String screen() throws Exception {
        return scene().getString("screen");
    }

    static String text() throws Exception {
        JSONArray labels = scene().getJSONArray("labels");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < labels.length(); i++) {
            text.append(labels.getJSONObject(i).getString("text")).append(' ');
        }
        return text.toString();
    }

    /** Lets time pass, until a frame that began after this call has shown it. */
    void pass(int ms) throws Exception {
        for (int left = ms; left > 0; left -= 100) {
            shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(Math.min(left, 100)));
            int enough = seen().getInt("frames") + 2;
            long deadline = System.currentTimeMillis() + PATIENCE_MS;
            while (seen().getInt("frames") < enough) {
                assertTrue("the game has stopped", System.currentTimeMillis() < deadline);
                Thread.sleep(1);
            }
        }
        shadowOf(Looper.getMainLooper()).idle();
    }

    void until(String what, Callable<Boolean> holds) throws Exception {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        do {
            pass(100);
            assertTrue("no " + what + " among: " + text(), System.currentTimeMillis() < deadline);
        } while (!holds.call());
    }

    void settle() throws Exception {
        until("rest", () -> scene().getBoolean("settled"));
    }

    void sees(String words) throws Exception {
        until(words, () -> text().contains(words));
    }

    /** Left, top, width and height in dp, or null. */
    static JSONArray target(String id) throws Exception {
        JSONArray targets = scene().getJSONArray("targets");
        for (int i = 0; i < targets.length(); i++) {
            if (targets.getJSONObject(i).getString("id").equals(id)) {
                return targets.getJSONObject(i).getJSONArray("rect");
            }
        }
        return null;
    }

    PointF centreInPixels(String id) throws Exception {
        until(id, () -> target(id) != null);
        JSONArray rect = target(id);
        return new PointF((float) (rect.getDouble(0) + rect.getDouble(2) / 2) * DENSITY,
                (float) (rect.getDouble(1) + rect.getDouble(3) / 2) * DENSITY);
    }

    /** Each tap begins and ends between two frames. */
    void tap(String... ids) throws Exception {
        for (String id : ids) {
            until(id, () -> target(id) != null && scene().getBoolean("settled"));
            PointF at = centreInPixels(id);
            long now = SystemClock.uptimeMillis();
            for (int action : new int[] {MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP}) {
                touch(MotionEvent.obtain(now, now, action, at.x, at.y, 0));
            }
            pass(100);
            settle();
        }
    }

    void touch(MotionEvent event) {
        assertTrue(activity.get().dispatchTouchEvent(event));
    }

    /** The rows of a table of the playtest log, as they are on the disk at this moment. */
    List<Map<String, String>> rows(String table) throws Exception {
        List<Map<String, String>> rows = new ArrayList<>();
        File[] sessions = new File(app.getNoBackupFilesDir(), "logs").listFiles();
        for (File session : sessions == null ? new File[0] : sessions) {
            File file = new File(session, table + ".csv");
            List<String> lines = file.exists() ? Files.readAllLines(file.toPath()) : List.of();
            for (int line = 1; line < lines.size(); line++) {
                String[] names = lines.get(0).split(","), values = lines.get(line).split(",", -1);
                Map<String, String> row = new HashMap<>();
                for (int column = 0; column < names.length; column++) {
                    row.put(names[column], values[column]);
                }
                rows.add(row);
            }
        }
        return rows;
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
