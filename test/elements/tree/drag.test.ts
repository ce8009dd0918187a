import { details, dragTo, pairs } from '../../support/drag.js';
import { $, $$, expect, press, settled, show } from '../../support/page.js';
import { KINDS, row, toggle } from './support.js';

const TAGS = '<x-drag-source type="food"></x-drag-source><x-drop-target accepted-types="food"></x-drop-target>';

const TREES = {
  data: KINDS.data('', `<template><b>#{node.name}</b>${TAGS}</template>`),
  static: KINDS.static().replaceAll('</x-tree-node>', `${TAGS}</x-tree-node>`),
};

for (const [kind, markup] of Object.entries(TREES)) {
  describe(`dragging in an x-tree of ${kind} nodes`, () => {
    it('takes a whole row, and names source and target by key under a filter', async () => {
      const tree = await show(markup);
      const drops = details();
      tree.filterText = 'e';
      await settled();
      await dragTo(row(tree, 'Lime'), row(tree, 'Pécan'));
      expect(pairs(drops)).to.eql([['lime', 'pecan']]);
    });

    it('adds no Tab stop, and cuts and pastes by keyboard', async () => {
      const tree = await show(`${markup}<button>After</button>`);
      const drops = details();
      await toggle(tree, 'Nuts');
      await press('ArrowDown', 'Control+x', 'End', 'Enter');
      expect(pairs(drops)).to.eql([['pecan', 'sage']]);
      expect($$('[tabindex="0"]', tree).length).to.be.at.most(1);
      tree.focus();
      await press('Tab');
      expect(document.activeElement).to.equal($('button'));
    });
  });
}
