import { attr } from '../../core/element/attributes.js';
import type { Problem } from './problem.js';
import { ValidateAll } from './validate-all.js';

/**
 * Checks the fields inside it as one object, for rules across them. Once each field is valid by itself, whatever else
 * the schema finds is its own message, also about a property that has no field.
 */
export class GraphValidator extends ValidateAll {
  static override tag = 'x-graph-validator';

  /** The summary of its own messages. What the schema says is then their detail. */
  @attr.string() summary?: string;

  /** The groups of Bean Validation constraints to check. By default those that name none. */
  @attr.list() groups: readonly string[] = [];

  protected override concerns(): boolean {
    return true;
  }

  protected override wordWhole(message: string): Problem {
    return this.summary ? { summary: this.summary, detail: message, level: 'error' } : super.wordWhole(message);
  }

  protected override get checkedGroups(): readonly string[] {
    return this.groups;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-graph-validator': GraphValidator;
  }
}
