import { provide } from '../../../src/index.js';
import {
  $,
  BOXES,
  centreOf,
  click,
  details,
  dragTo,
  expect,
  frame,
  grab,
  indicator,
  mockServer,
  moveTo,
  pairs,
  press,
  record,
  release,
  reports,
  said,
  settled,
  show,
  source,
  target,
  until,
} from '../../support/drag.js';

const A = source('a', 'type="t" drag-value="A"');
const ZONE = target('zone', 'accepted-types="t" drop-value="Z"');

describe('dragging with the mouse', () => {
  it('fires dragstart, drop and dragend, none of which bubbles, and no native drag or click', async () => {
    await show(
      `<div id="all"><a id="a" class="box" href="#gone">Link<x-drag-source type="t"></x-drag-source></a>${ZONE}</div>`,
      BOXES,
    );
    const bubbled = record($('#all'), 'dragstart drop dragend drag click');
    const own = [record($('x-drag-source'), 'dragstart dragend'), record($('x-drop-target'), 'drop')];
    await dragTo('#a', '#zone');
    await said('Dropped Link on zone.');
    await grab('#a');
    await release('#a');
    expect([bubbled, location.hash]).to.eql([[], '']);
    expect(own).to.eql([['dragstart', 'dragend', 'dragstart', 'dragend'], ['drop']]);
  });

  it('leaves a click a click, and a field a field', async () => {
    await show(source('a', 'type="t"', '<button>Go</button><input value="some words here">'), BOXES);
    const [clicks, starts] = [record($('button'), 'click'), details('dragstart')];
    await click('button');
    const { left, top } = $('input').getBoundingClientRect();
    await dragTo([left + 3, top + 8].map(Math.round), [left + 140, top + 8]);
    expect($('input').selectionEnd - $('input').selectionStart).to.be.above(5);
    await press('Control+x', 'Space');
    expect([clicks, starts, $('input').value]).to.eql([['click'], [], ' ']);
  });

  it('is cancelled by Escape, with no drop or click at the release', async () => {
    await show(`<div id="all">${A}${ZONE}</div>`, BOXES);
    const [drops, clicks] = [details(), record($('#all'), 'click')];
    await grab('#a');
    await moveTo('#zone');
    await press('Escape');
    expect(indicator()).to.equal(null);
    await release();
    await said('a was not moved.');
    expect([drops, clicks]).to.eql([[], []]);
  });

  it('is refused by the inline forms, and by disabled', async () => {
    const server = mockServer();
    await show(
      source('a', 'type="t" ondragstart="return false"') +
        target('zone', `accepted-types="t" url="${server.url}" ondrop="this.title += event.detail.type; return false"`),
      BOXES,
    );
    const ends = details('dragend');
    await grab('#a');
    expect(indicator()).to.equal(null);
    await release('#zone');
    getSelection().removeAllRanges();
    $('x-drag-source').removeAttribute('ondragstart');
    await dragTo('#a', '#zone');
    $('x-drop-target').disabled = true;
    await dragTo('#a', '#zone');
    // A drag looks after the focus a frame after its end, and would give the disabled source a tabindex for that.
    await frame();
    $('x-drag-source').disabled = true;
    await dragTo('#a', '#zone');
    expect([$('x-drop-target').title, ends.map(({ dropped }) => dropped), await server.count()]).to.eql([
      't',
      [false, false],
      0,
    ]);
    expect($('#a').getAttributeNames()).to.eql(['class', 'id']);
  });

  it("does not take the browser's own drop for one of its own", async () => {
    await show(A + target('zone', 'accepted-types="@all" ondrop="this.title = 1"'), BOXES);
    $('#zone').dispatchEvent(new DragEvent('drop', { bubbles: true }));
    expect($('x-drop-target').title).to.equal('');
  });

  it('drops on the innermost target that accepts', async () => {
    await show(
      `${A}<div id="outer">${ZONE}${target('other', 'accepted-types="u"')}<x-drop-target accepted-types="@all" drop-value='{"n":1}'></x-drop-target></div>`,
      BOXES,
    );
    const drops = details();
    await dragTo('#a', '#zone');
    await dragTo('#a', '#other');
    expect(pairs(drops)).to.eql([
      ['A', 'Z'],
      ['A', { n: 1 }],
    ]);
  });

  it("keeps a user's words as text, and names a value that JSON cannot hold", async () => {
    const server = mockServer();
    provide({ secret: 'no' });
    await show(
      source('a', 'type="t" drag-value="my #{secret}" drag-indicator="none"') +
        target('zone', `accepted-types="t" url="${server.url}"`),
      BOXES,
    );
    await dragTo('#a', '#zone');
    expect((await server.answer('', { status: 204 }, $('x-drop-target'))).body).to.equal(
      'dragValue=my+%23%7Bsecret%7D',
    );
    expect(reports().join()).to.include('no <x-drag-indicator> has the id "none"');
    const loop = {};
    $('x-drag-source').dragValue = Object.assign(loop, { loop });
    await dragTo('#a', '#zone');
    expect(reports().join()).to.include('dragValue cannot be sent as JSON');
    expect(await server.count()).to.equal(1);
  });

  it('follows an element that comes later or is replaced, and gives it back as it was', async () => {
    const stage = (await show(`<x-drag-source for="late" type="t"></x-drag-source>${ZONE}`, BOXES)).parentNode;
    stage.insertAdjacentHTML('beforeend', '<div id="late" class="box">First</div>');
    await until(() => $('#late').tabIndex === 0);
    $('#late').outerHTML = '<div id="late" class="box" tabindex="-1">Second</div>';
    await dragTo('#late', '#zone');
    await said('Dropped Second on zone.');
    $('x-drag-source').remove();
    await settled();
    expect($('#late').outerHTML).to.equal('<div id="late" class="box" tabindex="-1">Second</div>');
  });

  it('names a for that finds nothing', async () => {
    await show('<x-drag-source for="@row"></x-drag-source><x-drop-target for="nowhere"></x-drop-target>');
    const heard = [];
    await until(() => heard.push(...reports()) > 1);
    expect(heard.join()).to.include('needs a table row').and.include('"nowhere"');
  });

  it('ends when the page that it began in is gone', async () => {
    await show(A + ZONE, BOXES);
    await grab('#a');
    await show('<p>Next</p>');
    expect(indicator()).to.equal(null);
    await release();
  });

  it('scrolls the page at its edge', async () => {
    await show(
      `${A}<div class="gap"></div>${ZONE}<div class="end"></div>`,
      `${BOXES} .gap { height: 110vh } .end { height: 80px }`,
    );
    const drops = details();
    await grab('#a');
    await moveTo([100, innerHeight - 2]);
    await until(() => scrollY + innerHeight >= document.documentElement.scrollHeight - 1);
    await release('#zone');
    expect(pairs(drops)).to.eql([['A', 'Z']]);
  });

  it('scrolls a box sideways from right to left, with the indicator on the other side', async () => {
    await show(
      `<div dir="rtl" id="strip"><div class="wide">${A}</div></div>`,
      `${BOXES} #strip { overflow: auto; width: 500px } .wide { width: 900px }`,
    );
    await grab('#a');
    expect(indicator().getBoundingClientRect().right).to.be.below(centreOf($('#a'))[0] + 8);
    await moveTo([$('#strip').getBoundingClientRect().left + 3, centreOf($('#a'))[1]]);
    await until(() => $('#strip').scrollLeft < -100);
    await release();
  });

  it('works inside a modal panel, which Escape leaves open, and reaches nothing behind it', async () => {
    await show(
      `<div id="behind"><x-drop-target accepted-types="t"></x-drop-target><x-modal-panel id="m" header="Sort">${A}${ZONE}</x-modal-panel></div>`,
      BOXES,
    );
    $('#m').show();
    await settled();
    await Promise.all(
      $('#m')
        .shadowRoot.getAnimations()
        .map(({ finished }) => finished),
    );
    const drops = details();
    await grab('#a');
    expect([!!indicator(), $('#behind').className]).to.eql([true, '']);
    await press('Escape');
    await release();
    await dragTo('#a', [5, 5]);
    await dragTo('#a', '#zone');
    $('#a').focus();
    await press('Space', 'Escape', 'Space', 'ArrowUp', 'Enter');
    expect([pairs(drops), $('#m').isVisible()]).to.eql([
      [
        ['A', 'Z'],
        ['A', 'Z'],
      ],
      true,
    ]);
  });

  it('adds as many listeners to the document for a thousand sources as for one, and takes them away', async () => {
    await show('');
    await frame();
    let count = 0;
    for (const each of [document, window])
      for (const [name, change] of [
        ['addEventListener', 1],
        ['removeEventListener', -1],
      ])
        each[name] = (...given) => ((count += change), EventTarget.prototype[name].apply(each, given));
    const counts = [];
    try {
      for (const length of [1, 1000, 0]) {
        await show('<p>x<x-drag-source type="t"></x-drag-source></p>'.repeat(length));
        counts.push(count);
      }
    } finally {
      for (const each of [document, window])
        for (const name of ['addEventListener', 'removeEventListener']) delete each[name];
    }
    expect(counts).to.eql([2, 2, 0]);
  });
});
