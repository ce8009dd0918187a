import { Hono } from 'hono';
import { ajaxResponse, CsvError } from '../../src/server/index.js';
import { ImportJob } from './import-job.js';
import { importResult, unreadableFile } from './import-panel.js';
import type { Env, Office } from './office.js';

/** The imports whose reports are kept. */
const KEPT = 20;

export const importRoutes = (office: Office, jobs: Map<string, ImportJob>): Hono<Env> =>
  new Hono<Env>()
    .post('/', async (c) => {
      const { file, decimal } = await c.req.parseBody().catch(() => ({}) as Record<string, unknown>);
      if (!(file instanceof File)) return c.text('The request has no file.', 400);
      try {
        const bytes = new Uint8Array(await file.arrayBuffer());
        const job = new ImportJob(file.name, bytes, decimal === '.' || decimal === ',' ? decimal : undefined);
        jobs.set(job.id, job);
        if (jobs.size > KEPT) jobs.delete(jobs.keys().next().value!);
        void job.run(office);
        return await ajaxResponse(c.req.raw, { fragments: { 'import-result': importResult(job) } });
      } catch (error) {
        if (!(error instanceof CsvError)) throw error;
        const fragments = { 'import-result': unreadableFile(file.name, error.message) };
        return ajaxResponse(c.req.raw, { fragments, invalid: true });
      }
    })
    .get('/:id', (c) =>
      ajaxResponse(c.req.raw, { fragments: { 'import-result': importResult(jobs.get(c.req.param('id'))) } }),
    )
    .get('/:id/refused', (c) => {
      const job = jobs.get(c.req.param('id'));
      return job ? c.json(job.refused) : c.json({ error: 'This report is no longer kept.' }, 404);
    });
