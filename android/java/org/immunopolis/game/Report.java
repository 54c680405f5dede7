package org.immunopolis.game;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;

/** Tells the game what has happened, in the JSON that src/platform/report.rs reads. */
final class Report {
    private Report() {}

    /** A report that is only a name, such as {@code Paused}. */
    static void send(String name) {
        Native.report(JSONObject.quote(name), null);
    }

    static void send(String name, Object content) {
        send(name, content, null);
    }

    static void send(String name, Object content, byte[] file) {
        String json = tagged(name, content).toString();
        // There is no JSON for a number that is not finite, and no use for such a sample.
        if (json != null) {
            Native.report(json, file);
        }
    }

    /** Shows the player a {@code Message}. */
    static void tell(Object message) {
        send("Told", message);
    }

    /** A variant of a Rust enum that holds something. */
    static JSONObject tagged(String name, Object content) {
        return new JSONObject(Collections.singletonMap(name, content));
    }

    static JSONArray list(Object... items) {
        return new JSONArray(Arrays.asList(items));
    }

    /** A Rust struct, from each field's name followed by its value. */
    static String struct(Object... fields) {
        Map<Object, Object> map = new HashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            map.put(fields[i], fields[i + 1]);
        }
        return new JSONObject(map).toString();
    }
}
