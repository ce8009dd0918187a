// The three frameworks with their compilers, so that a test can write its own template.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import 'facetry';
import { FacetryValueAccessor } from 'facetry/angular';
import { createElement, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { createApp, createSSRApp, reactive } from 'vue/dist/vue.esm-bundler.js';

/** Angular takes two components that differ only in their bindings for one. */
let runs = 0;

const main = () => document.querySelector('main');

/** Makes `unmount()` end an application and leave the page ready for the next. */
function endWith(end) {
  window.unmount = () => {
    end();
    main()?.remove();
    document.body.prepend(document.createElement('main'));
  };
}

/** Each mounts an application, whose state is then `model()` and is changed by `set(value)`. */
const mount = {
  vue(template, value, more, hydrates) {
    const state = reactive({ value, ...more });
    const app = (hydrates ? createSSRApp : createApp)({ template, setup: () => ({ state }) });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
    app.mount(main());
    endWith(() => app.unmount());
    Object.assign(window, { state, model: () => state.value, set: (next) => void (state.value = next) });
  },

  react(draw, initial, hydrates) {
    const app = createElement(() => {
      const [value, set] = useState(initial);
      Object.assign(window, { model: () => value, set });
      return draw(value, set);
    });
    const root = hydrates ? hydrateRoot(main(), app) : createRoot(main());
    if (!hydrates) root.render(app);
    endWith(() => root.unmount());
  },

  async angular(template, initial, options) {
    const [value, control] = [signal(initial), new FormControl(initial, options)];
    const imports = [FormsModule, ReactiveFormsModule, FacetryValueAccessor];
    class App {
      value = value;
      control = control;
    }
    const app = await bootstrapApplication(
      Component({
        selector: 'main',
        host: { 'data-run': String(++runs) },
        template,
        imports,
        schemas: [CUSTOM_ELEMENTS_SCHEMA],
      })(App),
    );
    endWith(() => app.destroy());
    const hasControl = template.includes('[formControl]');
    Object.assign(window, {
      control,
      value,
      model: () => (hasControl ? control.value : value()),
      set: (next) => (hasControl ? control.setValue(next) : value.set(next)),
    });
  },
};

// The loader of the tests wraps each named function in `__name`, also one that is sent to the page.
Object.assign(window, { mount, h: createElement, __name: (each) => each });
