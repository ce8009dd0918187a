import { attr } from '../../core/element/attributes.js';
import type { Problem } from './problem.js';
import { ValidateAll } from './validate-all.js';

/**
 * Checks the fields inside it as one object, for rules that span several fields. Once each field is valid by itself,
 * any other issue that the schema finds becomes a message of this tag, even an issue about a property that has no
 * field.
 */
export class GraphValidator extends ValidateAll {
  static override tag = 'x-graph-validator';

  /** The summary of this tag's messages. If it is set, the schema's text becomes their detail. */
  @attr.string() summary?: string;

  /** The groups of Bean Validation constraints to check. By default, the constraints that name no group are checked. */
  @attr.list() groups: readonly string[] = [];

  protected override reportsIssueAt(): boolean {
    return true;
  }

  protected override groupProblem(message: string): Problem {
    return this.summary ? { summary: this.summary, detail: message, level: 'error' } : super.groupProblem(message);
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
