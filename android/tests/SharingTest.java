package org.immunopolis.game;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.ContentResolver;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.Test;

/** What goes out through the share sheet, and what comes in from files and the clipboard. */
@SuppressWarnings("deprecation") // API 24 has no typed getParcelableExtra.
public class SharingTest extends OnAPhone {
    private static final String LEVEL = "format = 1\nmoves = 5\ngrid = ['S o', 'o E']";

    /** What the share sheet was given. */
    private Intent shared() throws Exception {
        until("share sheet", () -> shadowOf(app).peekNextStartedActivity() != null);
        Intent chooser = shadowOf(app).getNextStartedActivity();
        assertEquals(Intent.ACTION_CHOOSER, chooser.getAction());
        return chooser.getParcelableExtra(Intent.EXTRA_INTENT);
    }

    private void removeEveryOtherApp() {
        shadowOf(app).checkActivities(true);
    }

    /** Picks a file as a player does: the game is in the background until the result is in. */
    private void pick(InputStream file) throws Exception {
        tap("open");
        Intent picker = shadowOf(activity.get()).getNextStartedActivityForResult().intent;
        assertEquals(Intent.ACTION_OPEN_DOCUMENT, picker.getAction());
        goHome();
        Uri address = Uri.parse("content://documents/level-é🦠.toml");
        shadowOf(app.getContentResolver()).registerInputStream(address, file);
        shadowOf(activity.get()).receiveResult(picker, Activity.RESULT_OK, new Intent().setData(address));
        comeBack();
    }

    private void openABoard() throws Exception {
        launchWithConsent();
        tap("puzzle", "code");
        pick(new ByteArrayInputStream(LEVEL.getBytes(UTF_16)));
        until("board", () -> target("share") != null);
        settle();
    }

    private void exportAPlay() throws Exception {
        startAPlay();
        tap("pause", "quit", "back", "settings", "data", "export");
    }

    @Test
    public void anImportedBoardIsSharedAndItsCodePastedBack() throws Exception {
        openABoard();
        tap("share", "send");
        String message = shared().getStringExtra(Intent.EXTRA_TEXT);
        activity.get().onBackPressed();
        until("closed sheet", () -> target("send") == null);
        pass(1000);
        tap("back", "code", "paste");
        sees("no text to paste");
        ClipData clip = ClipData.newPlainText("", message);
        app.getSystemService(ClipboardManager.class).setPrimaryClip(clip);
        tap("paste");
        assertEquals(4, scene().toString().split("\"cell-").length - 1);
    }

    @Test
    public void withNoShareSheetACodeIsCopied() throws Exception {
        openABoard();
        removeEveryOtherApp();
        tap("share", "send");
        sees("Copied");
        assertTrue(app.getSystemService(ClipboardManager.class).hasPrimaryClip());
    }

    @Test
    public void aFileThatCannotBeHadGivesItsNameAndTheCause() throws Exception {
        launchWithConsent();
        tap("puzzle", "code");
        pick(new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("offline");
            }
        });
        sees(".toml: offline");
        tap("ok");
        pick(new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        });
        sees("16 MB");
        tap("ok");
        removeEveryOtherApp();
        tap("open");
        sees("no app for picking files");
    }

    @Test
    public void theChosenAppCanReadTheArchiveAndNothingElse() throws Exception {
        launchWithConsent();
        exportAPlay();
        Intent send = shared();
        assertNotEquals(0, send.getFlags() & Intent.FLAG_GRANT_READ_URI_PERMISSION);
        Uri address = send.getParcelableExtra(Intent.EXTRA_STREAM);
        ContentResolver files = app.getContentResolver();

        List<String> names = new ArrayList<>();
        ParcelFileDescriptor file = files.openFileDescriptor(address, "r");
        try (Cursor row = files.query(address, null, null, null, null);
                ZipInputStream zip = new ZipInputStream(new ParcelFileDescriptor.AutoCloseInputStream(file))) {
            assertTrue(row.moveToFirst());
            assertTrue(row.getString(row.getColumnIndex(OpenableColumns.DISPLAY_NAME)).endsWith(".zip"));
            assertEquals(file.getStatSize(), row.getLong(row.getColumnIndex(OpenableColumns.SIZE)));
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                names.add(entry.getName());
            }
        }
        assertTrue(names.toString(), names.contains("plays.csv"));

        Uri save = address.buildUpon().path(null).appendPath("../../files/save.json").build();
        assertThrows(FileNotFoundException.class, () -> files.openFileDescriptor(save, "r"));
        assertThrows(FileNotFoundException.class, () -> files.openFileDescriptor(address, "w"));

        settle();
        tap("delete", "delete-everyone", "delete-for-good");
        goHome();
        assertFalse("the archive goes with the logs", ExportProvider.folder(app).exists());
    }

    @Test
    public void anArchiveThatCannotBeSharedGivesAMessage() throws Exception {
        launchWithConsent();
        removeEveryOtherApp();
        exportAPlay();
        sees("Sharing did not work");
    }
}
