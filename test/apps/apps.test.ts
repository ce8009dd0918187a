import { describe } from 'node:test';
import { everydayCases } from './cases/everyday.js';
import { tableCases } from './cases/table.js';
import { FRAMEWORK_NAMES } from './servers.js';
import { useShop } from './shop.js';

for (const name of FRAMEWORK_NAMES) {
  describe(name, () => {
    const shop = useShop(name);
    everydayCases(shop);
    tableCases(shop);
  });
}
