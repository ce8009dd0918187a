import { Hono } from 'hono';
import { fieldGallery } from './field-pages.js';
import { placesIn, type Place } from './place-tree.js';

interface Named {
  name: string;
  children?: Named[];
}

const nested = ({ id, name, hasChildren }: Place): Named => ({
  name,
  children: hasChildren ? placesIn(id)!.map(nested) : undefined,
});

export const treePages = new Hono()
  .route('/', fieldGallery('/tree', 'Tree', 'tree-examples.html'))
  .get('/api/all-places', (c) => c.json(placesIn('')!.map(nested)));
