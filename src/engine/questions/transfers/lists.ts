import { transferListsOf } from '../../../county/cards/transfer-lists';
import { onPlan } from '../../workbench';

export const lists = onPlan(transferListsOf);
