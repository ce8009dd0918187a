import { attr, callback } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { Requesting } from '../ajax/request-attributes.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import { ReadsFile } from '../shared/file-attributes.js';
import type { TreeDataProvider } from './public-types.js';

/** Declares the attributes and properties of `x-tree`. */
export abstract class TreeAttributes extends ReadsFile(Requesting(FacetryElement)) {
  /** The roots, or one root: as a property, as JSON or as an expression. It is never changed or copied. */
  @attr.data() value?: string | object;

  /** The address of the roots as JSON. If a branch comes without children, they are requested with `?parent=KEY`. */
  @attr.string() src?: string;

  /**
   * A function that supplies the roots, and the children of a branch that comes without any. It takes priority over
   * `src`.
   */
  @callback() dataProvider?: TreeDataProvider;

  /** The field of a node that holds its children. */
  @attr.string() childrenField = 'children';

  /**
   * The field that a node without a template shows, and that filtering and type-ahead use. The default is the first
   * expression in the node's template, or else its `label`, `name`, `text` or `title`, or else the node as text.
   */
  @attr.string() labelField?: string;

  /** A function that renders a node instead of a template. It returns text, a DOM node or a Lit template. */
  @callback() renderer?: (node: never, place: { rowKey: string }) => unknown;

  /** The name of the node in expressions. */
  @attr.string() var = 'node';

  /**
   * An expression or function that identifies a node in the whole tree. Expansion and selection are stored by this key.
   * The default is the node's position, such as `0/2/1`.
   */
  @attr.expression() rowKey?: string | ((node: never) => unknown);

  /** A name for the node's key in expressions. */
  @attr.string() rowKeyVar?: string;

  /**
   * The name of a variable with the node's position among its siblings: `index`, `count`, `first`, `last`, `even`,
   * `odd`, `begin`, `end` and `rowCount`. It also has the node's `level`, from 0, and its `key` in a map.
   */
  @attr.string() iterationStatusVar?: string;

  /** The number of roots to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** Gives each node's type, which chooses the `x-tree-node` that draws it. */
  @attr.expression() nodeTypeExpression?: string | ((node: never) => unknown);

  /** The field name under which each selected key is submitted. */
  @attr.string() name?: string;

  /** The tree's name for screen readers, if no `<label>` names it. */
  @attr.string() label?: string;

  /** The keys of the branches that start open. When the list changes, added keys open and removed keys close. */
  @attr.list() expandedKeys: readonly string[] = [];

  /**
   * How a branch is toggled: `client` in the browser only, `ajax` with a request, `ajax-lazy` with a request only if
   * its children are missing, or `server` by submitting the form.
   */
  @attr.custom(switchType) toggleType: SwitchType = 'client';

  /**
   * How a node is selected: `client`, `ajax` or `server`. The default is `ajax` if `url`, `render` or `action` is set,
   * and otherwise `client`.
   */
  @attr.oneOf(['client', 'ajax', 'server']) selectionType?: 'client' | 'ajax' | 'server';

  /** How many nodes can be selected: `single`, `multiple` or `none`. */
  @attr.oneOf(['single', 'multiple', 'none']) selectionMode: 'single' | 'multiple' | 'none' = 'single';

  /** An event on a node's row that toggles it, such as `click` or `dblclick`. A click on its handle always does. */
  @attr.string() toggleNodeEvent?: string;

  /** Shows only the nodes whose label contains this text, and their ancestors. Case and accents are ignored. */
  @attr.string() filterText = '';
}
