import type { Random } from './random.js';

/** The ways in which a request can fail, and whether the server has applied it by then. */
const FAULTS = {
  'a 500 before the server applies it': false,
  'a broken connection before the server applies it': false,
  'a 502 after the server applied it': true,
  'a broken connection after the server applied it': true,
  'an expired session': false,
  'a redirect to the login': false,
};

export type Fault = keyof typeof FAULTS;

/** What happens to a request. */
export interface Fate {
  /** Where it is held until the sequence releases it. Without this it is answered at once. */
  held?: 'request' | 'reply';
  fault?: Fault;
}

export const ALL_FAULTS = Object.keys(FAULTS) as Fault[];

/** The faults that are possible where a login page does not exist, or could not be told from the page itself. */
export const FAULTS_WITHOUT_LOGIN = ALL_FAULTS.filter((fault) => fault !== 'a redirect to the login');

export const reachesServer = ({ fault }: Fate): boolean => !fault || FAULTS[fault];

export const pickFate = (random: Random, faults: Fault[]): Fate => ({
  held: random.pick([undefined, 'request', 'reply']),
  fault: faults.length && random.chance(0.4) ? random.pick(faults) : undefined,
});

export const describeFate = ({ held, fault }: Fate): string =>
  `${held ? `the ${held} is held` : 'the server is fast'}${fault ? `, and it ends in ${fault}` : ''}`;
