import { languageOf } from '../../../core/i18n/messages.js';
import { sizeText, text } from './text.js';

/** The limits that an element sets on its files. */
export interface Limits extends Element {
  acceptedTypes: readonly string[];
  maxFileSize?: number;
  maxFilesQuantity?: number;
  noDuplicate: boolean;
  sizeExceededLabel?: string;
}

/** A file that the user has picked, dropped or pasted. A browser delivers a folder as a file that cannot be read. */
export interface IncomingFile {
  file: File;
  isFolder?: boolean;
}

export type Refusal = 'folder' | 'type' | 'size' | 'duplicate' | 'quantity';

const FAMILIES = {
  'image/*': 'upload.images',
  'audio/*': 'upload.audio',
  'video/*': 'upload.video',
  'text/*': 'upload.text',
} as const;

/** Returns the accepted types in the syntax of a native `accept`. An empty list accepts any file. */
export function acceptOf({ acceptedTypes }: Limits): string[] {
  const types = acceptedTypes.map((type) => (type.includes('/') ? type : type.replace(/^\*?\.?/, '.')).toLowerCase());
  if (types.some((type) => ['.', '.*', '*/*'].includes(type))) return [];
  // Where Excel is installed, Windows gives a CSV file the media type of a workbook.
  return [...new Set(types.includes('text/csv') ? [...types, '.csv'] : types)];
}

function isOfType({ name, type }: File, accepted: string): boolean {
  if (accepted.startsWith('.')) return name.toLowerCase().endsWith(accepted);
  return accepted.endsWith('/*') ? type.startsWith(accepted.slice(0, -1)) : type.split(';')[0] === accepted;
}

/** Returns the accepted types as text for the user. */
export function typesText(limits: Limits): string {
  const names = acceptOf(limits).map((type) => {
    const family = FAMILIES[type as keyof typeof FAMILIES];
    return family ? text(limits, family) : (/^(?:\.|\w+\/)([\w.]{1,7})$/.exec(type)?.[1]?.toUpperCase() ?? type);
  });
  return new Intl.ListFormat(languageOf(limits), { style: 'narrow' }).format(new Set(names));
}

/** Identifies a duplicate by size and name. The date is left out, since a pasted file gets a new one each time. */
const identityOf = ({ name, size }: File): string => `${size} ${name}`;

/**
 * Returns a function that checks one file after another. Each file that passes counts towards the limits for the next.
 */
export function createFileCheck(
  limits: Limits,
  held: readonly File[],
): (incoming: IncomingFile) => Refusal | undefined {
  const { maxFileSize = Infinity, maxFilesQuantity = Infinity, noDuplicate } = limits;
  const accepted = acceptOf(limits);
  const known = new Set(held.map(identityOf));
  let count = held.length;
  return ({ file, isFolder }) => {
    if (isFolder) return 'folder';
    if (accepted.length && !accepted.some((type) => isOfType(file, type))) return 'type';
    if (file.size > maxFileSize) return 'size';
    if (noDuplicate && known.has(identityOf(file))) return 'duplicate';
    if (count >= maxFilesQuantity) return 'quantity';
    known.add(identityOf(file));
    count++;
    return undefined;
  };
}

/** Returns a function that says why a file was refused, by the limits as they are at this call. */
export function refusalText(refusal: Refusal, limits: Limits): () => string {
  const { maxFileSize = 0, maxFilesQuantity = 0, sizeExceededLabel } = limits;
  return {
    folder: () => text(limits, 'upload.folder'),
    type: () => text(limits, 'upload.wrong-type', typesText(limits)),
    size: () => sizeExceededLabel || text(limits, 'upload.too-large', sizeText(limits, maxFileSize)),
    duplicate: () => text(limits, 'upload.duplicate'),
    quantity: () => text(limits, 'upload.too-many', maxFilesQuantity),
  }[refusal];
}
