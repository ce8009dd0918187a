const CALM_FRAMES = 6;

const root = document.documentElement;
const main = document.querySelector('main');

function followAppearance() {
  const fields = document.querySelectorAll('.appearance [name]');
  const show = () => {
    for (const field of fields) field.value = root.dataset[field.getAttribute('name')];
  };
  show();
  new MutationObserver(show).observe(root, { attributeFilter: ['data-skin', 'data-scheme', 'data-density'] });
  for (const field of fields) {
    field.closest('form').onsubmit = () => false;
    field.addEventListener('change', () => {
      root.dataset[field.name] = field.value;
      const { skin, scheme, density } = root.dataset;
      try {
        localStorage.setItem('facetry-manual', JSON.stringify({ skin, scheme, density }));
      } catch {
        // With storage off, the choice holds for this page.
      }
    });
  }
}

function followSearch() {
  const search = document.querySelector('#site-search');
  search.addEventListener('selectitem', ({ detail }) => location.assign(detail.item.value));
}

function showCurrentLink() {
  const sidebar = document.querySelector('#site-nav');
  const current = sidebar.querySelector('[aria-current]');
  const reveal = () => {
    if (current?.offsetTop > sidebar.clientHeight - 60)
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  };
  reveal();
  sidebar.addEventListener('toggle', reveal);
}

/** Tags change size as their code and their rows arrive, so the content is unseen until it has come to rest. */
async function settle() {
  const isLoading = () => document.querySelector(':not(:defined), main :state(loading)');
  // No state tells of the code that a tag fetches by itself, so a file that has just come is a sign of more.
  const measure = () => `${main.offsetHeight} ${performance.getEntriesByType('resource').length}`;
  for (let [calm, last] = [0, '']; calm < CALM_FRAMES; last = measure()) {
    await new Promise(requestAnimationFrame);
    calm = isLoading() || measure() !== last ? 0 : calm + 1;
  }
  delete root.dataset.settling;
}

/** The browser went to the anchor while all above it had another height. */
function returnToAnchor() {
  if (performance.getEntriesByType('navigation')[0]?.type === 'navigate' && !hasActed)
    document.querySelector(':target')?.scrollIntoView();
}

let hasActed = false;
for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, () => (hasActed = true), { once: true });

followAppearance();
followSearch();
showCurrentLink();
settle().then(returnToAnchor);
