package org.immunopolis.game;

import android.app.Activity;
import android.window.OnBackInvokedCallback;
import android.window.OnBackInvokedDispatcher;

/** Back as API 33 and later can send it. Older systems must never load this class. */
final class BackCallback implements OnBackInvokedCallback {
    private final OnBackInvokedDispatcher dispatcher;

    BackCallback(Activity activity) {
        dispatcher = activity.getOnBackInvokedDispatcher();
    }

    /** While it is not registered, the system previews and performs the way home. */
    void setRegistered(boolean registered) {
        if (registered) {
            dispatcher.registerOnBackInvokedCallback(OnBackInvokedDispatcher.PRIORITY_DEFAULT, this);
        } else {
            dispatcher.unregisterOnBackInvokedCallback(this);
        }
    }

    @Override
    public void onBackInvoked() {
        Report.send("Key", "Back");
    }
}
