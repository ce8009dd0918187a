import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../support/free-port.js';
import { until } from '../support/streams.js';

const run = promisify(execFile);

/** Debian's packages are installed for this Python, which may not be the first one on the path. */
const PYTHON = '/usr/bin/python3';
const CREATE_DJANGO_USER = `
import os
from django.contrib.auth.models import User
User.objects.create_user("clerk", password=os.environ["CLERK_PASSWORD"])`;

export const PASSWORD = randomBytes(8).toString('hex');

/**
 * How each application is set up and started. `revokeLogin` is the SQL that signs the user out and leaves the page's
 * CSRF token valid, so that the next request is redirected to the login page.
 */
const FRAMEWORKS = {
  Django: {
    env: { SECRET_KEY: randomBytes(32).toString('hex') },
    setUp: [
      [PYTHON, 'manage.py', 'migrate'],
      [PYTHON, 'manage.py', 'shell', '--command', CREATE_DJANGO_USER],
    ],
    serve: (address) => [PYTHON, 'manage.py', 'runserver', '--noreload', '--insecure', address],
    revokeLogin: 'delete from django_session',
  },
  Rails: {
    env: { RAILS_ENV: 'production', SECRET_KEY_BASE: randomBytes(32).toString('hex') },
    setUp: [['rake', 'db:migrate', 'db:seed']],
    serve: (address) => ['puma', '--bind', `tcp://${address}`],
    revokeLogin: 'delete from sessions',
  },
  Laravel: {
    env: { APP_KEY: `base64:${randomBytes(32).toString('base64')}` },
    folders: ['bootstrap/cache', 'storage/views'],
    setUp: [['php', 'artisan', 'migrate', '--seed', '--force']],
    serve: (address) => ['php', '-S', address, '-t', 'public'],
    // Laravel keeps the token in the session, so the session stays and its user is gone.
    revokeLogin: 'update users set id = id + 1',
  },
};

export const FRAMEWORK_NAMES = Object.keys(FRAMEWORKS);

/** Runs a copy of one application in a temporary folder, which also takes its database, logs and caches. */
export class Application {
  origin;
  /** What the server has printed, which includes the exceptions behind its 500s. */
  output = '';
  #name;
  #framework;
  #folder;
  #server;
  #closed;

  constructor(name) {
    this.#name = name;
    this.#framework = FRAMEWORKS[name];
  }

  async start() {
    const { env, folders = [], setUp, serve } = this.#framework;
    const cwd = mkdtempSync(join(tmpdir(), 'facetry-app-'));
    this.#folder = cwd;
    cpSync(join('test/apps', this.#name.toLowerCase()), cwd, { recursive: true });
    cpSync(process.env.FACETRY_CDN ?? 'dist/cdn', join(cwd, 'public/facetry'), { recursive: true });
    for (const folder of folders) mkdirSync(join(cwd, folder), { recursive: true });
    writeFileSync(join(cwd, 'db.sqlite3'), '');

    // The applications get no DATABASE_URL or other setting from the developer's shell.
    const options = {
      cwd,
      env: { PATH: process.env.PATH, HOME: cwd, LANG: 'C.UTF-8', CLERK_PASSWORD: PASSWORD, ...env },
    };
    for (const [command, ...args] of setUp) await run(command, args, options);

    const address = `127.0.0.1:${await freePort()}`;
    this.origin = `http://${address}`;
    const [command, ...args] = serve(address);
    this.#server = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [this.#server.stdout, this.#server.stderr]) stream.on('data', (text) => (this.output += text));
    await once(this.#server, 'spawn');
    this.#closed = once(this.#server, 'close');
    await until(() => {
      if (this.#server.exitCode !== null) throw new Error(`${this.#name} did not start:\n${this.output}`);
      return fetch(`${this.origin}/login`).catch(() => false);
    });
  }

  async stop() {
    this.#server?.kill('SIGKILL');
    await this.#closed;
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  /** Runs SQL on the application's database, and returns the rows. */
  async sql(statements) {
    const database = join(this.#folder, 'db.sqlite3');
    const { stdout } = await run('sqlite3', ['-json', '-cmd', '.timeout 5000', database, statements]);
    return JSON.parse(stdout || '[]');
  }

  revokeLogin() {
    return this.sql(this.#framework.revokeLogin);
  }

  /** Submits the login form without a browser, which is quicker, and returns the cookies of the new session. */
  async signIn() {
    const cookies = new Map();
    const request = async (options) => {
      const Cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
      const response = await fetch(`${this.origin}/login`, { ...options, headers: { Cookie }, redirect: 'manual' });
      for (const line of response.headers.getSetCookie()) cookies.set(...line.match(/^(.+?)=([^;]*)/).slice(1));
      return response;
    };
    const form = await (await request()).text();
    const token = /name="(csrfmiddlewaretoken|authenticity_token|_token)" value="(.+?)"/.exec(form);
    if (!token) throw new Error(`${this.#name} served no login form:\n${this.output}`);
    const body = new URLSearchParams({ [token[1]]: token[2], username: 'clerk', password: PASSWORD });
    const { status, headers } = await request({ method: 'POST', body });
    if (!headers.get('Location')?.endsWith('/products')) throw new Error(`${this.#name} refused the login: ${status}.`);
    return [...cookies].map(([name, value]) => ({ name, value, domain: '127.0.0.1', path: '/' }));
  }
}
