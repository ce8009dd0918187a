import { describe } from 'node:test';
import { everydayCases } from './cases/everyday.js';
import { fieldCases } from './cases/fields.js';
import { orderCases } from './cases/order.js';
import { repeatCases } from './cases/repeats.js';
import { replyCases } from './cases/replies.js';
import { tableCases } from './cases/table.js';
import { FRAMEWORK_NAMES } from './servers.js';
import { useShop } from './shop.js';

for (const name of FRAMEWORK_NAMES) {
  describe(name, () => {
    const shop = useShop(name);
    everydayCases(shop);
    tableCases(shop);
    orderCases(shop);
    fieldCases(shop);
    repeatCases(shop);
    replyCases(shop);
  });
}
