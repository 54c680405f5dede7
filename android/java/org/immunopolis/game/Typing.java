package org.immunopolis.game;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.DialogInterface;
import android.text.InputFilter;
import android.text.InputType;
import android.view.WindowManager;
import android.widget.EditText;
import org.json.JSONException;
import org.json.JSONObject;

/** A line of text from the system's keyboard. */
final class Typing {
    private Typing() {}

    /** Shows a {@code Prompt} of src/platform/mod.rs. With no activity, the game's own keys serve. */
    static void ask(Activity activity, JSONObject prompt) throws JSONException {
        if (activity == null || activity.isFinishing()) {
            return;
        }
        final EditText field = new EditText(activity);
        field.setInputType(InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_CAP_WORDS);
        field.setFilters(new InputFilter[] {new InputFilter.LengthFilter(prompt.getInt("limit"))});
        field.setText(prompt.getString("text"));
        field.selectAll();
        AlertDialog dialog = new AlertDialog.Builder(activity)
                .setTitle(prompt.getString("title"))
                .setView(field)
                .setNegativeButton(prompt.getString("cancel"), null)
                .setPositiveButton(prompt.getString("accept"), new DialogInterface.OnClickListener() {
                    @Override
                    public void onClick(DialogInterface source, int button) {
                        Report.send("Typed", field.getText().toString());
                    }
                })
                .create();
        // The second half of a double tap would close it.
        dialog.setCanceledOnTouchOutside(false);
        dialog.getWindow().setSoftInputMode(WindowManager.LayoutParams.SOFT_INPUT_STATE_ALWAYS_VISIBLE);
        dialog.show();
        field.requestFocus();
    }
}
