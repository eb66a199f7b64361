import { isInputError } from '../../plan/errors';

interface Toast {
  text: string;
  /** A problem stays until it is dismissed. */
  tone: 'news' | 'problem';
  action?: { label: string; run: () => void };
}

const NEWS_MS = 6000;
const MOST_PROBLEMS = 3;

class Toasts {
  shown = $state.raw<Toast[]>([]);

  /** News replaces the news before it, since its Undo would otherwise undo the wrong step. */
  tell(text: string, action?: Toast['action']): void {
    const toast: Toast = { text, tone: 'news', action };
    this.shown = [...this.shown.filter((other) => other.tone === 'problem'), toast];
    setTimeout(() => this.dismiss(toast), NEWS_MS);
  }

  warn(text: string): void {
    const others = this.shown.filter((other) => other.text !== text).slice(1 - MOST_PROBLEMS);
    this.shown = [...others, { text, tone: 'problem' }];
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

/** A user's mistake in its own words. A bug also goes to the console, where its stack is of use. */
export function explain(error: unknown): string {
  if (isInputError(error)) return error.message;
  console.error(error);
  return `Boxcard could not do this, through no fault of yours. Your plan is unchanged. (${(error as Error).message})`;
}

/** Runs something that the user asked for. On failure it says why, and returns undefined. */
export async function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    toasts.warn(explain(error));
    return undefined;
  }
}
