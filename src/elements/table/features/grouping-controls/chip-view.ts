import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../../../../core/styles/view.js';
import { DATE_UNITS, parseLevel, type DateUnit } from '../../../../data/reports/levels.js';
import { SUMMARY_NAMES, type SummaryName } from '../../../../data/reports/report-query.js';
import { takeValue } from '../../api/cells.js';
import { nameOf, type BoxModel, type Chip } from './box-model.js';
import { isDate, isInUse, isNumber } from './choices.js';
import { text } from './text.js';

interface Option {
  value: string;
  label: string;
  disabled?: boolean;
}

const select = (label: string, options: Option[], value: string, choose: (value: string) => void): unknown =>
  html`<select aria-label=${label} @input=${takeValue} @change=${(event: Event) => choose(takeValue(event))}>
    ${options.map(
      (option) =>
        html`<option value=${option.value} ?disabled=${option.disabled} .selected=${live(option.value === value)}>
          ${option.label}
        </option>`,
    )}
  </select>`;

function periodList(model: BoxModel, chip: Chip): unknown {
  const { host, grouping } = model;
  const { choice } = grouping;
  const { unit } = parseLevel(chip.level);
  const options: Option[] = DATE_UNITS.map((value) => ({
    value,
    label: text(host, `grouping.${value}`),
    disabled: value !== unit && isInUse(choice, `${chip.column.id}:${value}`),
  }));
  if (!unit) options.push({ value: '', label: text(host, 'grouping.exact') });
  const label = text(host, 'grouping.period', nameOf(chip.column));
  return select(label, options, unit ?? '', (value) => value && model.setUnit(chip, value as DateUnit));
}

function summaryList(model: BoxModel, { column }: Chip): unknown {
  const { host } = model;
  const present = typeof column.summary === 'string' ? column.summary : '';
  const names = SUMMARY_NAMES.filter((name) => isNumber(column) || name === present || !/^(sum|avg)$/.test(name));
  const options: Option[] = names.map((value) => ({ value, label: text(host, `grouping.${value}`) }));
  if (!present) options.push({ value: '', label: text(host, 'grouping.custom') });
  const label = text(host, 'grouping.summary', nameOf(column));
  return select(label, options, present, (value) => value && model.setSummary(column, value as SummaryName));
}

/** The name of a level of groups is a button that sorts them. */
function name(model: BoxModel, { area, column }: Chip): unknown {
  const label = html`<span>${nameOf(column)}</span>`;
  if (area !== 'groupBy' || !column.sort) return html`<span class="name">${label}</span>`;
  const isAscending = model.isAscending(column);
  const direction = isAscending ? 'grouping.ascending' : 'grouping.descending';
  return html`<button
    class="name"
    aria-label=${isAscending === undefined ? nothing : text(model.host, direction, nameOf(column))}
    aria-description=${text(model.host, 'grouping.keys')}
    @click=${() => model.sort(column)}
  >
    ${label}${isAscending === undefined ? nothing : icon(isAscending ? 'M8 12V4M5 7l3-3 3 3' : 'M8 4v8M5 9l3 3 3-3')}
  </button>`;
}

/** Draws the controls in a chip. */
export function chipContent(model: BoxModel, chip: Chip, remove: () => void): unknown {
  const { area, column, level } = chip;
  const hasPeriod = isDate(column) || !!parseLevel(level).unit;
  const list = area === 'summaries' ? summaryList(model, chip) : hasPeriod ? periodList(model, chip) : nothing;
  return html`${name(model, chip)}${list}<button
      class="remove"
      aria-label=${text(model.host, 'grouping.remove', nameOf(column))}
      aria-description=${area === 'summaries' ? nothing : text(model.host, 'grouping.keys')}
      @click=${remove}
    >
      ${icon('m5 5 6 6m0-6-6 6')}
    </button>`;
}
