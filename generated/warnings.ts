// Generated from grammar/diagnostics.yaml by `npm run generate`. Do not edit.
// Only `warnings_of` gives these messages, so they are kept out of the core.

import { tagClasses } from '../src/tagged-class.js';
import { jsonForm } from '../src/json-form.js';

tagClasses(jsonForm, {
});
