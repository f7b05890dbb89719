export { default } from './less.ts';
