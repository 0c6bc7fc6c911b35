import { learnedMethod } from './method';
import model from './model.json';

/** With the model that `npm run train` writes. */
export const learned = learnedMethod(model);
