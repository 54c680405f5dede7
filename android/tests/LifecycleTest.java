package org.immunopolis.game;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertTrue;

import android.os.SystemClock;
import android.view.MotionEvent;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;

/** Leaving, coming back, being recreated and being killed. */
public class LifecycleTest extends OnAPhone {
    private void holdAFingerDown() throws Exception {
        long now = SystemClock.uptimeMillis();
        touch(MotionEvent.obtain(now, now, MotionEvent.ACTION_DOWN, 400, 900, 0));
        pass(100);
    }

    private String lastLoggedPhase() throws Exception {
        List<Map<String, String>> touches = rows("touches");
        return touches.get(touches.size() - 1).get("phase");
    }

    @Test
    public void theEngineWaitsForASurface() throws Exception {
        activity = Robolectric.buildActivity(GameActivity.class).setup();
        activity.pause();
        createSurface(view());
        assertEquals("as when launched behind the lock screen", 0, seen().getInt("starts"));
        activity.resume();
        settle();
        assertEquals(1, seen().getInt("starts"));
    }

    @Test
    public void whenOnPauseReturnsTheLogIsOnDiskAndNoFrameFollows() throws Exception {
        launchWithConsent();
        startAPlay();
        holdAFingerDown();
        activity.pause();
        assertEquals("cancel", lastLoggedPhase());

        activity.stop();
        view().surfaceDestroyed(null);
        int frames = seen().getInt("frames");
        Thread.sleep(500);
        assertEquals(frames, seen().getInt("frames"));
        comeBack();
        sees("Paused");
    }

    @Test
    public void losingTheSurfaceBeforeOnPauseLosesNothing() throws Exception {
        launchWithConsent();
        startAPlay();
        holdAFingerDown();
        view().surfaceDestroyed(null);
        assertEquals("cancel", lastLoggedPhase());
        activity.pause().stop();
        comeBack();
        sees("Paused");
    }

    @Test
    public void whatWasChosenJustBeforeLeavingSurvivesAKill() throws Exception {
        launch();
        String question = screen();
        tap("refuse");
        goHome();
        assertTrue(new File(app.getFilesDir(), "save.json").exists());
        kill();
        launch();
        assertFalse(question.equals(screen()));
        assertEquals("title", screen());
    }

    @Test
    public void aRecreatedActivityShowsTheSameGame() throws Exception {
        launchWithConsent();
        tap("settings");
        GameActivity old = activity.get();
        activity.recreate();
        createSurface(view());
        settle();
        assertNotSame(old, activity.get());
        assertEquals("settings", screen());
        assertEquals(1, seen().getInt("starts"));
        activity.get().onBackPressed();
        until("title", () -> screen().equals("title"));
    }

    @Test
    public void theOldActivityMayEndAfterTheNewOneHasBegun() throws Exception {
        launchWithConsent();
        ActivityController<GameActivity> old = activity.pause();
        GameView oldView = view();
        launch();
        oldView.surfaceDestroyed(null);
        old.stop().destroy();
        tap("settings");
        activity.get().onBackPressed();
        until("title", () -> screen().equals("title"));
    }

    @Test
    public void quickComingAndGoingLeavesTheGameRunning() throws Exception {
        launchWithConsent();
        for (int trip = 0; trip < 50; trip++) {
            goHome();
            activity.restart().resume();
            createSurface(view());
        }
        tap("settings");
        assertEquals("settings", screen());
    }
}
