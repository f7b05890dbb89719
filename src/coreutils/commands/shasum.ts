export { default } from './sha1sum.ts';
