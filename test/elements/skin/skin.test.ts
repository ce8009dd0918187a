import { SKINS } from '../../../src/skins/palettes.js';
import { contrast, rgb } from '../../support/contrast.js';
import {
  $,
  click,
  expect,
  frame,
  inside,
  mockServer,
  once,
  record,
  reports,
  settled,
  show,
  until,
} from '../../support/popups.js';

const PANEL = '<x-panel header="H">Text</x-panel>';
const headerOf = (panel = 'x-panel') => getComputedStyle(inside(panel, '.header'));
const tokenAt = (selector, name) => getComputedStyle($(selector)).getPropertyValue(`--x-${name}`);

describe('the built-in skins', () => {
  it('have the originals’ header colours', async () => {
    const colours = {
      emeraldTown: '#005000',
      blueSky: '#BED6F8',
      wine: '#5D7343',
      japanCherry: '#E8BDBD',
      ruby: '#900000',
      classic: '#4A75B5',
      'deep-marine': '#008894',
    };
    for (const [name, colour] of Object.entries(colours)) {
      await show(`<div data-skin="${name}">${PANEL}</div>`);
      expect(rgb(headerOf().backgroundColor), name).to.eql(rgb(colour));
    }
  });

  // The states that axe does not see: a hovered or a selected row, a border, a focus ring.
  const SURFACES = ['general', 'additional', 'hover', 'select', 'control'].map((each) => `${each}-background`);
  const PAIRS = [
    ...['general-text', 'muted-text', 'general-link', 'accent', 'error', 'caution'].flatMap((ink) =>
      SURFACES.map((surface) => [ink, surface, 4.5]),
    ),
    ['header-text', 'header-background', 4.5],
    ['control-text', 'control-background', 4.5],
    ['accent-text', 'accent', 4.5],
    ['control-border', 'control-background', 3],
    ['control-border', 'general-background', 3],
  ];
  for (const name of Object.keys(SKINS)) {
    it(`${name} has the contrast of WCAG AA, light and dark`, async () => {
      const at = await show(`<div data-skin="${name}"></div>`);
      const weak = ['light', 'dark'].flatMap((scheme) =>
        PAIRS.flatMap(([ink, surface, least]) => {
          const ratio = contrast(...[ink, surface].map((token) => rgb(`var(--x-${token}-color)`, scheme, at)));
          return ratio < least ? `${scheme}: ${ink} on ${surface} is ${ratio.toFixed(2)}` : [];
        }),
      );
      expect(weak).to.eql([]);
    });
  }

  it('nest, keep the density around them, and give way to any rule of the page', async () => {
    await show(
      `<div data-skin="ruby" data-density="compact"><x-panel id="a" header="H"></x-panel><div id="in" data-skin="DEFAULT"><x-panel id="b" header="H"></x-panel></div>
        <section data-skin="wine"><x-panel id="c" header="H"></x-panel></section></div><x-panel id="d" header="H"></x-panel>`,
      'section { --x-header-background-color: rgb(1, 2, 3) }',
    );
    expect(['#a', '#b', '#c'].map((id) => headerOf(id).backgroundColor)).to.eql([
      'rgb(144, 0, 0)',
      headerOf('#d').backgroundColor,
      'rgb(1, 2, 3)',
    ]);
    expect([tokenAt('#in', 'header-accent-color'), $('#b').offsetHeight < $('#d').offsetHeight]).to.eql(['', true]);
  });
});

describe('x-skin', () => {
  it('skins its content, its popups too, and switches at run time', async () => {
    const skin = await show(
      `<x-skin name="ruby">${PANEL}<x-window header="W" open></x-window></x-skin><x-panel id="out" header="H"></x-panel>`,
    );
    const usual = headerOf('#out').backgroundColor;
    expect([headerOf().backgroundColor, headerOf('x-window').backgroundColor]).to.eql([
      'rgb(144, 0, 0)',
      'rgb(144, 0, 0)',
    ]);
    const changed = once(skin, 'skinchange');
    skin.name = 'classic';
    const { detail } = await changed;
    expect([
      detail.name,
      detail.tokens['--x-header-background-color'].includes('#4a75b5'),
      headerOf().backgroundColor,
    ]).to.eql(['classic', true, 'rgb(74, 117, 181)']);
    skin.name = null;
    await settled();
    expect([headerOf().backgroundColor, headerOf('#out').backgroundColor]).to.eql([usual, usual]);
  });

  it('skins the page while it is empty, and no longer once it is gone', async () => {
    const skin = await show(
      `<x-skin name="wine" color-scheme="dark" density="compact"></x-skin>${PANEL}`,
      ':root { color-scheme: light }',
    );
    expect([headerOf().backgroundColor, tokenAt('body', 'control-height')]).to.eql(['rgb(69, 87, 47)', '1.9em']);
    skin.remove();
    expect([headerOf().backgroundColor, tokenAt('body', 'control-height')]).to.eql(['rgb(247, 248, 250)', '2.3em']);
  });

  it('gives content in another scheme its own background, and its floating icons that scheme', async () => {
    const skin = await show(
      '<x-skin color-scheme="dark"><form><input required><x-validator></x-validator><button>Go</button></form></x-skin>',
    );
    await click('button');
    await until(() => $('.x-floating-icon'));
    expect([
      getComputedStyle(skin).backgroundColor,
      getComputedStyle(inside('.x-floating-icon', '.words')).backgroundColor,
    ]).to.eql(['rgb(22, 24, 29)', 'rgb(22, 24, 29)']);
  });

  it('styles native controls as ours with control-skinning, less strongly than a class', async () => {
    await show(
      `<x-skin name="plain" control-skinning><input id="a"><button id="b">B</button><input id="c" class="mine"><x-input-text></x-input-text></x-skin><input id="d">`,
      '.mine { border-radius: 9px }',
    );
    const box = inside('x-input-text', '.box');
    const look = (element) => [element.offsetHeight, getComputedStyle(element).borderTop];
    expect([look($('#a')), $('#b').offsetHeight, getComputedStyle($('#c')).borderRadius]).to.eql([
      look(box),
      box.offsetHeight,
      '9px',
    ]);
    expect($('#d').offsetHeight).to.be.below(box.offsetHeight);
    await show('<x-skin control-skinning></x-skin><input id="d"><x-input-text></x-input-text>');
    expect(look($('#d'))).to.eql(look(inside('x-input-text', '.box')));
  });

  it('names a skin that there is not, and uses its base-skin', async () => {
    await show(`<x-skin name="rubby">${PANEL}</x-skin>`);
    expect(reports().join()).to.include('there is no skin "rubby". There are DEFAULT, plain,');
    await show(`<x-skin name="mine" base-skin="ruby">${PANEL}</x-skin>`);
    expect(headerOf().backgroundColor).to.equal('rgb(144, 0, 0)');
  });
});

describe('a skin’s file', () => {
  /** Shows markup in which `SRC/` is a folder of files, and waits until the first skin has its own. */
  async function load(markup, ...files) {
    const server = mockServer();
    const skin = await show(markup.replaceAll('SRC', server.url));
    const errors = [];
    skin.addEventListener('error', ({ detail }) => errors.push(detail.message.replace(`${server.url}/`, '')));
    const changed = once(skin, 'skinchange');
    const asked = [];
    for (const file of files) {
      const { url, reply } = await server.next();
      asked.push(url.split('/').at(-1));
      await reply(file ?? '', { status: file === undefined ? 404 : 200, encoding: 'latin1' });
    }
    await changed;
    await frame();
    expect(reports()).to.have.length(errors.length);
    return { errors, asked };
  }
  const OWN = `<x-skin src="SRC/own.skin.properties">${PANEL}</x-skin>`;

  it('loads as RichFaces has it, with baseSkin, references, bare sizes and parameters that are of no use here', async () => {
    const { errors } = await load(
      OWN,
      [
        '#Colors, größer',
        'baseSkin=ruby',
        'headerSizeFont=16',
        'generalFamilyFont=Arial, Verdana, sans-serif',
        'headerWeightFont = normal ',
        'panelBorderColor=&headerBackgroundColor',
        'tabBackgroundColor=&trimColor',
        'shadowOpacity=1',
        'gradientType=plain',
        'render.kit=X',
        'tipBorderColor=#{null}',
      ].join('\r\n'),
    );
    const { backgroundColor, fontSize, fontWeight, fontFamily } = headerOf();
    expect([errors, backgroundColor, fontSize, fontWeight, fontFamily]).to.eql([
      [],
      'rgb(144, 0, 0)',
      '16px',
      '400',
      'Arial, Verdana, sans-serif',
    ]);
    expect(getComputedStyle(inside('x-panel', '.frame')).borderTopColor).to.equal('rgb(144, 0, 0)');
    expect(tokenAt('x-panel', 'tab-background-color')).to.equal(tokenAt('x-panel', 'select-background-color'));
  });

  it('names an unknown parameter, a bad colour and a bad reference, and the rest applies', async () => {
    const { errors } = await load(
      OWN,
      'headerBackgroundColor=#12345\nheaderTextColor=blue\nlogoColor=red\npanelBorderColor=&nothing\na=&b\nb=&a\ngeneralSizeFont=#{bean.size}\ntrimColor=red}x-panel{display:none',
    );
    expect(errors.map((each) => each.replace('own.skin.properties: ', ''))).to.eql([
      'headerBackgroundColor=#12345 is no colour, and is left out.',
      'logoColor is no parameter that an element uses. The page has it as --x-logo-color.',
      'panelBorderColor=&nothing refers to a parameter that the skin does not have, and is left out.',
      'a=&b refers to itself, by way of others, and is left out.',
      'b=&a refers to itself, by way of others, and is left out.',
      'generalSizeFont=#{bean.size} is an expression, which only the old server could evaluate, and is left out.',
      'trimColor=red}x-panel{display:none is no colour, and is left out.',
    ]);
    expect([headerOf().color, tokenAt('x-panel', 'logo-color'), $('x-panel').checkVisibility()]).to.eql([
      'rgb(0, 0, 255)',
      'red',
      true,
    ]);
  });

  it('is based on the file beside it, whose references follow what it changes', async () => {
    const { errors, asked } = await load(
      OWN,
      'baseSkin=house\ngeneralLinkColor=rgb(0, 90, 0)',
      'baseSkin=own\nheaderTextColor=&generalLinkColor\ngeneralLinkColor=red',
    );
    expect([asked, headerOf().color]).to.eql([['own.skin.properties', 'house.skin.properties'], 'rgb(0, 90, 0)']);
    expect(errors.join()).to.include('baseSkin=own is left out. It is based on itself');
  });

  it('keeps to the scheme that its colours were chosen for, and makes the accent of its link colour', async () => {
    await load(
      `<x-skin src="SRC/a" color-scheme="dark">${PANEL}</x-skin>`,
      'generalTextColor=#000000\ngeneralLinkColor=#ffcc00',
    );
    const shown = (token) => rgb(`var(--x-${token}-color)`, 'inherit', $('x-skin'));
    expect(['general-background', 'accent', 'accent-text'].map(shown)).to.eql([
      [255, 255, 255],
      [255, 204, 0],
      [0, 0, 0],
    ]);
    await load(OWN, 'generalBackgroundColor=#101010\ngeneralLinkColor=navy');
    expect([contrast(shown('general-text'), shown('general-background')) > 7, shown('accent-text')]).to.eql([
      true,
      [255, 255, 255],
    ]);
  });

  it('gives its name a meaning for data-skin and for other tags, and takes base-skin before its own', async () => {
    await load(
      `<x-skin name="house" src="SRC/a" base-skin="wine" standalone></x-skin><x-panel id="out" header="H"></x-panel>
        <div data-skin="house"><x-panel id="a" header="H"></x-panel></div><x-skin base-skin="house"><x-panel id="b" header="H"></x-panel></x-skin>`,
      'baseSkin=ruby\nheaderWeightFont=300',
    );
    const look = (id) => [headerOf(id).backgroundColor, headerOf(id).fontWeight];
    expect(['#a', '#b', '#out'].map(look)).to.eql([
      ['rgb(93, 115, 67)', '300'],
      ['rgb(93, 115, 67)', '300'],
      ['rgb(247, 248, 250)', '600'],
    ]);
  });

  it('that is missing is named, and one that comes late is dropped', async () => {
    const server = mockServer();
    const skin = await show(`<x-skin src="${server.url}/slow">${PANEL}</x-skin>`);
    const heard = record(skin, 'skinchange error');
    const slow = await server.next();
    skin.src = `${server.url}/none`;
    const none = await server.next();
    await slow.reply('headerBackgroundColor=red');
    await none.reply('', { status: 404 });
    await until(() => heard.length);
    expect([heard, headerOf().backgroundColor]).to.eql([['error'], 'rgb(247, 248, 250)']);
    expect(reports().join()).to.include('/none could not be read. The server answered with status 404.');
  });
});
