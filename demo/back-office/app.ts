import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getCookie, setCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import {
  ajaxExpired,
  ajaxResponse,
  readAjaxRequest,
  RequestError,
  TableQueryError,
  type AjaxReply,
} from '../../src/server/index.js';
import { cities as allCities, type City } from '../cities.js';
import { cityRoutes, wholeNumber } from './city-routes.js';
import { dataRoutes, placeIn } from './data-routes.js';
import { gridRoutes } from './grid-routes.js';
import type { ImportJob } from './import-job.js';
import { importResult, MAX_FILE_BYTES } from './import-panel.js';
import { importRoutes } from './import-routes.js';
import { Office, type Env } from './office.js';
import { page, tree } from './page.js';
import * as parts from './parts.js';
import { EVERYWHERE, findPlace } from './places.js';
import { hasToken, Sessions, type Session } from './sessions.js';

export interface BackOfficeOptions {
  /** What the database starts with. By default, all the cities of GeoNames. */
  cities?: readonly City[];
  /** Minutes without any action after which a session ends. */
  idleMinutes?: number;
  /** The clock of the sessions, in milliseconds. */
  now?: () => number;
}

const COOKIE = 'office';
/** This cookie has the country that was chosen last, which the page starts with. */
const COUNTRY_COOKIE = 'office-country';

/** The reads that a page also makes with no user at it. */
const REPEATED = /^\/office\/(data|imports)\//;
const UNATTENDED = /^\/office\/(push|changes)$/;

/**
 * A back office for cities, with a database of its own. Its page is `/`, and all else is under `/office/`. It expects
 * Facetry at `/facetry/`, and the project's root as the working directory.
 */
export function backOffice({
  cities = allCities,
  idleMinutes = 20,
  now = Date.now,
}: BackOfficeOptions = {}): Hono<Env> {
  const office = new Office(cities);
  const sessions = new Sessions(idleMinutes * 60_000, now, (ended) => office.hub.disconnect((each) => each === ended));
  const imports = new Map<string, ImportJob>();

  /** The visitor's session or, if there is none, a new one as a guest. */
  const signIn = (c: Context): Session => {
    const session = sessions.find(getCookie(c, COOKIE)) ?? sessions.start();
    sessions.touch(session);
    setCookie(c, COOKIE, session.id, { httpOnly: true, sameSite: 'Lax' });
    c.header('Cache-Control', 'no-store');
    return session;
  };

  /** The fragments of `LIVE`. The table and the tree need none, since they load their own rows. */
  const live = async (selected: unknown): Promise<AjaxReply['fragments']> => ({
    revision: parts.revisionField(office.revision),
    actions: parts.actions(await (await office.store).find(wholeNumber(selected))),
  });

  return new Hono<Env>()
    .get('/', (c) => {
      const place = findPlace(getCookie(c, COUNTRY_COOKIE)) ?? EVERYWHERE;
      return c.html(String(page(signIn(c), office.revision, place)));
    })
    .get(
      '/office/:file{[\\w-]+\\.(?:css|js|svg|csv)}',
      serveStatic({ root: 'demo/back-office/public', rewriteRequestPath: (path) => path.slice('/office'.length) }),
    )
    .use('/office/*', bodyLimit({ maxSize: MAX_FILE_BYTES + 10_000 }))
    .post('/office/session', async (c) => {
      // There is no token yet. Another site cannot send this header without asking first, and would be refused.
      if (!readAjaxRequest(c.req.raw)) return c.text('Sign in from the page.', 403);
      const fields = await c.req.parseBody();
      const session = signIn(c);
      const fragments = {
        ...(await live(fields.city)),
        token: parts.tokenTag(session),
        user: parts.userName(session),
        push: parts.push,
        'import-result': importResult(imports.get(String(fields.import))),
      };
      return ajaxResponse(c.req.raw, { fragments, headers: c.res.headers });
    })
    .use('/office/*', async (c, next) => {
      const { method, path, url } = c.req;
      const session = sessions.find(getCookie(c, COOKIE));
      // After a sign-in in another tab, this one has the new cookie and the old token. Signing in again mends that.
      if (!session || (method !== 'GET' && !hasToken(session, c.req.header('X-CSRF-Token')))) return ajaxExpired();
      if (method === 'GET' && REPEATED.test(path)) sessions.read(session, url);
      else if (!UNATTENDED.test(path)) sessions.touch(session);
      c.set('session', session);
      c.set('store', await office.store);
      return next();
    })
    .delete('/office/session', (c) => (sessions.end(c.var.session), ajaxExpired()))
    .get('/office/push', (c) => office.hub.eventStream(c.req.raw, c.var.session))
    .get('/office/changes', async (c) => {
      const upToDate = c.req.query('revision') === String(office.revision);
      return ajaxResponse(c.req.raw, upToDate ? {} : { fragments: await live(c.req.query('city')) });
    })
    .get('/office/actions', async (c) => ajaxResponse(c.req.raw, { fragments: await live(c.req.query('city')) }))
    .get('/office/view', (c) => {
      const place = placeIn(c);
      const fragments = { heading: parts.heading(place), cities: parts.table(place), charts: parts.charts(place) };
      setCookie(c, COUNTRY_COOKIE, place.country ?? EVERYWHERE.key, { httpOnly: true, sameSite: 'Lax' });
      return ajaxResponse(c.req.raw, { fragments, headers: c.res.headers });
    })
    .get('/office/tree', (c) =>
      ajaxResponse(c.req.raw, { fragments: { places: tree(placeIn(c), c.req.query('find')) } }),
    )
    .route('/office/data', dataRoutes)
    .route('/office/cities', cityRoutes(office))
    .route('/office/grid', gridRoutes(office))
    .route('/office/imports', importRoutes(office, imports))
    .onError((error, c) => {
      if (error instanceof HTTPException) return error.getResponse();
      if (error instanceof RequestError || error instanceof TableQueryError)
        return Response.json({ error: error.message }, { status: error.status });
      console.error(error);
      return c.text('The server has failed.', 500);
    });
}
