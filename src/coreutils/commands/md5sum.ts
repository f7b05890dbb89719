import { md5 } from '@noble/hashes/legacy';
import { defineChecksum } from '../checksum.ts';

export default defineChecksum('MD5', md5);
