package org.immunopolis.game;

import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;
import android.os.Handler;
import android.os.Looper;
import android.os.VibrationEffect;
import android.os.Vibrator;
import java.io.File;
import java.util.Locale;
import java.util.TimeZone;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * What Rust calls. Like the game itself, it lasts as long as the process, while activities come
 * and go. Rust calls from the game thread; all else here happens on the main thread.
 */
final class Host {
    /** Not private, so that a test can forget it as the death of the process would. */
    static Host instance;

    final Engine engine;
    private final Context context;
    private final Handler mainThread = new Handler(Looper.getMainLooper());
    private final Accelerometer accelerometer;
    private GameActivity activity;
    private boolean claimsBack;
    private boolean claimsEdges;

    private Host(Context context) {
        this.context = context;
        accelerometer = new Accelerometer(context);
        engine = new Engine(accelerometer);
        PackageManager features = context.getPackageManager();
        Native.start(this, Report.struct(
                "model", Build.MANUFACTURER + " " + Build.MODEL,
                "language", Locale.getDefault().toLanguageTag(),
                "saves", context.getFilesDir().getPath(),
                "logs", new File(context.getNoBackupFilesDir(), "logs").getPath(),
                "exports", ExportProvider.folder(context).getPath(),
                "has_audio", features.hasSystemFeature(PackageManager.FEATURE_AUDIO_OUTPUT)));
    }

    static Host of(Context context) {
        if (instance == null) {
            instance = new Host(context.getApplicationContext());
        }
        return instance;
    }

    void attach(GameActivity current) {
        activity = current;
        current.claim(claimsBack, claimsEdges);
    }

    /** An activity may be destroyed after its successor has been created. */
    void detach(GameActivity destroyed) {
        if (activity == destroyed) {
            activity = null;
        }
    }

    /** The clock of {@code MotionEvent.getEventTime}, to a fraction of a millisecond. */
    static double clockMs() {
        return System.nanoTime() / 1e6;
    }

    /** Called by Rust. */
    double nowMs() {
        return clockMs();
    }

    /** Called by Rust. */
    int minutesAheadOfUtc() {
        return TimeZone.getDefault().getOffset(System.currentTimeMillis()) / 60_000;
    }

    /** Called by Rust, with a {@code Request} of src/platform/phone.rs. */
    void ask(final String json) {
        mainThread.post(new Runnable() {
            @Override
            public void run() {
                try {
                    carryOut(new JSONObject(json));
                } catch (JSONException malformed) {
                    throw new IllegalArgumentException(json, malformed);
                }
            }
        });
    }

    private void carryOut(JSONObject request) throws JSONException {
        switch (request.getString("do")) {
            case "share":
                Sharing.sendText(context, activity, request.getString("text"));
                break;
            case "shareFile":
                Sharing.sendFile(activity, new File(request.getString("path")));
                break;
            case "paste":
                Sharing.paste(context);
                break;
            case "askForText":
                Typing.ask(activity, request);
                break;
            case "import":
                Importing.pick(activity);
                break;
            case "vibrate":
                vibrate(request.getInt("ms"));
                break;
            case "sense":
                accelerometer.setWanted(request.getBoolean("on"));
                break;
            case "claim":
                claimsBack = request.getBoolean("back");
                claimsEdges = request.getBoolean("edges");
                if (activity != null) {
                    activity.claim(claimsBack, claimsEdges);
                }
                break;
            default:
                throw new JSONException("no such request");
        }
    }

    @SuppressWarnings("deprecation") // The only way before API 26.
    private void vibrate(int ms) {
        Vibrator vibrator = context.getSystemService(Vibrator.class);
        if (vibrator == null || ms <= 0) {
            return;
        }
        if (Build.VERSION.SDK_INT >= 26) {
            vibrator.vibrate(VibrationEffect.createOneShot(ms, VibrationEffect.DEFAULT_AMPLITUDE));
        } else {
            vibrator.vibrate(ms);
        }
    }
}
