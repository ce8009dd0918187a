const byId = (id) => document.getElementById(id);

byId('by-country')?.addEventListener('pointselect', ({ detail }) => byId('places').filter('country', detail.x));

for (const chart of document.querySelectorAll('#series x-chart')) {
  chart.addEventListener('pointselect', ({ detail: { label, series, y } }) => {
    byId('chosen').value = `You chose ${label}, ${series}: ${y}.`;
  });
}

byId('level')?.addEventListener('input', ({ target }) => {
  for (const meter of byId('levels').children) meter.value = target.value;
});

if (byId('drawn')) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 90 });
  const draw = () => {
    const pen = canvas.getContext('2d');
    pen.fillStyle = '#222947';
    pen.fillRect(0, 0, 160, 90);
    pen.fillStyle = '#8fa2ff';
    for (let x = 12; x < 150; x += 14) pen.fillRect(x, 80, 10, -10 - Math.random() * 60);
  };
  draw();
  byId('drawn').data = canvas;
  byId('refresh').addEventListener('click', () => {
    draw();
    for (const id of ['clock', 'drawn']) byId(id).refresh();
  });
}
