import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { COUNTRIES, describeOrder, EXTRAS, NEW_ORDER, SHIPPING, type Order } from '../shop.js';

export function OrderForm(): ReactNode {
  const [order, setOrder] = useState(NEW_ORDER);
  const [placed, setPlaced] = useState('');

  /** Every field has `value` and `input`, whatever its kind. */
  const bind = <Name extends keyof Order>(name: Name) => ({
    name,
    value: order[name],
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: unknown } }) =>
      setOrder((old) => ({ ...old, [name]: value })),
  });

  function place(event: SyntheticEvent): void {
    event.preventDefault();
    setPlaced(`Ordered for ${order.customer}`);
  }

  return (
    <form className="card" onSubmit={place}>
      <h2>Order</h2>
      <div className="fields">
        <label className="wide">
          <span>Customer</span>
          <x-input-text {...bind('customer')} required />
        </label>
        <label>
          <span>Quantity</span>
          <x-input-number-spinner {...bind('quantity')} min={1} max={99} />
        </label>
        <label>
          <span>Country</span>
          <x-select {...bind('country')} items={COUNTRIES} />
        </label>
        <label className="wide">
          <span>Delivery</span>
          <x-date-chooser {...bind('delivery')} />
        </label>
        <label className="wide">
          <span>Discount in percent</span>
          <x-input-number-slider {...bind('discount')} max={50} step={5} />
        </label>
        <label>
          <span>Shipping</span>
          <x-select-one-radio {...bind('shipping')} layout="vertical">
            <x-select-items value={SHIPPING} />
          </x-select-one-radio>
        </label>
        <label>
          <span>Extras</span>
          <x-select-many-checkbox {...bind('extras')} layout="vertical">
            <x-select-items value={EXTRAS} />
          </x-select-many-checkbox>
        </label>
        <x-select-boolean-checkbox {...bind('gift')} className="wide">
          It is a gift
        </x-select-boolean-checkbox>
        {order.gift && (
          <label className="wide">
            <span>Message</span>
            <x-input-textarea {...bind('message')} />
          </label>
        )}
      </div>
      <div className="bar">
        <p role="status">{placed}</p>
        <button id="reset" type="button" onClick={() => setOrder(NEW_ORDER)}>
          Reset
        </button>
        <button id="order" className="primary">
          Order
        </button>
      </div>
      <pre>{describeOrder(order)}</pre>
    </form>
  );
}
