// zod tries `new Function` as each schema is made, which the content security policy reports as a violation.
import { z } from 'zod';

z.config({ jitless: true });
