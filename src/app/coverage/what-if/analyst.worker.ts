import { expose } from 'comlink';
import { Analyst } from './analyst';

expose(new Analyst());
