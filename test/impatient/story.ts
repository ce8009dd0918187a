import { describeFate, type Fate, type Fault } from './fate.js';
import type { Model, Records } from './model.js';
import type { Application, Match, Network, Rule } from './network.js';
import type { Random } from './random.js';
import type { Stage } from './stage.js';
import type { User } from './user.js';
import { eventually } from './violation.js';

/** A new application, with a way to read its database. */
export interface Setting extends Application {
  read(user: User): Promise<Records>;
}

/** One page of the demo, and what an impatient user does on it. */
export interface Scene {
  path: string;
  /** The requests that save something. */
  saves: Match;
  /** The ways in which a request of this page can fail. */
  faults: Fault[];
  setUp(): Setting;
  play(story: Story): Promise<void>;
}

/** One sequence while it is played: the people, the network, the model, and the steps so far. */
export class Story {
  readonly steps: string[] = [];
  readonly user: User;
  readonly network: Network;
  model!: Model;
  /** Whether the second window shows this sequence's application, with a session that is still valid. */
  hasColleague = false;

  constructor(
    private readonly stage: Stage,
    readonly scene: Scene,
    readonly setting: Setting,
    readonly random: Random,
  ) {
    this.user = stage.user;
    this.network = stage.network;
  }

  /** Records a step for the report of a failure. */
  step(text: string, fate?: Fate): void {
    this.steps.push(fate ? `${text} (${describeFate(fate)}).` : `${text}.`);
  }

  /** Returns the person at the second window, which is opened when it is first needed. */
  async colleague(): Promise<User> {
    if (!this.hasColleague) await this.stage.colleague.visit(this.scene.path);
    this.hasColleague = true;
    return this.stage.colleague;
  }

  /** Waits until a request of that rule has reached the network. */
  async sent(rule: Rule): Promise<void> {
    await eventually(() => rule.arrived, 'unseen', `no request matched ${rule.match}, and nothing says so.`);
  }

  /** Releases the held requests, and waits until the page has dealt with their replies. */
  async finish(): Promise<void> {
    this.network.release();
    await this.user.rest();
    this.network.reset();
  }

  /** Compares the database and the screen with the model. */
  async check(): Promise<void> {
    this.model.checkRecords(await this.setting.read(this.user), this.network.accepted);
    this.model.checkTexts(await this.user.ask('screen'));
  }

  /** Requires that the user is told of a failure: by a notice, or by what one of the selectors matches. */
  async told(failure: string, ...selectors: string[]): Promise<void> {
    const { user } = this;
    const isTold = async () => (selectors.length ? user.sees(selectors.join()) : user.ask('hasNotice'));
    await eventually(isTold, 'unseen', `nothing on the screen tells of ${failure}.`);
  }

  /** Requires that the user is told of a fate's fault, if it has one, and then does what the message asks for. */
  async recover({ fault }: Fate): Promise<void> {
    if (!fault) return;
    if (fault === 'an expired session' && this.setting.expire) {
      await this.told(fault, '#sign-in:state(open) button');
      this.step('The user signs in again');
      await this.user.click('#sign-in button');
      await this.user.waitFor('body:has(#sign-in:not(:state(open))):has(#push:state(connected))');
      this.hasColleague = false;
    } else {
      await this.told(fault);
      this.step('The user dismisses the notice');
    }
    await this.user.dismissNotices();
    await this.user.rest();
  }
}
