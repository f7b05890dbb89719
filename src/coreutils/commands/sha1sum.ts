import { sha1 } from '@noble/hashes/legacy';
import { defineChecksum } from '../checksum.ts';

export default defineChecksum('SHA-1', sha1);
