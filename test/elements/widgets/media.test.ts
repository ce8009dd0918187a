import { $, expect, inside, mockServer, once, reports, settled, show, textOf, until } from '../../support/popups.js';

function painted(color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 40, 20);
  return canvas;
}

const RED = painted('red').toDataURL();
const BASE64 = RED.split(',')[1];
const BYTES = Uint8Array.from(atob(BASE64), (each) => each.charCodeAt(0));
const GIF = 'R0lGODlhAQABAIAAAAD/AAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"/>';

const pixel = (host) => String(inside(host, 'canvas').getContext('2d').getImageData(0, 0, 1, 1).data);

describe('x-dynamic-image', () => {
  const forms = {
    bytes: BYTES,
    buffer: BYTES.buffer,
    list: [...BYTES],
    Blob: new Blob([BYTES]),
    base64: BASE64,
    address: RED,
    'percent-encoded address': `data:image/png,${[...BYTES].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')}`,
  };
  for (const [name, data] of Object.entries(forms)) {
    it(`shows data given as ${name}`, async () => {
      const image = await show('<x-dynamic-image alt="Red" width="80"></x-dynamic-image>');
      image.data = data;
      await once(image, 'load');
      expect([pixel(image), image.offsetWidth, image.offsetHeight]).to.eql(['255,0,0,255', 80, 40]);
      await expect(image).to.be.accessible();
    });
  }

  it('shows a canvas as it is at each refresh', async () => {
    const image = await show('<x-dynamic-image height="60"></x-dynamic-image>');
    const canvas = (image.data = painted('blue'));
    await once(image, 'load');
    expect([image.offsetWidth, image.offsetHeight]).to.eql([120, 60]);
    canvas.getContext('2d').drawImage(painted('lime'), 0, 0);
    image.refresh();
    await once(image, 'load');
    expect(pixel(image)).to.equal('0,255,0,255');
  });

  it('draws the pixels where the policy forbids a blob: address, and gives SVG no address of this origin', async () => {
    const image = await show(`<x-dynamic-image data="${GIF}"></x-dynamic-image>`);
    await once(image, 'load');
    expect(pixel(image)).to.equal('0,255,0,255');
    Object.assign(image, { data: btoa(SVG), mimeType: 'image/svg+xml' });
    await once(image, 'load');
    expect(inside(image, 'img').src).to.match(/^data:image\/svg/);
  });

  it('gets src past the cache on refresh, and says when it fails', async () => {
    const server = mockServer();
    const image = await show(`<x-dynamic-image src="${server.url}?a=b%20c" alt="Plan"></x-dynamic-image>`);
    const loaded = once(image, 'load');
    await (
      await server.next()
    ).reply(SVG, { headers: { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=999' } });
    await loaded;
    image.refresh();
    const again = await server.next();
    expect(again.url).to.match(/\?a=b%20c&_=\w+$/);
    await again.reply('', { status: 500 });
    await until(() => image.matches(':state(error)'));
    expect(textOf(image.shadowRoot)).to.equal('Plan This could not be shown.');
  });

  it('names data that is not base64', async () => {
    const image = await show('<x-dynamic-image data="/logo.png"></x-dynamic-image>');
    await until(() => image.matches(':state(error)'));
    expect(reports()).to.eql(['<x-dynamic-image>: data is not base64. An address belongs in src.']);
  });
});

describe('x-media-output', () => {
  const shown = async (selector) => (
    await until(() => inside('x-media-output', selector)),
    inside('x-media-output', selector)
  );

  for (const element of ['img', 'audio', 'video', 'object', 'a']) {
    it(`shows src in <${element}>, and refuses an address that is script`, async () => {
      const server = mockServer();
      const media = await show(`<x-media-output element="${element}" src="${server.url}" alt="Clip"></x-media-output>`);
      const native = await shown(element);
      expect(native.src ?? native.href ?? native.data).to.equal(location.origin + server.url);
      if (element !== 'a') await (await server.next()).reply(SVG, { headers: { 'Content-Type': 'image/svg+xml' } });
      media.src = ' java\tscript:void 0';
      await until(() => reports().join().includes('is refused'));
      await settled();
      expect(inside(media, element)).to.be.null;
    });
  }

  it('links to data as a download, and revokes each address that it is done with', async () => {
    const { revokeObjectURL } = URL;
    const revoked = [];
    URL.revokeObjectURL = (address) => (revoked.push(address), revokeObjectURL(address));
    try {
      const media = await show(
        '<x-media-output element="a" data="SGk=" mime-type="text/plain" file-name="hi.txt">Save</x-media-output>',
      );
      const { href: first, download } = await shown('a');
      expect([first.slice(0, 5), download]).to.eql(['blob:', 'hi.txt']);
      await expect(media).to.be.accessible();
      media.data = 'SG8=';
      await until(() => inside(media, 'a').href !== first);
      const second = inside(media, 'a').href;
      const around = media.parentElement;
      media.remove();
      await until(() => String(revoked) === String([first, second]));
      around.append(media);
      await until(() => inside(media, 'a') && !revoked.includes(inside(media, 'a').href));
    } finally {
      URL.revokeObjectURL = revokeObjectURL;
    }
  });

  it('is never a script, and embeds no data that could hold one', async () => {
    await show('<x-media-output element="script"></x-media-output>');
    expect(reports().join()).to.include('Use one of img, audio, video, a, object');
    await show('<x-media-output element="object" src="data:text/html,<p>Hi"></x-media-output>');
    await until(() => $('x-media-output').matches(':state(error)'));
    expect(reports().join()).to.include('and not "text/html"');
  });
});
