// A line of text from the system's keyboard, which a canvas cannot call up by itself.

import { report } from "./input.js";

/** @param {{title: string, text: string, limit: number, accept: string, cancel: string}} prompt A `Prompt` of src/platform/mod.rs. */
export function askForText({ title, text, limit, accept, cancel }) {
  const dialog = /** @type {HTMLDialogElement} */ (document.querySelector("dialog"));
  const field = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
  dialog.querySelectorAll("label, button").forEach((part, place) => (part.textContent = [title, accept, cancel][place]));
  Object.assign(field, { value: text, maxLength: limit });
  // The touch that asked for the dialog, or the second half of a double tap, must not press a button.
  const settlesAt = performance.now() + 350;
  dialog.onclick = (event) => void (event.detail > 0 && event.timeStamp < settlesAt && event.preventDefault());
  dialog.onclose = () => void (dialog.returnValue === "accept" && report({ Typed: field.value }));
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  field.select();
}
