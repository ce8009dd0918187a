// Asks before Escape or the close button discards an edit. Cancel needs no question.
const editor = document.querySelector('#editor');
let isConfirmed = false;

/** Compares a field with the stored city. A new city has none, so there only the suggested country is no edit. */
function isEdited(field) {
  const stored = editor.querySelector(`[name="before.${field.name}"]`)?.value;
  const start = stored ?? (field.name === 'country' ? field.defaultValue : '');
  return field.validity.badInput || String(field.value ?? '') !== start;
}

editor.addEventListener('beforehide', async (event) => {
  const isCancel = event.detail.event?.target.closest?.('#cancel');
  if (isConfirmed || isCancel || ![...editor.querySelectorAll('#city [name]')].some(isEdited)) return;
  event.preventDefault();
  isConfirmed = await document.querySelector('#discard').confirm();
  if (isConfirmed) editor.hide();
  isConfirmed = false;
});
