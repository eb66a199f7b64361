import { choiceLabel } from './choice-labels';
import type { ServiceStatus } from './types';

export const isInService = ({ status }: { status: ServiceStatus }): boolean => status === 'in-service';

/** Follows "is": "retired", "in reserve". */
export const statusText = ({ status }: { status: ServiceStatus }): string =>
  choiceLabel('status', status).toLowerCase();
