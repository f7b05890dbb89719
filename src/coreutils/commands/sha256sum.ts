import { sha256 } from '@noble/hashes/sha2';
import { defineChecksum } from '../checksum.ts';

export default defineChecksum('SHA-256', sha256);
