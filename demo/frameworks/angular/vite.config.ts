// An application made with the Angular CLI needs none of this. Here Vite takes the same two steps: it compiles the
// application ahead of time, and links the libraries, Facetry's among them.
import { createCompilerHost, formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { needsLinking } from '@angular/compiler-cli/linker';
import linker from '@angular/compiler-cli/linker/babel';
import { createRequire } from 'node:module';
import { defineConfig, normalizePath, type Plugin } from 'vite';

// The Babel that the linker is made for.
const babel = createRequire(import.meta.resolve('@angular/compiler-cli'))('@babel/core') as {
  transformAsync(code: string, options: object): Promise<{ code: string }>;
};

/** The JavaScript of each source file. Throws on an error of type, also in a template. */
function compile(project: string): Map<string, string> {
  const { rootNames, options } = readConfiguration(project);
  const host = createCompilerHost({ options });
  const emitted = new Map<string, string>();
  host.writeFile = (path, text) => void emitted.set(normalizePath(path).replace(/js$/, 'ts'), text);
  const { diagnostics } = performCompilation({ rootNames, options, host });
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
  return emitted;
}

function angular(): Plugin {
  let root = '';
  let compiled: Map<string, string> | undefined;
  return {
    name: 'angular',
    configResolved: (config) => void (root = config.root),
    hotUpdate({ server }) {
      compiled = undefined;
      this.environment.moduleGraph.invalidateAll();
      server.ws.send({ type: 'full-reload' });
    },
    load: (id) => (id.endsWith('.ts') ? (compiled ??= compile(root)).get(id) : undefined),
    async transform(code, id) {
      const filename = id.split('?')[0]!;
      if (!/\.m?js$/.test(filename) || !needsLinking(filename, code)) return undefined;
      const options = { filename, plugins: [linker], configFile: false, babelrc: false, compact: false };
      return { code: (await babel.transformAsync(code, options)).code, map: null };
    },
  };
}

export default defineConfig({
  plugins: [angular()],
  optimizeDeps: { exclude: ['@angular/common', '@angular/core', '@angular/forms', '@angular/platform-browser'] },
});
