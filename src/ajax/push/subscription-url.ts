/** Apache and nginx refuse a request line of more than about 8,190 characters. */
const MAX_URL_LENGTH = 8000;

/** Returns the URL that subscribes to `addresses`, and resumes after `lastEventId` if there is one. */
export function subscriptionUrl(base: string, addresses: readonly string[], lastEventId?: string): URL {
  const url = new URL(base);
  for (const address of addresses) url.searchParams.append('address', address);
  if (lastEventId) url.searchParams.set('lastEventId', lastEventId);
  if (url.searchParams.getAll('address').length < 2) return url;

  // PHP and Rack keep only the last value of a repeated name.
  const withList = new URL(url);
  withList.searchParams.set('addresses', JSON.stringify(url.searchParams.getAll('address')));
  return withList.href.length > MAX_URL_LENGTH ? url : withList;
}
