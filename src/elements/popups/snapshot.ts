/** Records a field's current value. Returns a function that restores it. */
export function snapshot(field: Element): () => void {
  if (field instanceof HTMLSelectElement) {
    const chosen = new Set([...field.selectedOptions].map(({ value }) => value));
    return () => {
      for (const option of field.options) option.selected = chosen.has(option.value);
    };
  }
  const name = field.matches('[type=checkbox],x-select-boolean-checkbox') ? 'checked' : 'value';
  const old = Reflect.get(field, name);
  return () => {
    if (old !== undefined) Reflect.set(field, name, old);
  };
}
