import { Hono, type Context } from 'hono';
import { ajaxResponse, notifyHeaders, validateRequest, type AjaxReply } from '../../src/server/index.js';
import { placeIn } from './data-routes.js';
import { afterChange, afterDeletion, draftOf, draftOfNew, editor, textsOf, type Draft } from './editor.js';
import type { Env, Office } from './office.js';
import { cityFrom, duplicateOf, RULES } from './rules.js';

/** An id or a version from a request. What is none matches no city. */
export const wholeNumber = (text: unknown): number => (/^\d{1,15}$/.test(String(text)) ? Number(text) : 0);

const toast = (level: 'success' | 'warn' | 'error', summary: string): HeadersInit => notifyHeaders({ summary, level });

/** Opening, saving and deleting a city. */
export function cityRoutes(office: Office): Hono<Env> {
  const authorFor = async (c: Context<Env>, id: number): Promise<string> => {
    const author = await c.var.store.authorOf(id);
    return author === c.var.session.name ? `${author} (you, in another tab)` : author;
  };

  const open = async (c: Context<Env>, id: number): Promise<Response> => {
    const city = await c.var.store.find(id);
    const reply: AjaxReply = city
      ? { fragments: { editor: editor(draftOf(city)) } }
      : { fragments: { editor: editor() }, headers: toast('warn', 'That city has been deleted.') };
    return ajaxResponse(c.req.raw, reply);
  };

  return new Hono<Env>()
    .get('/new', (c) =>
      ajaxResponse(c.req.raw, { fragments: { editor: editor(draftOfNew({ country: placeIn(c).country })) } }),
    )
    .get('/selected', (c) => open(c, wholeNumber(c.req.query('city'))))
    .get('/:id', (c) => open(c, wholeNumber(c.req.param('id'))))
    .post('/', async (c) => {
      const { store, session } = c.var;
      const { value, fields, messages } = await validateRequest(c.req.raw, RULES);
      const [id, version] = [wholeNumber(fields.get('id')), wholeNumber(fields.get('version'))];
      const [texts, before] = [textsOf((name) => fields.get(name)), textsOf((name) => fields.get(`before.${name}`))];
      // The user may have opened another city by now, so the refusal also shows outside the editor.
      const refuse = (draft: Draft, problems?: AjaxReply['messages']): Promise<Response> =>
        ajaxResponse(c.req.raw, {
          fragments: { editor: editor(draft) },
          headers: toast('warn', `${texts.name.trim() || 'The city'} was not saved.`),
          messages: problems,
          invalid: true,
        });
      const draft: Draft = { texts, base: id ? { id, version, texts: before } : undefined };

      if (!value) return refuse(draft, messages);
      const city = cityFrom(value);
      if ('problems' in city) return refuse(draft, city.problems);
      if (await store.hasTwin(city, id)) return refuse(draft, { name: duplicateOf(city) });
      if (id && !(await store.update(id, version, city, session.name))) {
        const [present, author] = [await store.find(id), await authorFor(c, id)];
        return refuse(present ? afterChange(texts, before, present, author) : afterDeletion(texts, author));
      }
      await office.changed(id ? { updated: [id] } : { added: [await store.add(city)] });
      return ajaxResponse(c.req.raw, {
        fragments: { editor: editor() },
        headers: toast('success', `${id ? 'Saved' : 'Added'} ${city.name}.`),
        // The push brings the rest, but may be down.
        render: ['cities@body'],
      });
    })
    .delete('/:id', async (c) => {
      const { store, session } = c.var;
      const id = wholeNumber(c.req.param('id'));
      const city = await store.find(id);
      const selected = (await c.req.parseBody()).city;
      if (selected && wholeNumber(selected) !== id) {
        const headers = toast('error', 'Nothing was deleted, because the question was about another city. Try again.');
        return ajaxResponse(c.req.raw, { headers });
      }
      const removed = await store.remove(id, wholeNumber(c.req.query('version')), session.name);
      if (removed) await office.changed({ removed: [id] });
      const author = await authorFor(c, id);
      const headers = removed
        ? toast('success', `Deleted ${city?.name}.`)
        : toast(
            'error',
            city
              ? `${city.name} was not deleted: ${author} has just changed it.`
              : `${author} has already deleted that city.`,
          );
      return ajaxResponse(c.req.raw, { headers });
    });
}
