import { $, boxOf, expect, inside, reports, settled, show, textOf, until } from '../../support/popups.js';

describe('x-graphic-text', () => {
  const fits = (host) => {
    const [room, text] = [inside(host, '.room'), inside(host, '.text')].map(boxOf);
    return (
      room.width > 0 && ['left', 'top', 'right', 'bottom'].every((side) => Math.abs(room[side] - text[side]) < 0.5)
    );
  };

  for (const direction of [0, 30, 90, 135, -60, 270]) {
    it(`takes the room of its text at ${direction} degrees`, async () => {
      const host = await show(`<x-graphic-text value="<b>Quarterly</b>" direction="${direction}"></x-graphic-text>`);
      expect([fits(host), textOf(host.shadowRoot)]).to.eql([true, '<b>Quarterly</b>']);
      expect(boxOf(host).width).to.be.closeTo(boxOf(inside(host, '.text')).width, 0.5);
    });
  }

  it('reads upward at 90 degrees, and follows its content and its font', async () => {
    const host = await show('<x-graphic-text direction="90"><i>First</i> <b>last</b></x-graphic-text>');
    expect(boxOf('i').top).to.be.above(boxOf('b').top);
    const { height } = boxOf(host);
    host.style.fontSize = '3em';
    await until(() => fits(host) && boxOf(host).height > 2 * height);
    await expect(host).to.be.accessible();
  });
});

describe('x-level-indicator', () => {
  const meter = () => inside('x-level-indicator', '[role=meter]');
  const styleOf = (selector) => getComputedStyle($(selector, meter()));

  it('is a meter with a name, and a value within its range', async () => {
    const host = await show('<x-level-indicator label="Disk" value="0.625"></x-level-indicator>');
    const told = () => [meter().ariaLabel, meter().ariaValueNow, meter().ariaValueText];
    expect([told(), textOf(meter())]).to.eql([['Disk', '0.625', '63%'], 'Disk 63%']);
    await expect(host).to.be.accessible();
    Object.assign(host, { value: 7, label: undefined });
    await settled();
    expect(told()).to.eql(['Level', '1', '100%']);
  });

  it('colours its zones, and dims what is above the level', async () => {
    await show(`<x-level-indicator value="0.3" segment-size="0" colors="light-dark(rgb(0 255 0), lime), rgb(255 0 0)" transition-levels="0.7"
      inactive-segment-intensity="0.5"></x-level-indicator>`);
    expect(styleOf('.fill').backgroundImage).to.match(/to right, rgb\(0, 255, 0\).* 70%, rgb\(255, 0, 0\)/);
    expect([styleOf('.track').opacity, styleOf('.fill').maskImage.includes('30%')]).to.eql(['0.5', true]);
  });

  it('starts green where it has zones, also if the accent is red', async () => {
    await show('<x-level-indicator data-skin="ruby" value="0.3" transition-levels="0.7"></x-level-indicator>');
    expect(styleOf('.fill').backgroundImage).to.match(/to right, rgb\(26, 127, 75\)/);
  });

  for (const [attributes, toward] of [
    ['dir="rtl"', 'to left'],
    ['fill-direction="fromEnd"', 'to left'],
    ['orientation="vertical"', 'to top'],
  ]) {
    it(`fills ${toward} with ${attributes}, in whole segments`, async () => {
      await show(`<x-level-indicator value="0.5" segment-size="9" ${attributes}></x-level-indicator>`);
      expect(styleOf('.fill').maskImage).to.include(toward);
      const { width, height } = boxOf($('.segments', meter()));
      expect([Math.max(width, height) % 11, height > width]).to.eql([0, toward === 'to top']);
    });
  }

  it('names a colour or a level that makes no sense', async () => {
    await show('<x-level-indicator colors="lime rde" transition-levels="50"></x-level-indicator>');
    expect(reports().join()).to.match(/a CSS colour.*a number from 0 to 1/);
  });
});
