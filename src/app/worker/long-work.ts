import type { Progress } from '../../engine/workbench';
import { InputError } from '../../plan/errors';

export interface WorkProgress {
  /** The number that the page gave the question. */
  ticket: number;
  text: string;
  share: number;
}

/** The questions that are being answered, each of which stops at its next step once it is cancelled. */
export class LongWork {
  readonly #going = new Set<number>();

  async run<Result>(
    ticket: number,
    tell: (progress: WorkProgress) => void,
    work: (step: Progress) => Promise<Result>,
  ): Promise<Result> {
    this.#going.add(ticket);
    try {
      return await work(async (text, share) => {
        // The page's messages, a cancel among them, are read only between tasks.
        await new Promise((resolve) => setTimeout(resolve));
        if (!this.#going.has(ticket)) throw new InputError('The work was cancelled.');
        tell({ ticket, text, share });
      });
    } finally {
      this.#going.delete(ticket);
    }
  }

  cancel(ticket: number): void {
    this.#going.delete(ticket);
  }
}
