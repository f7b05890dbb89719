export { default } from './edit.ts';
