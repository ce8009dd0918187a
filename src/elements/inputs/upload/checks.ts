import { languageOf } from '../../../core/i18n/messages.js';
import { sizeText, text } from './text.js';

/** What an element asks of a file. */
export interface Limits extends Element {
  acceptedTypes: readonly string[];
  maxFileSize?: number;
  maxFilesQuantity?: number;
  noDuplicate: boolean;
  sizeExceededLabel?: string;
}

/** What the user has brought. A browser hands over a folder as a file that cannot be read. */
export interface Offer {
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

/** The accepted types, as a native `accept` spells them. With none, any file will do. */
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

/** The accepted types, in words for the user. */
export function typesText(limits: Limits): string {
  const names = acceptOf(limits).map((type) => {
    const family = FAMILIES[type as keyof typeof FAMILIES];
    return family ? text(limits, family) : (/^(?:\.|\w+\/)([\w.]{1,7})$/.exec(type)?.[1]?.toUpperCase() ?? type);
  });
  return new Intl.ListFormat(languageOf(limits), { style: 'narrow' }).format(new Set(names));
}

/** The date is left out, since a pasted file gets a new one each time. */
const identityOf = ({ name, size }: File): string => `${size} ${name}`;

/** Gives a function that judges one offer after another. Each that passes counts as held from then on. */
export function judge(limits: Limits, held: readonly File[]): (offer: Offer) => Refusal | undefined {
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

/** Says why a file was refused, by the limits as they are now. */
export function wordsFor(refusal: Refusal, limits: Limits): () => string {
  const { maxFileSize = 0, maxFilesQuantity = 0, sizeExceededLabel } = limits;
  return {
    folder: () => text(limits, 'upload.folder'),
    type: () => text(limits, 'upload.wrong-type', typesText(limits)),
    size: () => sizeExceededLabel || text(limits, 'upload.too-large', sizeText(limits, maxFileSize)),
    duplicate: () => text(limits, 'upload.duplicate'),
    quantity: () => text(limits, 'upload.too-many', maxFilesQuantity),
  }[refusal];
}
