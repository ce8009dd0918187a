import { attr, callback } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { Requesting } from '../ajax/requesting.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import type { TreeDataProvider } from './public-types.js';

/** What an author can set on a tree. */
export abstract class TreeAttributes extends Requesting(FacetryElement) {
  /** The roots, or one root: as a property, as JSON or as an expression. It is never changed or copied. */
  @attr.data() value?: string | object;

  /** The address of the roots as JSON. The children of a branch that has none in it are asked for with `?parent=KEY`. */
  @attr.string() src?: string;

  /** A function that gives the roots, and the children of a branch that has none in it. It goes before `src`. */
  @callback() dataProvider?: TreeDataProvider;

  /** The field of a node that holds its children. */
  @attr.string() childrenField = 'children';

  /**
   * The field of a node that is shown where it has no template, and that filtering and type-ahead go by. By default the
   * first expression in its template; else its `label`, `name`, `text` or `title`; else the node as text.
   */
  @attr.string() labelField?: string;

  /** A function that gives a node's content in place of a template: text, a DOM node or a Lit template. */
  @callback() renderer?: (node: never, place: { rowKey: string }) => unknown;

  /** The name of the node in expressions. */
  @attr.string() var = 'node';

  /** What identifies a node in the whole tree. Expansion and selection are held by it. By default its place, as `0/2/1`. */
  @attr.expression() rowKey?: string | ((node: never) => unknown);

  /** A name for the node's key in expressions. */
  @attr.string() rowKeyVar?: string;

  /**
   * A name for the node's place among its siblings in expressions: `index`, `count`, `first`, `last`, `even`, `odd`,
   * `begin`, `end` and `rowCount`. It also has the node's `level`, from 0, and its `key` in a map.
   */
  @attr.string() iterationStatusVar?: string;

  /** The number of roots to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** Gives each node's type, which chooses the `x-tree-node` that draws it. */
  @attr.expression() nodeTypeExpression?: string | ((node: never) => unknown);

  /** The field name under which each selected key is submitted. */
  @attr.string() name?: string;

  /** The tree's name for screen readers, where no `<label>` gives one. */
  @attr.string() label?: string;

  /** The keys of the branches that start open. When it changes, the branches that it adds open and those it drops close. */
  @attr.list() expandedKeys: readonly string[] = [];

  /** What a toggle involves: `client` only the browser, `ajax` a request, `ajax-lazy` one only for missing children, `server` a submit. */
  @attr.custom(switchType) toggleType: SwitchType = 'client';

  /** What selecting involves: `client`, `ajax` or `server`. By default `client`, or `ajax` given `url`, `render` or `action`. */
  @attr.oneOf(['client', 'ajax', 'server']) selectionType?: 'client' | 'ajax' | 'server';

  /** How many nodes can be selected: `single`, `multiple` or `none`. */
  @attr.oneOf(['single', 'multiple', 'none']) selectionMode: 'single' | 'multiple' | 'none' = 'single';

  /** An event on a node's row that toggles it, such as `click` or `dblclick`. A click on its handle always does. */
  @attr.string() toggleNodeEvent?: string;

  /** Shows only the nodes whose label holds this text, whatever its case and accents, and the branches above them. */
  @attr.string() filterText = '';
}
