import { typeOfFormat } from './format.js';

/** The options for `Intl` that a preset stands for. */
export function presetOptions(preset: string): object {
  const [name = '', detail] = preset.toLowerCase().split(':');
  if (name === 'currency') return { style: name, currency: detail };
  if (typeOfFormat(name) === 'number') {
    const digits = detail ? { minimumFractionDigits: +detail, maximumFractionDigits: +detail } : {};
    return { style: name === 'percent' ? name : 'decimal', ...digits };
  }
  return {
    dateStyle: name === 'time' ? undefined : (detail ?? 'medium'),
    timeStyle: name === 'date' ? undefined : name === 'time' ? (detail ?? 'short') : 'short',
  };
}
