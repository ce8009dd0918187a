// The one schema of the sign-up form. The server imports it, and so does the page’s script.
import * as z from 'zod/mini';

export const signUp = z
  .object({
    name: z.string().check(z.regex(/^[a-z][a-z\d]{2,19}$/i, 'Use 3 to 20 letters and digits, a letter first.')),
    email: z.email('Enter an email address, such as ada@example.org.'),
    age: z.optional(z.coerce.number('Enter a number.').check(z.gte(16, 'You must be 16 or older.'))),
    password: z.string().check(z.minLength(8, 'Use 8 characters or more.')),
    again: z.string().check(z.minLength(1, 'Enter the password once more.')),
    terms: z.literal('on', 'Agree to the terms to go on.'),
  })
  .check(
    z.refine(({ password, again }) => password === again, { path: ['again'], error: 'The two passwords differ.' }),
  );
