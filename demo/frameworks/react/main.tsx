import type {} from 'facetry/jsx';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { OrderForm } from './OrderForm.js';
import { ProductList } from './ProductList.js';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <ProductList />
    <OrderForm />
  </StrictMode>,
);
