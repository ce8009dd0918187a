import { leaveForNextPage, readSaved, save, takeFromLastPage } from '../../src/core/element/storage.js';
import { expect } from '../support/page.js';

describe('saved state', () => {
  it('starts with its version, and is not read if it has another or is corrupt', () => {
    save('probe', { size: 3 });
    expect(localStorage.getItem('facetry:probe')).to.equal('{"version":1,"size":3}');
    expect(readSaved('probe').size).to.equal(3);
    for (const text of ['{"version":2}', 'null', '{']) {
      localStorage.setItem('facetry:probe', text);
      expect(readSaved('probe')).to.be.undefined;
    }
  });

  it('is given to the next page once, and not after a minute', () => {
    leaveForNextPage('probe', { size: 3 });
    expect(sessionStorage.getItem('facetry:probe')).to.match(/^\{"version":1,"time":\d+,"size":3\}$/);
    expect([takeFromLastPage('probe').size, takeFromLastPage('probe')]).to.eql([3, undefined]);
    leaveForNextPage('probe', { time: Date.now() - 61_000 });
    expect(takeFromLastPage('probe')).to.be.undefined;
  });
});
