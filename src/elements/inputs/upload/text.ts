import { languageOf, translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'upload.add': 'Choose files',
  'upload.add-one': 'Choose a file',
  'upload.drop': 'or drop or paste them here',
  'upload.drop-one': 'or drop or paste it here',
  'upload.size-limit': 'Up to {0}',
  'upload.quantity-limit': 'At most {0} files',
  'upload.images': 'images',
  'upload.audio': 'audio',
  'upload.video': 'video',
  'upload.text': 'text',
  'upload.list': 'Files',
  'upload.upload': 'Upload',
  'upload.retry-all': 'Retry failed',
  'upload.clear-all': 'Clear all',
  'upload.remove': 'Remove {0}',
  'upload.cancel': 'Cancel {0}',
  'upload.retry': 'Retry {0}',
  'upload.waiting': 'Waiting',
  'upload.sending': '{0} of {1}',
  'upload.done': 'Uploaded',
  'upload.redirected': 'Sent',
  'upload.cancelled': 'Cancelled',
  'upload.overall': 'All files',
  'upload.count': '{0} files',
  'upload.tally': '{0} of {1} uploaded',
  'upload.tally-failed': '{0} of {1} uploaded, {2} failed',
  'upload.wrong-type': 'This type of file is not accepted. Accepted: {0}.',
  'upload.too-large': 'This file is larger than the limit of {0}.',
  'upload.too-many': 'No more files can be added. The limit is {0}.',
  'upload.duplicate': 'This file is already in the list.',
  'upload.folder': 'A folder cannot be added. Choose the files inside it.',
  'upload.unreadable': 'This file has changed or is gone. Choose it again.',
  'upload.server-too-large': 'This file is too large for the server.',
  'upload.server-refused': 'The server refused this file.',
  'upload.added': '{0} was added.',
  'upload.added-many': '{0} files were added.',
  'upload.removed': '{0} was removed.',
  'upload.cleared': 'The list was cleared.',
  'upload.not-added': '{0} was not added. {1}',
  'upload.not-added-many': 'In all, {0} files were not added. The list gives the reasons.',
  'upload.not-uploaded': '{0} was not uploaded. {1}',
  'upload.stopped': 'The upload of {0} was cancelled.',
  'upload.started': 'The upload has started.',
  'upload.required': 'Choose a file.',
  'upload.required-sent': 'Upload a file.',
});

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Formats are cached, because one takes far longer to create than to use and a list may have thousands of sizes. */
const formats = new Map<string, Intl.NumberFormat>();

/** Formats a number of bytes for people, such as 1.5 MB. */
export function sizeText(node: Node, bytes: number): string {
  const step = UNITS.findLastIndex((_, at) => !at || bytes >= 0.99995 * 1000 ** at);
  const language = languageOf(node);
  const key = `${language} ${step}`;
  const unitDisplay = step ? 'short' : 'long';
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, { style: 'unit', unit: UNITS[step], unitDisplay, maximumFractionDigits: 1 });
  formats.set(key, format);
  return format.format(bytes / 1000 ** step);
}
