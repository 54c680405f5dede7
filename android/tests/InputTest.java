package org.immunopolis.game;

import static android.view.MotionEvent.ACTION_CANCEL;
import static android.view.MotionEvent.ACTION_DOWN;
import static android.view.MotionEvent.ACTION_MOVE;
import static android.view.MotionEvent.ACTION_POINTER_DOWN;
import static android.view.MotionEvent.ACTION_POINTER_INDEX_SHIFT;
import static android.view.MotionEvent.ACTION_POINTER_UP;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.AlertDialog;
import android.graphics.Insets;
import android.graphics.Rect;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorManager;
import android.media.AudioManager;
import android.os.Build;
import android.os.SystemClock;
import android.os.Vibrator;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.MotionEvent.PointerCoords;
import android.view.MotionEvent.PointerProperties;
import android.view.WindowInsets;
import android.widget.EditText;
import android.window.OnBackInvokedCallback;
import android.window.WindowOnBackInvokedDispatcher;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.SensorBuilder;
import org.robolectric.shadows.SensorEventBuilder;
import org.robolectric.shadows.ShadowAlertDialog;
import org.robolectric.shadows.ShadowSensorManager;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Fingers, the sensor, Back, keys and the shape of the screen. */
public class InputTest extends OnAPhone {
    /** Fingers 3, 4 and so on, at these distances from the left. */
    private static MotionEvent fingers(long time, int action, float... xs) {
        PointerProperties[] ids = new PointerProperties[xs.length];
        for (int i = 0; i < xs.length; i++) {
            ids[i] = new PointerProperties();
            ids[i].id = 3 + i;
        }
        return MotionEvent.obtain(time, time, action, xs.length, ids, places(xs),
                0, 0, 1, 1, 0, 0, InputDevice.SOURCE_TOUCHSCREEN, 0);
    }

    private static PointerCoords[] places(float... xs) {
        PointerCoords[] places = new PointerCoords[xs.length];
        for (int i = 0; i < xs.length; i++) {
            places[i] = new PointerCoords();
            places[i].x = xs[i];
            places[i].y = 900;
            places[i].pressure = 0.25f;
            places[i].touchMajor = 64;
        }
        return places;
    }

    private boolean press(int code) {
        boolean taken = activity.get().dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, code));
        activity.get().dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, code));
        return taken;
    }

    @Test
    public void everySampleOfEveryFingerIsLoggedWithItsOwnTime() throws Exception {
        launchWithConsent();
        startAPlay();
        int before = rows("touches").size(), second = 1 << ACTION_POINTER_INDEX_SHIFT;
        long start = SystemClock.uptimeMillis();
        MotionEvent moves = fingers(start + 8, ACTION_MOVE, 210, 500);
        moves.addBatch(start + 12, places(220, 520), 0);
        touch(fingers(start, ACTION_DOWN, 200));
        touch(fingers(start + 4, ACTION_POINTER_DOWN | second, 200, 480));
        touch(moves);
        touch(fingers(start + 16, ACTION_POINTER_UP | second, 220, 520));
        touch(fingers(start + 20, ACTION_CANCEL, 220));
        pass(100);
        goHome();

        List<Map<String, String>> all = rows("touches"), logged = all.subList(before, all.size());
        double firstMs = number(logged.get(0), "t_ms");
        assertEquals(
                List.of("3 down 0", "4 down 4", "3 move 8", "4 move 8", "3 move 12", "4 move 12",
                        "4 up 16", "3 cancel 20"),
                logged.stream().map(row -> row.get("finger") + " " + row.get("phase") + " "
                        + Math.round(number(row, "t_ms") - firstMs)).toList());
        assertEquals(0.25, number(logged.get(0), "pressure"), 0.01);
        assertEquals("64 pixels at 320 an inch", 5.08, number(logged.get(0), "size"), 0.1);
        assertEquals("android", rows("sessions").get(0).get("platform"));
    }

    @Test
    public void theSensorIsLoggedAndRunsOnlyDuringAPlayInTheForeground() throws Exception {
        ShadowSensorManager sensors = shadowOf(app.getSystemService(SensorManager.class));
        Sensor sensor = SensorBuilder.newBuilder().setType(Sensor.TYPE_ACCELEROMETER).build();
        sensors.addSensor(sensor);
        launchWithConsent();
        assertTrue(sensors.getListeners().isEmpty());
        startAPlay();
        for (int ageMs : new int[] {90, 30}) {
            SensorEvent sample = SensorEventBuilder.newBuilder(sensor, new float[] {0.5f, -1, 9.75f})
                    .setTimestamp(SystemClock.elapsedRealtimeNanos() - ageMs * 1_000_000L).build();
            sensors.sendSensorEventToListeners(sample);
        }
        pass(100);
        activity.pause();
        assertTrue(sensors.getListeners().isEmpty());

        List<Map<String, String>> logged = rows("accelerometer");
        assertEquals(List.of(0.5, -1.0, 9.75),
                List.of("x", "y", "z").stream().map(axis -> number(logged.get(0), axis)).toList());
        assertEquals(60, number(logged.get(1), "t_ms") - number(logged.get(0), "t_ms"), 0.2);
    }

    @Test
    public void aMissingSensorGivesAMessageAndThePlayGoesOn() throws Exception {
        launchWithConsent();
        tap("tap", "level-1", "start");
        sees("no motion sensor");
        tap("pause");
        sees("Paused");
    }

    @Test
    public void theBackKeyStepsBackAndFromTheTitleLeaves() throws Exception {
        launchWithConsent();
        tap("settings");
        press(KeyEvent.KEYCODE_BACK);
        until("title", () -> screen().equals("title"));
        settle();
        assertFalse(activity.get().isFinishing());
        press(KeyEvent.KEYCODE_BACK);
        assertTrue(activity.get().isFinishing());
    }

    @Test
    @Config(sdk = 36)
    public void theBackGestureIsTheGamesOnlyWhileItHasAWayBack() throws Exception {
        // Android 16 sets this for an app that targets it, and Robolectric does not.
        app.getApplicationInfo().setEnableOnBackInvokedCallback(true);
        launchWithConsent();
        WindowOnBackInvokedDispatcher dispatcher = (WindowOnBackInvokedDispatcher)
                view().findOnBackInvokedDispatcher();
        tap("settings");
        OnBackInvokedCallback callback = dispatcher.getTopCallback();
        assertTrue(callback instanceof BackCallback);
        callback.onBackInvoked();
        until("title", () -> screen().equals("title"));
        settle();
        assertFalse(dispatcher.getTopCallback() instanceof BackCallback);
    }

    @Test
    @Config(sdk = 36)
    public void theEdgesAreTheGamesOnlyDuringAPlay() throws Exception {
        launchWithConsent();
        assertEquals(List.of(), view().getSystemGestureExclusionRects());
        startAPlay();
        assertEquals(List.of(new Rect(0, 0, 800, 1600)), view().getSystemGestureExclusionRects());
        tap("pause");
        assertEquals(List.of(), view().getSystemGestureExclusionRects());
    }

    @Test
    public void theVolumeKeysStayTheSystemsAndAKeyboardTypes() throws Exception {
        launchWithConsent();
        assertEquals(AudioManager.STREAM_MUSIC, activity.get().getVolumeControlStream());
        int volume = KeyEvent.KEYCODE_VOLUME_UP;
        assertFalse(activity.get().onKeyDown(volume, new KeyEvent(KeyEvent.ACTION_DOWN, volume)));
        tap("puzzle", "code");
        assertTrue(press(KeyEvent.KEYCODE_7) && press(KeyEvent.KEYCODE_K));
        sees("7K_");
        press(KeyEvent.KEYCODE_DEL);
        sees("7_");
    }

    @Test
    public void aRefusalVibrates() throws Exception {
        launchWithConsent();
        tap("puzzle", "code", "key-1");
        assertEquals(0, shadowOf(app.getSystemService(Vibrator.class)).getMilliseconds());
        tap("play");
        assertTrue(shadowOf(app.getSystemService(Vibrator.class)).getMilliseconds() > 0);
    }

    @Test
    public void aNameComesFromTheSystemsKeyboard() throws Exception {
        launchWithConsent();
        tap("players", "rename");
        until("dialog", () -> ShadowAlertDialog.getLatestAlertDialog() != null);
        AlertDialog dialog = ShadowAlertDialog.getLatestAlertDialog();
        ((EditText) shadowOf(dialog).getView()).setText("Łucja Ёж");
        dialog.getButton(AlertDialog.BUTTON_POSITIVE).performClick();
        until("list of players", () -> target("rename") != null);
        sees("Łucja Ёж");
    }

    @Test
    public void theLayoutFollowsTheCutoutAndTheSurface() throws Exception {
        launchWithConsent();
        tap("settings");
        assertTrue(target("back").getDouble(1) < 60);
        view().dispatchApplyWindowInsets(Build.VERSION.SDK_INT >= 30
                ? new WindowInsets.Builder()
                        .setInsets(WindowInsets.Type.displayCutout(), Insets.of(0, 120, 0, 0)).build()
                : ReflectionHelpers.callConstructor(WindowInsets.class,
                        ClassParameter.from(Rect.class, new Rect(0, 120, 0, 0))));
        until("room for the cutout", () -> target("back").getDouble(1) >= 60);
        double width = target("data").getDouble(2);
        sizeSurface(view(), 660, 1600);
        until("narrower page", () -> target("data").getDouble(2) < width);
    }
}
