package org.immunopolis.game;

import android.view.KeyEvent;

/** A keyboard, as a tablet or a Chromebook may have. */
final class Keys {
    private Keys() {}

    /** Passes a key press to the game. False if it is none of the game's. */
    static boolean report(KeyEvent event) {
        if (event.isCtrlPressed() || event.isMetaPressed()) {
            return false;
        }
        String name = name(event);
        if (name != null) {
            boolean actsOnce = name.equals("Back") || name.equals("Enter");
            if (!actsOnce || event.getRepeatCount() == 0) {
                Report.send("Key", name);
            }
            return true;
        }
        // A dead key has its top bit set, and so is negative.
        int character = event.getUnicodeChar();
        if (character < ' ' || character >= Character.MIN_SURROGATE) {
            return false;
        }
        Report.send("Key", Report.tagged("Char", String.valueOf((char) character)));
        return true;
    }

    private static String name(KeyEvent event) {
        switch (event.getKeyCode()) {
            case KeyEvent.KEYCODE_ESCAPE:
                return "Back";
            case KeyEvent.KEYCODE_DPAD_UP:
                return "Up";
            case KeyEvent.KEYCODE_DPAD_DOWN:
                return "Down";
            case KeyEvent.KEYCODE_DPAD_LEFT:
                return "Left";
            case KeyEvent.KEYCODE_DPAD_RIGHT:
                return "Right";
            case KeyEvent.KEYCODE_DPAD_CENTER:
            case KeyEvent.KEYCODE_ENTER:
            case KeyEvent.KEYCODE_NUMPAD_ENTER:
                return "Enter";
            case KeyEvent.KEYCODE_TAB:
                return event.isShiftPressed() ? "ShiftTab" : "Tab";
            case KeyEvent.KEYCODE_DEL:
                return "Backspace";
            default:
                return null;
        }
    }
}
