// The worker's entry point. Parsing happens here so that typing never waits for it.

import { expose } from 'comlink';
import { Analysis } from './analysis.js';

expose(new Analysis());
