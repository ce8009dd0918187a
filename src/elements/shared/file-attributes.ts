import { attr } from '../../core/element/attributes.js';
import type { Class, FacetryElement } from '../../core/element/element.js';
import type { FileSettings } from '../../data/files/dataset.js';
import { SEPARATOR } from './coercions.js';

/** The attributes that say how to read the file at an element's `src`. */
export type FileAttributes = Pick<FileSettings, 'headerLine' | 'separator' | 'sheet' | 'rowsPath'>;

/** Returns what an element says about its file. The file must be read again when one of these values changes. */
export const fileSettingsOf = ({ locale, headerLine, separator, sheet, rowsPath }: FileSettings): FileSettings => ({
  locale,
  headerLine,
  separator,
  sheet,
  rowsPath,
});

/** Returns the address and the settings of an element's file as a list, to compare with an earlier one. */
export const fileInputsOf = (host: FileSettings & { src?: string }): unknown[] => [
  host.src,
  ...Object.values(fileSettingsOf(host)),
];

/** A mixin that adds the attributes of an element that reads rows from a file. */
export function ReadsFile<Base extends Class<FacetryElement>>(base: Base): Base & Class<FileAttributes> {
  abstract class ReadsFileElement extends base implements FileAttributes {
    /** The line of a CSV file or a sheet that names the columns, counted from 1, or 0 if there is none. By default it is detected. */
    @attr.number({ min: 0, integer: true }) headerLine?: number;

    /** What separates the cells of a CSV file: one character, `tab`, or `none` for one column. By default it is detected. */
    @attr.custom(SEPARATOR) separator?: string;

    /** The sheet of an .xlsx file: its name, or its number counted from 1. By default the first that is visible. */
    @attr.string() sheet?: string;

    /** The field of a JSON object that holds the rows, such as `data.orders`. By default it is detected. */
    @attr.string() rowsPath?: string;
  }
  return ReadsFileElement;
}
