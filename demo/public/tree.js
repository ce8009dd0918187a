const world = document.getElementById('world');
const controls = document.getElementById('world-controls');

for (const type of ['input', 'click']) controls.addEventListener(type, () => (world.src = '/api/all-places'));
controls.addEventListener('input', ({ target }) => (world.filterText = target.value));
