package org.immunopolis.game;

import android.app.Activity;
import android.content.ContentResolver;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Lets the player pick a file, and hands it to the game. */
final class Importing {
    static final int REQUEST = 1;

    private Importing() {}

    static void pick(Activity activity) {
        if (activity == null) {
            return;
        }
        // Android knows no type for the game's text files, so any file may be picked.
        Intent open = new Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*");
        try {
            activity.startActivityForResult(open.addCategory(Intent.CATEGORY_OPENABLE), REQUEST);
        } catch (RuntimeException refused) {
            Report.tell("NoFilesApp");
        }
    }

    /** Reads on a thread of its own, since the file may first have to be downloaded. */
    static void read(final ContentResolver resolver, final Uri address) {
        if (address == null) {
            return;
        }
        new Thread("import") {
            @Override
            public void run() {
                String name = nameOf(resolver, address);
                try {
                    Report.send("Imported", name, bytesOf(resolver, address));
                } catch (IOException | RuntimeException failure) {
                    String cause = failure.getMessage();
                    Report.tell(Report.tagged(
                            "CannotRead", name + ": " + (cause == null ? failure : cause)));
                }
            }
        }.start();
    }

    private static String nameOf(ContentResolver resolver, Uri address) {
        String[] column = {OpenableColumns.DISPLAY_NAME};
        String fallback = String.valueOf(address.getLastPathSegment());
        try (Cursor row = resolver.query(address, column, null, null, null)) {
            String name = row != null && row.moveToFirst()
                    ? row.getString(row.getColumnIndexOrThrow(column[0]))
                    : null;
            return name == null ? fallback : name;
        } catch (RuntimeException unanswered) {
            return fallback;
        }
    }

    /** Stops just past the limit, which is enough for the game to refuse the file. */
    private static byte[] bytesOf(ContentResolver resolver, Uri address) throws IOException {
        try (InputStream file = resolver.openInputStream(address)) {
            if (file == null) {
                throw new IOException("the app that holds it has stopped");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            byte[] block = new byte[1 << 16];
            int limit = Native.importLimit();
            for (int count; bytes.size() <= limit && (count = file.read(block)) >= 0; ) {
                bytes.write(block, 0, count);
            }
            return bytes.toByteArray();
        }
    }
}
