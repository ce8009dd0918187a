import type { Slice } from 'prosemirror-model';
import type { EditorProps } from 'prosemirror-view';
import type { Loss } from './content.js';
import { MAX_CHARACTERS, TooLarge } from './limits.js';
import { readHtml } from './read-html.js';
import { blocksHtml } from './write-html.js';

/** The engine notes on what it copies how far the first and the last block are cut open. */
const OWN_COPY = /<(?:p|h\d|ul|ol|blockquote) (?:start="\d+" )?data-pm-slice="(\d+ \d+) \[/;

/**
 * Returns the properties of a view that reduce whatever is pasted or dropped to the subset, before the engine sees it.
 *
 * @param tell - Is told of each paste what it has left out, if anything.
 */
export function pasteProps(tell: (loss?: Loss) => void): EditorProps {
  const handle = (data: DataTransfer | null, slice: Slice): boolean => {
    if (data?.files.length && !data.types.includes('text/html')) tell('editor.media-dropped');
    // With nothing to insert, the engine would delete the selection, or let the browser paste or open the file.
    return !slice.size;
  };
  return {
    transformPastedHTML(html) {
      try {
        const openDepths = OWN_COPY.exec(html.slice(0, 1000))?.[1];
        const { blocks, lostMedia } = readHtml(html, openDepths ? 'own' : 'paste');
        tell(lostMedia ? 'editor.media-dropped' : undefined);
        const clean = blocksHtml(blocks);
        return openDepths ? clean.replace('>', ` data-pm-slice="${openDepths} []">`) : clean;
      } catch (error) {
        if (!(error instanceof TooLarge)) throw error;
        tell('editor.paste-too-large');
        return '';
      }
    },
    transformPastedText(text) {
      const fits = text.length <= MAX_CHARACTERS;
      tell(fits ? undefined : 'editor.paste-too-large');
      return fits ? text : '';
    },
    handlePaste: (_view, event, slice) => handle(event.clipboardData, slice),
    handleDrop: (_view, event, slice) => handle(event.dataTransfer, slice),
  };
}
