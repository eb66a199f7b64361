import { Follower } from '../../../src/intake/feed/follower';
import { feedStatusOf } from '../../../src/intake/feed/status';
import { longRoad } from '../../analysis/transfers/long-road';

/** A CAD's folder in memory, with a clock of its own, and a follower of it. */
export class Cad {
  files = new Map();
  reads = [];
  isGone = false;
  now = new Date(2025, 5, 14, 10).getTime();

  constructor(files = {}, settings = {}, plan = longRoad()) {
    this.plan = { ...plan, settings: { ...plan.settings, ...settings } };
    this.write(files);
    this.restart();
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
      this.files.set(name, { bytes, size: bytes.length, modifiedAt: ++this.now });
    }
    return this;
  }

  restart() {
    this.follower = new Follower({
      names: async () => (this.isGone ? Promise.reject(new Error('Gone')) : [...this.files.keys()]),
      facts: async (name) => this.files.get(name) ?? null,
      read: async (name) => {
        this.reads.push(name);
        return this.files.get(name).bytes ?? Promise.reject(new Error('Locked'));
      },
    });
    return this;
  }

  /** The snapshot and the status together, some seconds on. `away` has the units that are not free at home. */
  async look(seconds = 5) {
    this.now += seconds * 1000;
    const snapshot = await this.follower.look(this.plan.settings.feedColumns, this.now);
    const status = feedStatusOf(this.plan, snapshot);
    const away = status.units
      .filter((one) => one.status !== 'available' || one.station !== one.home)
      .map((one) => [one.unit, one.status === 'available' ? `at ${one.station}` : one.status]);
    return { ...snapshot, ...status, away: Object.fromEntries(away) };
  }
}
