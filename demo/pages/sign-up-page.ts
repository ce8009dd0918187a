import { signUp } from './sign-up-schema.js';

document.querySelector('x-validate-all')!.schema = signUp;
