// A classic script in the head, so that it runs before the first paint. site.js carries on from here.
{
  const { dataset } = document.documentElement;
  const restore = () => {
    let saved;
    try {
      saved = JSON.parse(localStorage.getItem('facetry-manual'));
    } catch {
      // Storage is off or corrupt, and the defaults apply.
    }
    for (const [name, usual] of Object.entries({ skin: 'DEFAULT', scheme: 'auto', density: 'normal' })) {
      const value = String(saved?.[name] ?? usual);
      if (dataset[name] !== value) dataset[name] = value;
    }
  };
  restore();
  // The user may have chosen in another tab, or on the page that they come back from.
  addEventListener('storage', ({ key }) => key === 'facetry-manual' && restore());
  addEventListener('pageshow', ({ persisted }) => persisted && restore());
  dataset.settling = '';
  // The server writes the chat's times, and cannot know the reader's zone otherwise.
  document.cookie = `time-zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}; path=/; samesite=lax`;
}
