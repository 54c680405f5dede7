package org.immunopolis.game;

import android.app.Activity;
import android.content.Intent;
import android.content.res.Configuration;
import android.media.AudioManager;
import android.os.Build;
import android.os.Bundle;
import android.view.KeyEvent;

/** The app's one activity. It holds no state: the game goes on in the process when it is gone. */
public final class GameActivity extends Activity {
    private Host host;
    private GameView view;
    /** Null before API 33. */
    private BackCallback backCallback;
    private boolean claimsBack;

    /** Android calls this. */
    public GameActivity() {}

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        host = Host.of(this);
        view = new GameView(this, host.engine);
        setContentView(view);
        setVolumeControlStream(AudioManager.STREAM_MUSIC);
        FullScreen.enter(getWindow());
        if (Build.VERSION.SDK_INT >= 33) {
            backCallback = new BackCallback(this);
        }
        host.attach(this);
    }

    @Override
    protected void onResume() {
        super.onResume();
        host.engine.resume(view);
    }

    @Override
    protected void onPause() {
        host.engine.pause(view);
        super.onPause();
    }

    @Override
    protected void onDestroy() {
        host.engine.takeBack(view);
        host.detach(this);
        super.onDestroy();
    }

    @Override
    public void onConfigurationChanged(Configuration configuration) {
        super.onConfigurationChanged(configuration);
        // The density can change while the size in pixels stays.
        host.engine.refresh(view);
    }

    @Override
    public void onWindowFocusChanged(boolean hasFocus) {
        super.onWindowFocusChanged(hasFocus);
        if (hasFocus) {
            FullScreen.enter(getWindow());
        }
    }

    /** Takes Back and strokes from the edges for the game, or leaves them to the system. */
    void claim(boolean back, boolean edges) {
        if (backCallback != null && back != claimsBack) {
            backCallback.setRegistered(back);
        }
        claimsBack = back;
        view.claimEdges(edges);
    }

    /** Back arrives here up to API 35, and at {@link BackCallback} from API 36. */
    @Override
    @SuppressWarnings("deprecation")
    public void onBackPressed() {
        if (claimsBack) {
            Report.send("Key", "Back");
        } else {
            super.onBackPressed();
        }
    }

    /** Keys that the game has no use for, such as those for the volume, stay the system's. */
    @Override
    public boolean onKeyDown(int code, KeyEvent event) {
        return Keys.report(event) || super.onKeyDown(code, event);
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
        if (request == Importing.REQUEST && result == RESULT_OK && data != null) {
            Importing.read(getApplicationContext().getContentResolver(), data.getData());
        }
    }
}
