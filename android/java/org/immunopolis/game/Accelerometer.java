package org.immunopolis.game;

import android.content.Context;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.os.SystemClock;

/** Runs while the game wants it and is in the foreground. */
final class Accelerometer implements SensorEventListener {
    private static final int PERIOD_US = 20_000;
    /** A sample that claims to be older was stamped by some other clock. */
    private static final double OLDEST_MS = 1000;

    private final SensorManager sensors;
    private boolean isWanted;
    private boolean isAllowed;
    private boolean isOn;

    Accelerometer(Context context) {
        sensors = context.getSystemService(SensorManager.class);
    }

    void setWanted(boolean wanted) {
        isWanted = wanted;
        update();
    }

    void setAllowed(boolean allowed) {
        isAllowed = allowed;
        update();
    }

    private void update() {
        boolean shouldRun = isWanted && isAllowed;
        if (isOn && !shouldRun) {
            sensors.unregisterListener(this);
            isOn = false;
        } else if (shouldRun && !isOn) {
            Sensor sensor =
                    sensors == null ? null : sensors.getDefaultSensor(Sensor.TYPE_ACCELEROMETER);
            isOn = sensor != null && sensors.registerListener(this, sensor, PERIOD_US);
            if (!isOn) {
                isWanted = false;
                Report.tell("NoSensor");
            }
        }
    }

    @Override
    public void onSensorChanged(SensorEvent event) {
        // A sensor's clock counts deep sleep and that of touches does not, so only ages compare.
        double ageMs = (SystemClock.elapsedRealtimeNanos() - event.timestamp) / 1e6;
        double timeMs = Host.clockMs() - (ageMs >= 0 && ageMs < OLDEST_MS ? ageMs : 0);
        float[] axes = event.values;
        Report.send("Acceleration", Report.list(timeMs, Report.list(axes[0], axes[1], axes[2])));
    }

    @Override
    public void onAccuracyChanged(Sensor sensor, int accuracy) {}
}
