package org.immunopolis.game;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;

/** Lets the app that the player chose read an exported archive, and nothing else. */
public final class ExportProvider extends ContentProvider {
    static final String TYPE = "application/zip";
    private static final String AUTHORITY = "org.immunopolis.game.exports";

    /** Android calls this. */
    public ExportProvider() {}

    static File folder(Context context) {
        return new File(context.getCacheDir(), "exports");
    }

    static Uri addressOf(File archive) {
        Uri.Builder address = new Uri.Builder().scheme("content").authority(AUTHORITY);
        return address.appendPath(archive.getName()).build();
    }

    /** The archive at an address, or null. An address is only ever compared, never followed. */
    private File find(Uri address) {
        File[] archives = folder(getContext()).listFiles();
        for (File archive : archives == null ? new File[0] : archives) {
            if (addressOf(archive).getPathSegments().equals(address.getPathSegments())) {
                return archive;
            }
        }
        return null;
    }

    @Override
    public boolean onCreate() {
        return true;
    }

    @Override
    public String getType(Uri address) {
        return TYPE;
    }

    @Override
    public ParcelFileDescriptor openFile(Uri address, String mode) throws FileNotFoundException {
        File archive = find(address);
        if (archive == null || !mode.equals("r")) {
            throw new FileNotFoundException("no archive to open as '" + mode + "' at " + address);
        }
        return ParcelFileDescriptor.open(archive, ParcelFileDescriptor.MODE_READ_ONLY);
    }

    /** Mail and storage apps ask for the name and the size before they take a file. */
    @Override
    public Cursor query(Uri address, String[] asked, String where, String[] values, String order) {
        String[] known = {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE};
        MatrixCursor table = new MatrixCursor(asked == null ? known : asked);
        File archive = find(address);
        if (archive != null) {
            table.newRow().add(known[0], archive.getName()).add(known[1], archive.length());
        }
        return table;
    }

    @Override
    public Uri insert(Uri address, ContentValues row) {
        throw new UnsupportedOperationException("archives are read-only");
    }

    @Override
    public int update(Uri address, ContentValues row, String where, String[] values) {
        throw new UnsupportedOperationException("archives are read-only");
    }

    @Override
    public int delete(Uri address, String where, String[] values) {
        throw new UnsupportedOperationException("archives are read-only");
    }
}
